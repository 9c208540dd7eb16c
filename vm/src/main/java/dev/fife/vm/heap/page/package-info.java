/**
 * What the heap asks of a database, and the bytes that it keeps there. An object's id is its page and its slot; a page
 * has one checksummed row for each revision that changed it.
 */
@NullMarked
package dev.fife.vm.heap.page;

import org.jspecify.annotations.NullMarked;
