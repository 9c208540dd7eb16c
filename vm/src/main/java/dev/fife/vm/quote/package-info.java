/**
 * Code that writes code. A {@link dev.fife.vm.quote.Template} is a quote as the compiler leaves it; filling its holes
 * gives a source that remembers which quote, and which generator call, wrote each part.
 */
@NullMarked
package dev.fife.vm.quote;

import org.jspecify.annotations.NullMarked;
