/**
 * Octopus: any value seen as a wiring diagram, whose bindings can be read, cut and given other values. An Octopus is
 * itself an ordinary stored struct behind an opaque type, so it persists and takes part in transactions unaided.
 */
@NullMarked
package dev.fife.hyperlinks.octopus;

import org.jspecify.annotations.NullMarked;
