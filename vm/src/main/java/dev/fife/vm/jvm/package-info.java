/**
 * Translates machine code into JVM classes, so that HotSpot compiles it. Each procedure becomes a hidden class at its
 * first call, and that class unloads when the procedure is unreachable.
 */
@NullMarked
package dev.fife.vm.jvm;

import org.jspecify.annotations.NullMarked;
