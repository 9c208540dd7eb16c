package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** Reads a command line, and runs it here or in the server that has its store open. */
@Command(
        name = "fife",
        description = "A hyper-programming environment: data, types and procedures in one persistent store.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "[COMMAND]")
public final class Main {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int USAGE = 2;

    private static final Set<String> ABOUT_FIFE = Set.of("-h", "--help", "-V", "--version");

    private static final String[] FOOTER = {
        "",
        "With no command, fife serves the workbench. `fife COMMAND --help` says more.",
        "Every command takes --store DIR|URL (default: FIFE_STORE, else ./fife-store).",
        "Exit status: 0 done, 1 the program or the input is at fault, 2 wrong usage."
    };

    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                Consoles.isTerminal());
        System.exit(execute(List.of(arguments), terminal, null));
    }

    /**
     * Runs a command line and gives its exit status.
     *
     * @param lent an open store to use in place of the one that the command line names
     */
    public static int execute(List<String> given, Terminal terminal, @Nullable Runner lent) {
        Map<String, Class<?>> commands = Commands.all();
        List<String> arguments = commandFirst(given, commands.keySet());
        StoreOption store = new StoreOption(terminal, lent);
        // Reading a command's annotations is slow, so the others are left out unless they are to be listed.
        if (commands.containsKey(arguments.get(0))) {
            commands.keySet().retainAll(Set.of(arguments.get(0)));
        }
        CommandLine line = commandLine(commands, terminal, store);
        line.setExecutionStrategy(parsed -> {
            Integer helped = CommandLine.executeHelpRequest(parsed);
            return helped != null ? helped : Failures.reported(terminal, () -> perform(parsed, terminal, store));
        });
        try {
            return line.execute(arguments.toArray(String[]::new));
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    static CommandLine commandLine(Map<String, Class<?>> commands, Terminal terminal, StoreOption store) {
        CommandLine.IFactory factory = new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                if (type == Terminal.class || type == StoreOption.class) {
                    return type.cast(type == Terminal.class ? terminal : store);
                }
                return CommandLine.defaultFactory().create(type);
            }
        };
        CommandLine line = new CommandLine(new Main(), factory);
        commands.forEach(line::addSubcommand);
        CommandLine eval = line.getSubcommands().get("eval");
        if (eval != null) {
            // Code may start with a minus.
            eval.setUnmatchedOptionsArePositionalParams(true);
        }
        line.getCommandSpec().usageMessage().footer(FOOTER);
        // Here an argument that starts with @ is a link, never a file of more arguments.
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler(Failures::wrongUsage);
    }

    private static int perform(ParseResult parsed, Terminal terminal, StoreOption store) throws Exception {
        if (!parsed.hasSubcommand()) {
            parsed.commandSpec().commandLine().usage(terminal.err());
            return USAGE;
        }
        Callable<?> command = (Callable<?>) parsed.subcommand().commandSpec().userObject();
        if (!command.getClass().isAnnotationPresent(Local.class)) {
            Integer status = CommandClient.forward(parsed.originalArgs(), store, terminal);
            if (status != null) {
                return status;
            }
        }
        return command.call() instanceof Integer status ? status : DONE;
    }

    /** With only options, the command is the default one; {@code --store} may also come before a command. */
    private static List<String> commandFirst(List<String> given, Set<String> names) {
        List<String> arguments = new ArrayList<>(given);
        String first = given.isEmpty() ? "--" : given.get(0);
        int after = first.equals("--store") ? 2 : first.startsWith("--store=") ? 1 : 0;
        if (after < given.size() && names.contains(given.get(after))) {
            arguments.add(0, arguments.remove(after));
        } else if (first.startsWith("-") && !ABOUT_FIFE.contains(first)) {
            arguments.add(0, Commands.DEFAULT);
        }
        return arguments;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Fife " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
