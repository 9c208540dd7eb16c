/**
 * The reference interpreter of machine code. It runs programs on request, under a step limit or a debugger, and any
 * procedure that is too large for a JVM method.
 */
@NullMarked
package dev.fife.vm.interpret;

import org.jspecify.annotations.NullMarked;
