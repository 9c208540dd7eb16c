/** The standard generators. They are written in Fife, in this package's resources; Java gives them only what Fife cannot say. */
@NullMarked
package dev.fife.generators.standard;

import org.jspecify.annotations.NullMarked;
