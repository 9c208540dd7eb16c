/** What programs use to look at types, build them, and turn source into values: {@code eval}, {@code typeOf} and the like. */
@NullMarked
package dev.fife.generators.reflect;

import org.jspecify.annotations.NullMarked;
