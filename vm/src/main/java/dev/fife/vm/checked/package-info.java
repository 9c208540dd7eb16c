/**
 * The checked tree: what the checker makes of a program, and what machine code is made from. Names are resolved,
 * conversions are explicit, and loops and matches are reduced to a few plain forms.
 */
@NullMarked
package dev.fife.vm.checked;

import org.jspecify.annotations.NullMarked;
