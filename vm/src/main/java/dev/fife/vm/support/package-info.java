/** What checked code calls for the parts of the language that need no instruction of their own. */
@NullMarked
package dev.fife.vm.support;

import org.jspecify.annotations.NullMarked;
