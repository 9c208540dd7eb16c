/**
 * Fife's values in memory, and the state of a run.
 *
 * <p>A value is read with its type in hand, since only the mutable ones carry theirs:
 *
 * <ul>
 *   <li>{@code int}, {@code real}, {@code bool}, {@code string}, {@code date}, {@code datetime}: {@code Long},
 *       {@code Double}, {@code Boolean}, {@code String}, {@code LocalDate}, {@code LocalDateTime}
 *   <li>an optional: its content, or a {@link dev.fife.vm.value.None}
 *   <li>{@code Type}: the {@code Type} itself; an opaque type: as its representation; a procedure: {@code Closure}; an
 *       abstract value: {@code Packed}; the others: the class of their name
 * </ul>
 *
 * <p>Null is never a value. In a slot it marks a hollow object's content, or a cut binding in a copy.
 */
@NullMarked
package dev.fife.vm.value;

import org.jspecify.annotations.NullMarked;
