package dev.fife.vm.heap;

import dev.fife.vm.value.Halt;

/**
 * A run made its first change after the store had moved on from its snapshot. Its view now holds the write lock, so
 * after {@link View#refresh} the run can start again, and will not be overtaken twice.
 */
public final class Restart extends Halt {
    private static final long serialVersionUID = 1;

    Restart() {
        super("the store changed while this program ran");
    }
}
