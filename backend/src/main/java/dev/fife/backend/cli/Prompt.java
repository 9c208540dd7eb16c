package dev.fife.backend.cli;

import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.link.Legible;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.check.Checking;
import dev.fife.vm.compile.Analysis;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs and completes what is typed at the prompt. Each input is a program of its own, so what it declares is kept in an
 * environment whose names are lent to the inputs after it.
 */
final class Prompt {
    private static final String HOME = "repl";
    private static final Definition.Place PLACE = new Definition.Place("<repl>", 1, 1);
    private static final java.util.regex.Pattern PATH =
            java.util.regex.Pattern.compile("@=?((?:[\\p{L}\\p{N}_]+\\.)*+)[\\p{L}\\p{N}_]*+$");

    /** @param redefined the types of the procedures that are declared, which may keep their locations */
    private record Plan(String problems, String text, Set<String> declared, Map<String, Type> redefined) {}

    private final Runner runner;

    Prompt(Runner runner) {
        this.runner = runner;
    }

    int run(String input, Terminal terminal) {
        runner.limits().admit(input);
        Plan plan = runner.read(session -> plan(input, session));
        String problems = plan.problems;
        if (problems.isEmpty()) {
            Request request = Request.of(plan.text)
                    .from(PLACE)
                    .streamed()
                    .stoppedBy(terminal.stopper())
                    .lending(session -> makeRoom(plan, session.root()));
            try (Printout printout = new Printout(terminal, false, true)) {
                problems = runner.run(request, printout).report();
            }
        }
        if (!problems.isEmpty()) {
            terminal.err().println(problems);
        }
        return problems.isEmpty() ? Main.DONE : Main.FAULT;
    }

    /** Checks the input as it was typed, so that errors quote that, and then points its declarations at the home. */
    private Plan plan(String input, Session session) {
        Source source = session.link(input);
        Map<String, Link> names = names(session.root());
        Map<Integer, List<Identifier>> declarations = new TreeMap<>(Comparator.reverseOrder());
        Map<String, Type> redefined = new HashMap<>();
        Analysis analysis = runner.compiler().analyse(source, PLACE, session.run(), names);
        if (!analysis.problems().isEmpty()) {
            Analysis legible = runner.compiler().analyse(Legible.of(source).source(), PLACE, session.run(), names);
            return new Plan(
                    legible.problems().stream()
                            .map(problem -> legible.report(problem).stripTrailing())
                            .collect(Collectors.joining("\n\n")),
                    input,
                    Set.of(),
                    Map.of());
        }
        for (Statement statement : Checking.parse(source).program().statements()) {
            if (statement instanceof Statement.Let let && let.env() == null) {
                declarations.put(let.at().start(), namesIn(let.pattern()).toList());
            } else if (statement instanceof Statement.TypeDeclaration type && type.env() == null) {
                declarations.put(type.at().start(), List.of(type.name()));
            } else if (statement instanceof Statement.Proc proc && proc.env() == null) {
                declarations.put(proc.at().start(), List.of(proc.name()));
                Analysis.Hover name = analysis.hover(proc.name().at().start());
                redefined.put(proc.name().text(), name == null ? Type.NEVER : name.type());
            }
        }
        StringBuilder text = new StringBuilder(input);
        Set<String> declared = new HashSet<>();
        // From the end, so that offsets stay true and only a name's last declaration is kept.
        declarations.forEach((offset, bound) -> {
            if (bound.stream().map(Identifier::text).noneMatch(declared::contains)) {
                bound.forEach(name -> declared.add(name.text()));
                text.insert(offset, "in " + HOME + " ");
            }
        });
        return new Plan("", text.toString(), declared, redefined);
    }

    private static Stream<Identifier> namesIn(Pattern pattern) {
        if (pattern instanceof Pattern.Parts tuple) {
            return tuple.parts().stream().flatMap(Prompt::namesIn);
        }
        return pattern instanceof Pattern.Word word ? Stream.of(word.name()) : Stream.empty();
    }

    /** Gives the names for an input to use, and drops those that it declares again. */
    private static Map<String, Link> makeRoom(Plan plan, Env root) {
        Map<String, Link> names = names(root);
        for (String name : plan.declared) {
            Env home = new StorePath(List.of(HOME, name)).makeParent(root);
            names.put(HOME, new Link(Link.Form.VALUE, HOME, Type.ENV, home));
            Cell old = home.find(name);
            boolean procedure = old != null && (old.role() == Cell.Role.PROCEDURE || old.role() == Cell.Role.GENERATOR);
            if (old != null
                    && !(procedure && Types.equivalent(old.type(), plan.redefined.getOrDefault(name, Type.NEVER)))) {
                home.drop(name);
            }
        }
        return names;
    }

    private static Map<String, Link> names(Env root) {
        Map<String, Link> names = new HashMap<>();
        Env home = environmentAt(root, HOME);
        for (String name : home == null ? List.<String>of() : home.names()) {
            names.put(
                    name,
                    Link.to(
                            name,
                            Objects.requireNonNull(Objects.requireNonNull(home).find(name))));
        }
        return names;
    }

    /** The names that could stand at the end of the text, as a program would spell them. */
    List<String> complete(String text) {
        return runner.read(session -> {
            Matcher path = PATH.matcher(text);
            Env env = path.find() ? environmentAt(session.root(), path.group(1)) : null;
            Stream<String> names = env != null
                    ? env.names().stream()
                    : runner
                            .compiler()
                            .analyse(session.link(text), PLACE, session.run(), names(session.root()))
                            .completions(text.length())
                            .stream()
                            .map(completion -> completion.name());
            return names.map(Spelling::name).toList();
        });
    }

    private static @Nullable Env environmentAt(Env root, String path) {
        Env at = root;
        for (String name : path.isEmpty() ? new String[0] : path.split("\\.")) {
            Cell cell = at.find(name);
            if (cell == null || Types.resolve(cell.type()) != Type.ENV) {
                return null;
            }
            at = (Env) cell.get();
        }
        return at;
    }
}
