/**
 * Turns objects into records and back. A record is its kind and then a flat run of tagged values, so its references can
 * be followed without types, and without making objects. Types and procedures' sources are records too, referred to by
 * id: an evolution gives those ids new content, and leaves alone all that only mentions them.
 */
@NullMarked
package dev.fife.vm.heap.codec;

import org.jspecify.annotations.NullMarked;
