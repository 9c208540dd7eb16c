/**
 * The HTTP server: its guards, the workbench's files, and the table of routes. A route declares the record that it
 * takes and the one that it answers with; requests are checked against those, and the OpenAPI description is made
 * from them.
 */
@NullMarked
package dev.fife.backend.http;

import org.jspecify.annotations.NullMarked;
