/**
 * Fife's structural types: their representation, equivalence, rewriting and display. A type is a graph whose cycles
 * all pass through a {@link dev.fife.vm.types.Type.Named} node.
 */
@NullMarked
package dev.fife.vm.types;

import org.jspecify.annotations.NullMarked;
