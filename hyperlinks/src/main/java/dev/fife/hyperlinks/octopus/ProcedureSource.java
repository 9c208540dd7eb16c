package dev.fife.hyperlinks.octopus;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A procedure as a hyper-program: its own text, with a live link for everything that it takes from outside. */
public final class ProcedureSource {
    private static final Pattern KEYWORD = Pattern.compile("(proc|generator)\\b");
    private static final Pattern DECLARATION = Pattern.compile("(proc|generator)\\b\\s*+[^(\\[]");

    private ProcedureSource() {}

    /** A declaration, or an expression that has the procedure's type. */
    public static Source of(Closure closure, Run run) {
        Definition definition = closure.definition();
        String text = definition.text();
        // A lambda's parameters took their types from where it stood.
        boolean lambda = !KEYWORD.matcher(text).lookingAt();
        SourceBuilder out = new SourceBuilder().text(lambda ? "(" : "");
        int from = 0;
        for (Definition.Mark use : ((Compiler) run.host()).uses(definition)) {
            String written = text.substring(use.start(), use.end());
            if (use.start() >= from && !isOwnName(closure, use, written)) {
                // Only a name can follow a hole's bare dollar.
                boolean hole = text.startsWith("$", use.start() - 1);
                out.text(text.substring(from, use.start())).text(hole ? "(" : "");
                out.link(linkFor(closure, use, written)).text(hole ? ")" : "");
                from = use.end();
            }
        }
        out.text(text.substring(from));
        if (lambda) {
            out.text(") as ").link(Expansion.typeLink(closure.close(definition.signature())));
        }
        return out.build();
    }

    /** Whether the source declares the procedure under its name, and so has no value of its own. */
    public static boolean isDeclaration(Closure closure) {
        return DECLARATION.matcher(closure.definition().text()).lookingAt();
    }

    /** Makes a procedure behave as another does, for everything that holds it. */
    static void install(Closure target, Type type, Any replacement) {
        if (!Types.equivalent(type, replacement.type())) {
            throw Fault.wrongType(type, replacement.type());
        }
        Closure code = (Closure) replacement.value();
        if (!Diagram.isOpen(target, type) || !Diagram.isOpen(code, type)) {
            throw Fault.READ_ONLY.raise(
                    "an operation of an abstract value is opaque, so it cannot take part in an install");
        }
        @Nullable Object[] slots = code.slots().clone();
        // New code that calls itself must go on doing so through the procedure that others hold, and may change again.
        Arrays.setAll(slots, i -> slots[i] == code ? target : slots[i]);
        target.install(code.definition(), slots);
    }

    private static boolean isOwnName(Closure closure, Definition.Mark use, String written) {
        return use.type() == null
                && isDeclaration(closure)
                && written.equals(Spelling.identifier(closure.definition().name()))
                && closure.slots()[use.wire()] == closure;
    }

    private static Link linkFor(Closure closure, Definition.Mark use, String written) {
        Type named = use.type();
        if (named != null) {
            return Expansion.typeLink(closure.close(named));
        }
        Definition.Wire wire = closure.definition().wires().get(use.wire());
        Object target = closure.slots()[use.wire()];
        if (target == null) {
            return Link.broken("`" + written + "` is cut");
        } else if (target instanceof Cell cell) {
            return Link.to(wire.name(), cell);
        }
        return new Link(
                wire.location() ? Link.Form.LOCATION : Link.Form.VALUE,
                wire.name(),
                closure.close(wire.type()),
                target);
    }
}
