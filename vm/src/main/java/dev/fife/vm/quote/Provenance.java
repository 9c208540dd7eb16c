package dev.fife.vm.quote;

import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Tuple;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * How a procedure was generated. It is kept as an ordinary value, so that it is stored, evolved and collected like any.
 *
 * @param call code that calls the generator again: a link to it, and one to each argument
 * @param fingerprint a digest of the types that it was given, its code, and the procedures that it reached, at the time
 */
public record Provenance(Source call, String fingerprint) {
    private static final Type TYPE = new Type.Tuple(List.of(Type.SOURCE, Type.STRING));
    private static final int MOST_PROCEDURES = 1_000;

    public static @Nullable Provenance of(Closure procedure) {
        Any stored = procedure.provenance();
        return stored != null && stored.value() instanceof Tuple parts
                ? new Provenance((Source) parts.get(0), (String) parts.get(1))
                : null;
    }

    /** Gives a procedure that generated code has just made the provenance of that code. Other values are left alone. */
    public static Object mark(Object value, Any provenance) {
        if (value instanceof Closure made
                && made.home == null
                && made.provenance() == null
                && !made.definition().origins().isEmpty()) {
            made.setProvenance(provenance);
        }
        return value;
    }

    /** The stored form of the provenance of a call. Each argument is an {@link Any}. */
    static Any describe(Link generator, Tuple names, Tuple arguments) {
        StringBuilder text = new StringBuilder("@").append(Spelling.name(generator.label()));
        List<Source.Placed> links = new ArrayList<>(List.of(new Source.Placed(0, text.length(), generator)));
        text.append('(');
        for (int i = 0; i < arguments.size(); i++) {
            Any argument = (Any) arguments.get(i);
            boolean isType = Types.resolve(argument.type()) == Type.TYPE;
            Link link = isType
                    ? Filling.typeLink((Type) argument.value(), (String) names.get(i))
                    : new Link(Link.Form.VALUE, (String) names.get(i), argument.type(), argument.value());
            int start = text.append(i == 0 ? "" : ", ")
                    .append(isType ? "type(" : "")
                    .length();
            links.add(new Source.Placed(start, text.append(Filling.shown(link)).length(), link));
            text.append(isType ? ")" : "");
        }
        Source call = new Source(text.append(')').toString(), links, Source.Form.CODE);
        return Any.of(TYPE, Tuple.of(call, fingerprint(call)));
    }

    public Link generator() {
        return call.links().get(0).link();
    }

    public boolean isStale() {
        return !fingerprint.equals(fingerprint(call));
    }

    private static String fingerprint(Source call) {
        CRC32C digest = new CRC32C();
        call.links().stream()
                .map(Source.Placed::link)
                .filter(link -> link.form() == Link.Form.TYPE)
                .forEach(link -> digest.update(TypeText.structure(link.type()).getBytes(StandardCharsets.UTF_8)));
        Link generator = call.links().get(0).link();
        Set<Closure> seen = new HashSet<>();
        Deque<Object> pending = new ArrayDeque<>(List.of(generator.target()));
        while (!pending.isEmpty() && seen.size() < MOST_PROCEDURES) {
            Object next = pending.remove();
            if (next instanceof Cell cell && Types.resolve(cell.type()) instanceof Type.Proc) {
                next = cell.get();
            }
            if (next instanceof Closure procedure && seen.add(procedure)) {
                digest.update(withoutLabels(procedure.definition()).getBytes(StandardCharsets.UTF_8));
                Stream.of(procedure.slots()).filter(Objects::nonNull).forEach(pending::add);
            }
        }
        return Long.toHexString(digest.getValue());
    }

    /** A link reads differently in a file and in the editor, and is the same link. */
    private static String withoutLabels(Definition definition) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Definition.Mark mark : definition.context().marks()) {
            Type type = mark.type();
            text.append(definition.text(), copied, mark.start())
                    .append('@')
                    .append(type == null ? mark.wire() : TypeText.structure(type));
            copied = mark.end();
        }
        return text.append(definition.text(), copied, definition.text().length())
                .toString();
    }
}
