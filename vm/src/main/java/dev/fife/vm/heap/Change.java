package dev.fife.vm.heap;

import org.jspecify.annotations.Nullable;

/** One difference between two states of the store. The values are in brief; null stands for one that is absent. */
public record Change(
        String path, @Nullable String before, @Nullable String after) {}
