package dev.fife.backend.language;

/** The two ways to run machine code, which must agree. */
enum Engine {
    JVM,
    INTERPRETER
}
