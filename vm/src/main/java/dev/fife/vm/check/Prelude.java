package dev.fife.vm.check;

import dev.fife.vm.library.Library;
import dev.fife.vm.library.Native;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Parsed;
import dev.fife.vm.syntax.Parser;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The library as the checker sees it. A signature is read when it is first needed, which keeps start-up short. */
public final class Prelude {
    /**
     * A library procedure or method.
     *
     * @param code its Java method, or null if it is written in Fife
     * @param header its declaration from the name to the result type
     */
    public record Signature(
            String name,
            Type.Proc type,
            List<String> parameters,
            String header,
            String doc,
            @Nullable Native code) {}

    private record Scripted(Signature signature, Definition definition, boolean generator) {}

    private static final java.util.regex.Pattern DECLARATION =
            java.util.regex.Pattern.compile("^(?:proc|generator) (\\w+)", java.util.regex.Pattern.MULTILINE);
    private static final Definition.Place LIBRARY = new Definition.Place("std", 1, 1);

    private final Library library;
    private final Map<Native, Signature> natives = new IdentityHashMap<>();
    private final Map<String, Library.Script> scripts = new TreeMap<>();
    private final Map<String, Scripted> scripted = new HashMap<>();

    public Prelude(Library library) {
        this.library = library;
        for (Library.Script script : library.scripts()) {
            Matcher declaration = DECLARATION.matcher(script.text());
            while (declaration.find()) {
                scripts.put(declaration.group(1), script);
            }
        }
    }

    /** The types that programs can see. */
    public Map<String, Type> types() {
        Map<String, Type> visible = new TreeMap<>(library.types());
        visible.keySet().removeIf(name -> name.startsWith("_"));
        return visible;
    }

    @Nullable
    Type type(String name) {
        return library.types().get(name);
    }

    /** The names of the procedures that programs can see. */
    public Set<String> procedureNames() {
        Set<String> names = new TreeSet<>(library.procedures().keySet());
        names.addAll(scripts.keySet());
        names.removeIf(name -> name.startsWith("_"));
        return names;
    }

    public Set<String> methodNames() {
        return library.methods().keySet();
    }

    /** Every form of a procedure; none if the library lacks the name. */
    public synchronized List<Signature> procedures(String name) {
        Scripted written = scripted(name);
        return written != null
                ? List.of(written.signature())
                : read(library.procedures().get(name));
    }

    public synchronized List<Signature> methods(String name) {
        return read(library.methods().get(name));
    }

    /** The form that a procedure's name means as a value. */
    public @Nullable Signature principal(String name) {
        return procedures(name).stream()
                .filter(form -> !isTwin(form))
                .max(Comparator.comparingInt(form -> form.parameters().size()))
                .orElse(null);
    }

    public synchronized boolean isGenerator(String name) {
        Scripted written = scripted(name);
        return written != null && written.generator();
    }

    /** The source of a library procedure. For one written in Java, that is a procedure that calls it. */
    public synchronized Definition definition(String name) {
        Scripted written = scripted(name);
        if (written != null) {
            return written.definition();
        }
        Signature form = principal(name);
        if (form == null) {
            throw Fault.NOT_BOUND.raise("the library has no procedure `" + name + "`");
        }
        String text = "proc" + form.header().substring(name.length()) + " { " + name + "("
                + String.join(", ", form.parameters()) + ") }";
        return define(name, text, form.type(), LIBRARY);
    }

    static boolean isTwin(Signature form) {
        return form.code() != null && form.code().isTwin();
    }

    private List<Signature> read(@Nullable List<Native> forms) {
        List<Signature> signatures = new ArrayList<>();
        for (Native form : forms == null ? List.<Native>of() : forms) {
            signatures.add(natives.computeIfAbsent(form, this::read));
        }
        return signatures;
    }

    private Signature read(Native form) {
        String text = "proc" + form.declaration().substring(form.name().length()) + " {}";
        Checker checker = checker(text, LIBRARY);
        Expr.Procedure procedure = (Expr.Procedure) parse(text, form.name()).get(0);
        return signature(checker, procedure, form.name(), form.declaration(), form.doc(), form);
    }

    private @Nullable Scripted scripted(String name) {
        Library.Script script = scripts.get(name);
        if (script != null && !scripted.containsKey(name)) {
            Checker checker = checker(script.text(), new Definition.Place(script.file(), 1, 1));
            for (Statement statement : parse(script.text(), script.file())) {
                Statement.Proc declaration = (Statement.Proc) statement;
                Expr.Procedure procedure = declaration.procedure();
                String declared = declaration.name().text();
                String header = checker.textOf(new Span(
                        declaration.name().at().start(), procedure.body().at().start()));
                String doc = commentBefore(script.text(), statement.at().start());
                Signature form = signature(checker, procedure, declared, header.strip(), doc, null);
                Definition definition = define(
                        declared,
                        checker.textOf(procedure.at()),
                        form.type(),
                        checker.placeOf(procedure.at().start()));
                scripted.put(
                        declared, new Scripted(form, definition, procedure.form() == Expr.Procedure.Form.GENERATOR));
            }
        }
        return scripted.get(name);
    }

    private static String commentBefore(String text, int offset) {
        Deque<String> lines = new ArrayDeque<>();
        for (int end = offset - 1; end > 0; ) {
            int start = text.lastIndexOf('\n', end - 1) + 1;
            if (!text.startsWith("//", start)) {
                break;
            }
            lines.push(text.substring(start + 2, end).strip());
            end = start - 1;
        }
        return String.join(" ", lines);
    }

    private static Definition define(String name, String text, Type.Proc type, Definition.Place place) {
        Definition.Context nothing = new Definition.Context(List.of(), List.of(), Map.of(), List.of());
        return new Definition(name, text, type, nothing, place, Definition.LANGUAGE);
    }

    private Checker checker(String text, Definition.Place place) {
        return new Checker(
                new Outside(Source.of(text), List.of()), place, this, Checker.Mode.STORED, new Facts(), null);
    }

    private static List<Statement> parse(String text, String what) {
        Parsed parsed = Parser.parse(text, List.of());
        insistOnNone(parsed.problems(), what);
        return parsed.program().statements();
    }

    private static Signature signature(
            Checker checker, Expr.Procedure procedure, String name, String header, String doc, @Nullable Native code) {
        Type.Proc type = checker.procedures.header(procedure, null).signature();
        insistOnNone(checker.problems, name);
        List<String> parameters = procedure.parameters().stream()
                .map(parameter -> Spelling.identifier(parameter.name().text()))
                .toList();
        return new Signature(name, type, parameters, header, doc, code);
    }

    private static void insistOnNone(List<Problem> problems, String what) {
        if (!problems.isEmpty()) {
            throw new IllegalStateException("the library's " + what + " is wrong: " + problems.get(0));
        }
    }
}
