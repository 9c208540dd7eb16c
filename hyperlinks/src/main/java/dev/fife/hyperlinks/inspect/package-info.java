/**
 * Looking at values: their parts, a line of text for each, tables with sorting and filtering, search, and the shape of a
 * form for a type. Nothing here changes a value, and the work for a page is in proportion to the page unless it is
 * sorted or filtered.
 */
@NullMarked
package dev.fife.hyperlinks.inspect;

import org.jspecify.annotations.NullMarked;
