package dev.fife.backend.debug;

import dev.fife.vm.code.Scope;
import dev.fife.vm.interpret.Activation;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Location;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A call as a pause shows it. It is only for the run's own thread. */
public final class Frame {
    /** A name in scope. A free variable or link of the procedure is {@code captured}. */
    public record Local(String name, Type type, Object value, boolean captured) {}

    private final long id;
    private final Activation call;
    private final Site site;
    private final @Nullable Scope scope;

    /** Keeps the place that the call is at now, which a handler may leave before the frame is shown. */
    Frame(long id, Activation call, Site site) {
        this.id = id;
        this.call = call;
        this.site = site;
        this.scope = call.scope();
    }

    /** The same at every pause during the call. */
    public long id() {
        return id;
    }

    public Definition definition() {
        return call.code().definition();
    }

    public int line() {
        return site.line().number();
    }

    /** The line of the debugged program that holds the code, or the quote that wrote it. */
    public @Nullable Integer programLine() {
        return site.programLine();
    }

    public boolean isGenerated() {
        return site.generated();
    }

    /** Parameters and variables in the order of declaration, and then what the closure captured. */
    public List<Local> locals() {
        Set<String> names = new HashSet<>();
        Deque<Local> locals = new ArrayDeque<>();
        for (Scope at = scope; at != null; at = at.outer()) {
            if (at instanceof Scope.Value variable && names.add(variable.name())) {
                local(variable.name(), variable.type(), call.peek(at.register()), variable.indirect(), false)
                        .ifPresent(locals::addFirst);
            }
        }
        List<Definition.Wire> wires = definition().wires();
        for (int slot = 0; slot < wires.size(); slot++) {
            Definition.Wire wire = wires.get(slot);
            if (names.add(wire.name())) {
                local(wire.name(), wire.type(), call.closure().slots()[slot], wire.location(), true)
                        .ifPresent(locals::addLast);
            }
        }
        return List.copyOf(locals);
    }

    /** Nothing for a cut binding, or for a link to a position that its list no longer has. */
    private Optional<Local> local(String name, Type type, @Nullable Object held, boolean indirect, boolean captured) {
        if (held == null
                || (held instanceof Location.OfElement element
                        && element.index() >= element.list().size())) {
            return Optional.empty();
        }
        return Optional.of(new Local(name, close(type), indirect ? ((Location) held).get() : held, captured));
    }

    private Type close(Type type) {
        Type closed = call.closure().close(type);
        for (Scope at = scope; at != null; at = at.outer()) {
            if (at instanceof Scope.TypeVariable bound && call.peek(at.register()) instanceof Type argument) {
                closed = Types.substitute(closed, List.of(bound.variable()), List.of(argument));
            }
        }
        return closed;
    }
}
