/**
 * The {@code fife} command. Each command is a class that reaches the world only through its {@code Terminal} and its
 * {@code StoreOption}, so the same class runs in this process, in a test, or in a local server that has the store open.
 */
@NullMarked
package dev.fife.backend.cli;

import org.jspecify.annotations.NullMarked;
