/** The library that every program sees: procedures and methods written in Java, and the table that names them. */
@NullMarked
package dev.fife.vm.library;

import org.jspecify.annotations.NullMarked;
