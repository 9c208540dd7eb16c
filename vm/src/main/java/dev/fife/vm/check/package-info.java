/**
 * From a syntax tree to a checked tree. {@link dev.fife.vm.check.Checking} is the way in.
 *
 * <p>Checking is bidirectional. Each expression is checked with a <em>hint</em>: the type that its place needs, with
 * {@code UNKNOWN} for the parts that are still open. Where the need is known only later, as for the branches of an
 * {@code if} or the arguments of a polymorphic procedure, the expression is kept as an {@code Operand} and checked again
 * if a conversion cannot make it fit. Whatever is wrong gets the type {@code UNKNOWN}, which fits everything, so one
 * mistake gives one problem.
 */
@NullMarked
package dev.fife.vm.check;

import org.jspecify.annotations.NullMarked;
