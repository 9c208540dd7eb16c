package dev.fife.backend.cli;

/** What Java can tell of the process's own terminal. */
final class Consoles {
    private Consoles() {}

    /** From Java 22 there may be a console without a terminal, and a method that Java 17 lacks tells them apart. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
