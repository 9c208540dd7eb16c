/**
 * Types and values as bytes that leave the store: inside a link's token, or in a pack. What comes back is untrusted, so
 * values are read by their type, and whatever is read is well typed by construction.
 */
@NullMarked
package dev.fife.hyperlinks.codec;

import org.jspecify.annotations.NullMarked;
