/**
 * Links as text. A file spells a link as an {@code @} path, and the editor as a token that carries the target's identity.
 * The {@link dev.fife.hyperlinks.link.Linker} turns both into the links of a source before the compiler sees it, and
 * this package also writes them back.
 */
@NullMarked
package dev.fife.hyperlinks.link;

import org.jspecify.annotations.NullMarked;
