package dev.fife.vm.heap.page;

import dev.fife.vm.value.Halt;

/** The store could not do what was asked. The message is for the user, and nothing that was committed is lost. */
public class StoreFailure extends Halt {
    private static final long serialVersionUID = 1;

    public StoreFailure(String message) {
        super(message);
    }
}
