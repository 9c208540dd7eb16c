package dev.fife.vm.heap;

import java.util.List;

/** How many objects a query found, and some of them. */
public record Matches(long total, List<Found> first) {}
