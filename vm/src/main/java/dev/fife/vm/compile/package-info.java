/** From source to something that runs: the compiler, what it tells an editor, and its reports of what went wrong. */
@NullMarked
package dev.fife.vm.compile;

import org.jspecify.annotations.NullMarked;
