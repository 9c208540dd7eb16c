/**
 * Fife's Java API: {@link dev.fife.Fife} opens a store and runs programs on it. The types in this package are promised.
 * Every package below it is internal, public or not, and may change in any release.
 */
@NullMarked
package dev.fife;

import org.jspecify.annotations.NullMarked;
