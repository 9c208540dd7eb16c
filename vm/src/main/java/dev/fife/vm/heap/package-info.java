/**
 * The persistent heap: snapshots whose objects load on demand, commits, history, and upkeep. Start at
 * {@link dev.fife.vm.heap.Store} and {@link dev.fife.vm.heap.View}.
 */
@NullMarked
package dev.fife.vm.heap;

import org.jspecify.annotations.NullMarked;
