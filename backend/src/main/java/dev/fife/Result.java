package dev.fife;

import org.jspecify.annotations.Nullable;

/**
 * What a program gave.
 *
 * @param value a copy of the value of its last statement, or null if it has none. Scalars are {@code Long},
 *     {@code Double}, {@code Boolean}, {@code String}, {@code LocalDate} and {@code LocalDateTime}, and {@code none} is
 *     null. Lists and tuples are {@code List}s. Maps and structs are {@code Map}s, and so is a variant, with its branch as
 *     the one key. Sharing and cycles are kept. Anything else, such as a procedure, is the text that would be printed.
 * @param output what it printed
 * @param revision the one that it made or, if it changed nothing, the one that it read
 */
public record Result(@Nullable Object value, String output, long revision) {}
