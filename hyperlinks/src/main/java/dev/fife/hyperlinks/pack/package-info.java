/**
 * Packs: a value, with all that it reaches, in a file that another store can take in. A pack is untrusted, so its data
 * is read by its types, its code is compiled again from source, and nothing in it runs on arrival.
 */
@NullMarked
package dev.fife.hyperlinks.pack;

import org.jspecify.annotations.NullMarked;
