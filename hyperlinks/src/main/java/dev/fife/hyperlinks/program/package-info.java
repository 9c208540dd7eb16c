/**
 * Hyper-programs in the store: saving them under names, writing them out as files with {@code @} paths, and finding the
 * programs, procedures and objects that link to a thing.
 */
@NullMarked
package dev.fife.hyperlinks.program;

import org.jspecify.annotations.NullMarked;
