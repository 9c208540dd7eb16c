package dev.fife.backend.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns what goes wrong in a command into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int reported(Terminal terminal, Callable<Integer> command) {
        try {
            return command.call();
        } catch (ParameterException usage) {
            return wrongUsage(usage, new String[0]);
        } catch (Exception | StackOverflowError | OutOfMemoryError failure) {
            terminal.out().flush();
            String reason = reasonFor(failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure);
            if (reason != null) {
                terminal.err().println(reason.startsWith("error: ") ? reason : "error: " + reason);
            } else {
                terminal.err().println("error: Fife itself failed; please report this:");
                failure.printStackTrace(terminal.err());
            }
            return Main.FAULT;
        }
    }

    static int wrongUsage(ParameterException wrong, String[] arguments) {
        CommandLine command = wrong.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("error: " + wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("Try `" + command.getCommandSpec().qualifiedName() + " --help`.");
        return Main.USAGE;
    }

    /** Null if the failure is nobody's fault but Fife's. */
    private static @Nullable String reasonFor(@Nullable Throwable failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file or folder";
        } else if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " exists already";
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory: Fife has " + (Runtime.getRuntime().maxMemory() >> 20) + " MB in all (Java's -Xmx)";
        }
        // Fife's own exceptions are all worded for users.
        boolean meant = failure instanceof IOException
                || (failure != null && failure.getClass().getName().startsWith("dev.fife."));
        return meant && failure != null ? Objects.requireNonNullElse(failure.getMessage(), failure.toString()) : null;
    }
}
