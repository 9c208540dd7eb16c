package dev.fife.vm.value;

/** Ends a program early and successfully: what it has done is committed, and nothing after this point runs. */
public class Finish extends Halt {
    private static final long serialVersionUID = 1;

    public Finish() {
        super("the program has finished");
    }
}
