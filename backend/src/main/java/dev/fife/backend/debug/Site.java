package dev.fife.backend.debug;

import org.jspecify.annotations.Nullable;

/**
 * Where some code stands.
 *
 * @param line in the text of its procedure
 * @param programLine the line of the watched program that holds it, or holds the quote that wrote it
 */
record Site(Line line, @Nullable Integer programLine, boolean generated) {}
