/** The kernels in Java. Each does what the Fife and JavaScript programs of the same name do, in the usual Java way. */
@NullMarked
package dev.fife.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
