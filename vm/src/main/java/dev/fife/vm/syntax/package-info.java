/** From text to a syntax tree, and the problems that any phase reports about a text. */
@NullMarked
package dev.fife.vm.syntax;

import org.jspecify.annotations.NullMarked;
