package dev.fife.generators.evolve;

/** Hears how a preview or an evolution is getting on, if the run provides one. */
public interface Progress {
    void reached(long values);
}
