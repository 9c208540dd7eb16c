/** The store's tables in H2 or PostgreSQL, through JDBC. {@link dev.fife.backend.store.Databases} opens one. */
@NullMarked
package dev.fife.backend.store;

import org.jspecify.annotations.NullMarked;
