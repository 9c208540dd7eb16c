/**
 * Machine code: a typed register instruction set, made from the checked tree, verified, and shown by a disassembler.
 * Both engines run it, and share the operations in {@link dev.fife.vm.code.Operations}.
 */
@NullMarked
package dev.fife.vm.code;

import org.jspecify.annotations.NullMarked;
