package dev.fife.hyperlinks.octopus;

import dev.fife.hyperlinks.inspect.Content;
import dev.fife.vm.library.Library;
import dev.fife.vm.library.Provides;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;

/** Octopus as programs see it. */
public final class Octopuses {
    static final Type BINDING_STATE =
            new Type.Struct(Fields.of(new Field("octopus", Octopus.TYPE), new Field("key", Type.ANY)));
    private static final Type BINDING = new Type.Opaque("Binding", "fife.Binding", BINDING_STATE);

    private static final class Bindings {
        static final Layout LAYOUT = Layout.of(BINDING_STATE);
    }

    private Octopuses() {}

    public static void addTo(Library library) {
        library.type("Octopus", Octopus.TYPE).type("Binding", BINDING).natives(Octopuses.class);
    }

    @Provides(
            value = "hoist(value: any) -> Octopus",
            doc = "Lifts a value to the level at which its bindings can be seen and changed.")
    public static Struct hoist(Any value) {
        return Octopus.hoist(value).state();
    }

    @Provides(value = ".type(o: Octopus) -> Type", doc = "The type of the hoisted value.")
    public static Type type(Struct o) {
        return new Octopus(o).value().type();
    }

    @Provides(value = ".source(o: Octopus) -> source", doc = "Code with links that evaluates to an equivalent value.")
    public static Source source(Run run, Struct o) {
        Octopus octopus = new Octopus(o);
        octopus.requireComplete();
        return Expansion.of(run, octopus.value().type(), octopus.value().value());
    }

    @Provides(
            value = ".bindings(o: Octopus) -> [Binding]",
            doc = "The value's fields, elements, entries, names, payload, or free variables and links.")
    public static ListValue bindings(Run run, Struct o) {
        ListValue bindings = new ListValue(BINDING);
        new Octopus(o).ports().forEach(port -> {
            run.poll();
            bindings.add(Bindings.LAYOUT.construct(o, port.key()));
        });
        return bindings;
    }

    @Provides(
            value = ".binding(o: Octopus, name: string) -> Binding",
            doc = "The binding with a name, or the fault `NotBound`. An element's name is its position.")
    public static Struct binding(Struct o, String name) {
        return Bindings.LAYOUT.construct(o, new Octopus(o).port(name).key());
    }

    @Provides(value = ".scan(o: Octopus, visit: proc(Binding))", doc = "Calls a procedure with each binding in turn.")
    public static void scan(Run run, Struct o, Closure visit) {
        for (Object binding : bindings(run, o).toList()) {
            visit.call1(run, binding);
        }
    }

    @Provides(
            value = ".drop(o: Octopus) -> any",
            doc = "The hoisted value, or the fault `Unresolved` while bindings are cut.")
    public static Any drop(Struct o) {
        return new Octopus(o).drop();
    }

    @Provides(
            value = ".copy(o: Octopus) -> Octopus",
            doc = "A deep copy of all that the value reaches, except through cut bindings, which stay cut.")
    public static Struct copy(Run run, Struct o) {
        return Copier.copy(run, new Octopus(o)).state();
    }

    @Provides(
            value = ".install(o: Octopus, replacement: any)",
            doc =
                    "Gives a hoisted procedure the code and bindings of another of its type. All that hold it see the change.")
    public static void install(Struct o, Any replacement) {
        Octopus octopus = new Octopus(o);
        octopus.drop();
        Content content = octopus.content();
        if (!(content.shape() instanceof Type.Proc)) {
            throw Fault.WRONG_TYPE.raise(
                    "only a procedure can have code installed, and this is " + TypeText.show(content.type()));
        }
        ProcedureSource.install((Closure) content.value(), content.type(), replacement);
    }

    @Provides(
            value = ".name(b: Binding) -> string",
            doc = "The binding's name: for an element its position, and for an entry its key as printed.")
    public static String name(Struct b) {
        return Port.nameOf(keyOf(b));
    }

    @Provides(value = ".type(b: Binding) -> Type", doc = "The type that the binding's value must have.")
    public static Type bindingType(Struct b) {
        return octopusOf(b).port(keyOf(b)).type();
    }

    @Provides(value = ".resolved(b: Binding) -> bool", doc = "False while the binding is cut.")
    public static boolean resolved(Struct b) {
        Octopus octopus = octopusOf(b);
        return !octopus.isCut(octopus.port(keyOf(b)));
    }

    @Provides(value = ".get(b: Binding) -> any?", doc = "The binding's value, or `none` while it is cut.")
    public static Object get(Struct b) {
        Octopus octopus = octopusOf(b);
        Port port = octopus.port(keyOf(b));
        Object value = octopus.get(port);
        return value == null ? None.NONE : Any.of(port.type(), value);
    }

    @Provides(
            value = ".cut(b: Binding)",
            doc = "Marks the binding as cut in its Octopus. The value itself goes on working.")
    public static void cut(Struct b) {
        Octopus octopus = octopusOf(b);
        octopus.cut(octopus.port(keyOf(b)));
    }

    @Provides(
            value = ".add(b: Binding, value: any)",
            doc = "Resolves a cut binding. Every holder of the hoisted value sees the change.")
    public static void add(Struct b, Any value) {
        Octopus octopus = octopusOf(b);
        octopus.add(octopus.port(keyOf(b)), value);
    }

    @Provides(
            value = ".rewire(b: Binding, value: any)",
            doc = "Cuts the binding and resolves it, or changes nothing if the type is wrong.")
    public static void rewire(Struct b, Any value) {
        Octopus octopus = octopusOf(b);
        octopus.rewire(octopus.port(keyOf(b)), value);
    }

    private static Octopus octopusOf(Struct binding) {
        return new Octopus((Struct) binding.get("octopus"));
    }

    private static Any keyOf(Struct binding) {
        return (Any) binding.get("key");
    }
}
