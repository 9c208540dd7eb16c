/**
 * Running programs against a store. A {@link dev.fife.backend.run.Runner} joins the linker, the compiler and the heap:
 * it gives each program a view and a thread, starts it again if it loses the race to write, holds it to the limits, and
 * commits it or changes nothing.
 */
@NullMarked
package dev.fife.backend.run;

import org.jspecify.annotations.NullMarked;
