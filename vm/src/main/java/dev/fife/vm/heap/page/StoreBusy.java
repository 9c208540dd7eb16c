package dev.fife.vm.heap.page;

/** Another process has the store's file open. */
public final class StoreBusy extends StoreFailure {
    private static final long serialVersionUID = 1;

    public StoreBusy(String message) {
        super(message);
    }
}
