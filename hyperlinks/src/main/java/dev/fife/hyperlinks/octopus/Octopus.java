package dev.fife.hyperlinks.octopus;

import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.link.Conversion;
import dev.fife.vm.syntax.Suggestions;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hoisted value with its cuts. This is a handle: all the state is in the struct that it wraps. */
public final class Octopus {
    private static final int MOST_NAMED = 20;
    private static final Type.MapOf KEYS = new Type.MapOf(Type.STRING, Type.ANY);

    /**
     * {@code cuts} and {@code missing} go from a binding's name to its key; the missing ones are those cuts that a copy
     * has nothing behind. A value that came in a pack may have held {@code root} deep inside: {@code standIn} is there
     * in its stead, {@code rootHolders} are the objects that hold it, and resolving {@code rootName} replaces it.
     */
    private static final Type STATE = new Type.Struct(Fields.of(
            new Field("value", Type.ANY),
            new Field("cuts", KEYS),
            new Field("missing", KEYS),
            new Field("standIn", new Type.Optional(Type.ENV)),
            new Field("rootHolders", new Type.ListOf(Type.ANY)),
            new Field("rootName", Type.STRING)));

    public static final Type TYPE = new Type.Opaque("Octopus", "fife.Octopus", STATE);

    /** Making a layout is slow, and most programs hoist nothing. */
    private static final class States {
        static final Layout LAYOUT = Layout.of(STATE);
    }

    private final Struct state;
    private @Nullable Diagram diagram;

    public Octopus(Struct state) {
        this.state = state;
    }

    public static Octopus hoist(Any value) {
        return new Octopus(States.LAYOUT.construct(
                value,
                new MapValue(KEYS.key(), KEYS.value()),
                new MapValue(KEYS.key(), KEYS.value()),
                None.NONE,
                new ListValue(Type.ANY),
                ""));
    }

    /** The Octopus of a copy, which has nothing behind the bindings with these keys. */
    public static Octopus lacking(Any copy, List<Any> keys) {
        Octopus octopus = hoist(copy);
        for (Any key : keys) {
            octopus.table("cuts").put(Port.nameOf(key), key);
            octopus.table("missing").put(Port.nameOf(key), key);
        }
        return octopus;
    }

    public static boolean is(Type type) {
        return Types.equivalent(type, TYPE);
    }

    public Struct state() {
        return state;
    }

    /** The hoisted value. While this {@link #isIncomplete}, no program may get at it. */
    public Any value() {
        return (Any) state.get("value");
    }

    public Content content() {
        return Content.of(value().type(), value().value());
    }

    public boolean isIncomplete() {
        return table("missing").size() > 0 || rootHolders().size() > 0;
    }

    public @Nullable Env standIn() {
        return state.get("standIn") instanceof Env env ? env : null;
    }

    /** Adds a cut binding for {@code root}, or joins the one that the value has of its own. */
    public void awaitRoot(Env standIn, List<Any> holders) {
        String name = "root";
        for (int n = 2; !isFreeForRoot(name); n++) {
            name = "root_" + n;
        }
        state.set("standIn", standIn);
        state.set("rootHolders", ListValue.of(Type.ANY, holders));
        state.set("rootName", name);
    }

    private boolean isFreeForRoot(String name) {
        Port own = own(name);
        return own == null || (isCut(own) && Types.resolve(own.type()) == Type.ENV);
    }

    /** The value's own bindings, in order. */
    public Stream<Port> ownPorts() {
        Diagram now = diagram();
        return now.keysFrom(0).map(key -> Objects.requireNonNull(now.port(key)));
    }

    public Stream<Port> ports() {
        return Stream.concat(ownPorts(), extraPort());
    }

    /** Some of the bindings, without making the others. */
    public List<Port> ports(long from, int count) {
        Diagram now = diagram();
        Stream<Port> own = now.keysFrom(from).limit(count).map(key -> Objects.requireNonNull(now.port(key)));
        return Stream.concat(own, extraPort().filter(port -> from <= now.size()))
                .limit(count)
                .toList();
    }

    public long size() {
        return diagram().size() + extraPort().count();
    }

    private Stream<Port> extraPort() {
        return rootHolders().size() > 0 && own(rootName()) == null ? Stream.of(rootPort()) : Stream.of();
    }

    public boolean canChange(Port port) {
        return port.writer() != null && !isLibrarys();
    }

    private boolean isLibrarys() {
        return content().value() instanceof HeapObject object && object.home instanceof Builtin;
    }

    /** The binding with a name, or the fault {@code NotBound}. */
    public Port port(String name) {
        Port own = own(name);
        if (own != null) {
            return own;
        } else if (awaitsRootAt(name)) {
            return rootPort();
        }
        String near =
                Suggestions.closest(name, ports().limit(1000).map(Port::name).toList());
        throw Fault.NOT_BOUND.raise("the hoisted value has no binding `" + name + "`"
                + (near == null ? "" : "; did you mean `" + near + "`?"));
    }

    /** The binding with a key, or the fault {@code NotBound} if it has gone. */
    public Port port(Any key) {
        Port own = diagram().port(key);
        return own != null ? own : port(Port.nameOf(key));
    }

    public boolean isCut(Port port) {
        return table("cuts").get(port.name()) != null || awaitsRootAt(port.name());
    }

    public void cut(Port port) {
        writerOf(port);
        if (!isCut(port)) {
            table("cuts").put(port.name(), port.key());
        }
    }

    /** Resolves a binding that is cut. */
    public void add(Port port, Any value) {
        writerOf(port);
        if (!isCut(port)) {
            throw Fault.INVALID.raise("`" + port.name() + "` is not cut; cut it first, or use rewire");
        }
        rewire(port, value);
    }

    /** Gives a binding another value, whether it is cut or not. */
    public void rewire(Port port, Any value) {
        Consumer<Object> writer = writerOf(port);
        Object fitted = fit(port, value);
        writer.accept(fitted);
        if (awaitsRootAt(port.name()) && fitted instanceof Env given) {
            replaceStandIn(given);
        }
        table("cuts").remove(port.name());
        table("missing").remove(port.name());
        diagram = null;
    }

    /** A binding's value; null while it is cut. */
    public @Nullable Object get(Port port) {
        requireComplete();
        return isCut(port) ? null : port.get();
    }

    public Any drop() {
        requireResolved("the value cannot be dropped");
        return value();
    }

    /** The keys of the value's own bindings that are cut, by name. */
    public Map<String, Any> cuts() {
        Map<String, Any> cuts = new LinkedHashMap<>();
        // A binding may have gone since it was cut: the value is not frozen meanwhile.
        keysIn("cuts").stream()
                .filter(key -> diagram().port(key) != null)
                .forEach(key -> cuts.put(Port.nameOf(key), key));
        return cuts;
    }

    void requireComplete() {
        if (isIncomplete()) {
            requireResolved("a copy cannot be looked into");
        }
    }

    private void requireResolved(String refusal) {
        Set<String> names = new LinkedHashSet<>(cuts().keySet());
        if (rootHolders().size() > 0) {
            names.add(rootName());
        }
        if (!names.isEmpty()) {
            String listed = names.stream()
                    .limit(MOST_NAMED)
                    .map(name -> "`" + name + "`")
                    .collect(Collectors.joining(", "));
            String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
            throw Fault.UNRESOLVED.raise(
                    refusal + " while " + listed + more + (names.size() == 1 ? " is" : " are") + " cut");
        }
    }

    private Consumer<Object> writerOf(Port port) {
        Consumer<Object> writer = port.writer();
        if (isLibrarys()) {
            throw Fault.READ_ONLY.raise("the library cannot be rewired");
        } else if (writer == null) {
            throw Fault.READ_ONLY.raise(
                    "a " + content().kind() + " is immutable, so its parts can be read but not cut");
        }
        return writer;
    }

    private static Object fit(Port port, Any value) {
        Object fitted = Conversion.to(port.type(), value);
        if (fitted == null) {
            throw Fault.wrongType(port.type(), value.type());
        }
        return fitted;
    }

    private void replaceStandIn(Env given) {
        for (Object each : rootHolders().toList()) {
            Octopus holder = hoist((Any) each);
            for (Port port : holder.ownPorts().toList()) {
                if (port.get() == standIn()) {
                    holder.writerOf(port).accept(given);
                }
            }
        }
        state.set("rootHolders", new ListValue(Type.ANY));
        state.set("standIn", None.NONE);
    }

    private Port rootPort() {
        return new Port(Any.of(Type.STRING, rootName()), Type.ENV, () -> state.get("standIn"), given -> {});
    }

    private boolean awaitsRootAt(String name) {
        return rootHolders().size() > 0 && name.equals(rootName());
    }

    private @Nullable Port own(String name) {
        Any key = diagram().keyOf(name);
        return key == null ? null : diagram().port(key);
    }

    private Diagram diagram() {
        if (diagram == null) {
            diagram = Diagram.of(content(), keysIn("missing"));
        }
        return diagram;
    }

    private List<Any> keysIn(String table) {
        List<Any> keys = new ArrayList<>();
        for (MapValue.Cursor cursor = table(table).cursor(null); cursor.next(); ) {
            keys.add((Any) cursor.value());
        }
        return keys;
    }

    private MapValue table(String name) {
        return (MapValue) state.get(name);
    }

    ListValue rootHolders() {
        return (ListValue) state.get("rootHolders");
    }

    private String rootName() {
        return (String) state.get("rootName");
    }
}
