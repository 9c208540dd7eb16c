package dev.fife.vm.heap;

import dev.fife.vm.value.Halt;

/** An object, a revision or a tag that was asked for is not there. The message tells the user why. */
public final class Missing extends Halt {
    private static final long serialVersionUID = 1;

    Missing(String message) {
        super(message);
    }
}
