package dev.fife.backend.http;

/** The routes of one feature. */
public interface Routes {
    void addTo(Api api);

    /** Ends whatever the routes keep going between requests. */
    default void close() {}
}
