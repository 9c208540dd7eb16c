/** The debugger and the profile. Both watch a run on the reference interpreter, statement by statement. */
@NullMarked
package dev.fife.backend.debug;

import org.jspecify.annotations.NullMarked;
