package dev.fife.vm.heap;

import dev.fife.vm.value.HeapObject;

/**
 * An object that a query found.
 *
 * @param path the way to it from the root, such as {@code lab.people[3].boss}, or from an object that a draft links to
 */
public record Found(long id, HeapObject object, String path) {}
