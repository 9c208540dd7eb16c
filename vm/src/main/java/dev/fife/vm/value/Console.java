package dev.fife.vm.value;

/** How a run talks to the person who started it. */
public interface Console {
    /** Discards output and has no answers. */
    Console SILENT = new Console() {
        @Override
        public void print(String line) {}

        @Override
        public String ask(String prompt) {
            throw Fault.INVALID.raise("there is no one to ask here");
        }
    };

    void print(String line);

    String ask(String prompt);
}
