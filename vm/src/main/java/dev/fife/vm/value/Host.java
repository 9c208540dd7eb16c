package dev.fife.vm.value;

/** What running code needs from the compiler. */
public interface Host {
    /** Compiles a stored definition, running no user code, and leaves the result in its cache. */
    Entry compile(Definition definition);

    /** The environment {@code std}. */
    Env standard();

    /** The library procedure of a name: always the same closure, whose home is a {@link Builtin}. */
    Closure libraryProcedure(String name);
}
