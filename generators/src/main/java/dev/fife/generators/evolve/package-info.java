/**
 * Evolution: replaces types throughout a store, so that data and code follow.
 *
 * <p>A {@code Plan} is what the user said. {@code Mappings} works out what that means for each type and field, and a
 * {@code Converter} is that as generated Fife code. {@code Rewriter} changes code by the types that the checker finds in
 * it. {@code Evolution} hands all this to the heap, whose one pass over the store is a preview or the change itself.
 */
@NullMarked
package dev.fife.generators.evolve;

import org.jspecify.annotations.NullMarked;
