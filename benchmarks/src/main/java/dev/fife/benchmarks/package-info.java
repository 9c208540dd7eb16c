/**
 * Measures Fife beside its peers. {@link dev.fife.benchmarks.Benchmarks} runs each measurement in a fresh process,
 * checks that all who did the same work gave the same answer, and prints the ratios as Markdown.
 */
@NullMarked
package dev.fife.benchmarks;

import org.jspecify.annotations.NullMarked;
