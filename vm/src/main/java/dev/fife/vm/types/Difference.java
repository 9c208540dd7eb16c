package dev.fife.vm.types;

import java.util.List;

/**
 * The first place at which two types differ.
 *
 * @param path the steps that lead there, such as {@code .boss} or {@code element}; empty if they differ at the top
 */
public record Difference(List<String> path, Type left, Type right) {}
