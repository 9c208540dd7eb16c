package dev.fife.hyperlinks.codec;

import dev.fife.vm.heap.codec.Descriptions;
import dev.fife.vm.heap.codec.TypeReader;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Host;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads types in the store's encoding, and refuses those that no program could have declared. */
public final class SoundTypes {
    private final TypeReader reader;
    private final Set<Type> sound = Collections.newSetFromMap(new IdentityHashMap<>());

    SoundTypes(ByteReader in, UnaryOperator<Type> opaques) {
        this.reader = new TypeReader(in, opaques);
    }

    /** The library's own type of this identity, such as {@code Octopus}, if there is one. */
    public static @Nullable Type inLibrary(Host host, Type.Opaque claimed) {
        Cell cell = host.standard().find(claimed.name());
        return cell != null && cell.get() instanceof Type known && Types.equivalent(known, claimed) ? known : null;
    }

    /** The type of a value: it has no free variables, and needs no arguments. */
    public Type ofValue() {
        return applied(closed());
    }

    /** A type without free variables. */
    public Type closed() {
        Type type = reader.read();
        reader.finish();
        if (!(type instanceof Type.Basic) && sound.add(type)) {
            check(type, List.of());
        }
        return type;
    }

    public Definition definition(ByteReader in) {
        Definition definition = Descriptions.read(in, reader);
        reader.finish();
        List<Type.Variable> variables = definition.context().variables();
        Descriptions.typesOf(definition).forEach(type -> check(type, variables));
        variables.forEach(variable -> Types.parts(variable).forEach(bound -> check(bound, variables)));
        definition.wires().forEach(wire -> applied(wire.type()));
        return definition;
    }

    private static Type applied(Type type) {
        Malformed.unless(!(Types.resolve(type) instanceof Type.Generic), "a type lacks its arguments");
        return type;
    }

    private static void check(Type type, List<Type.Variable> variables) {
        Malformed.unless(
                !Types.mentions(type, node -> isUnsound(node, variables)),
                "a type is not one that a program could have");
    }

    private static boolean isUnsound(Type node, List<Type.Variable> variables) {
        if (!(node instanceof Type.Named)) {
            Types.parts(node).forEach(SoundTypes::applied);
        }
        return node == Type.UNKNOWN
                || node instanceof Type.Location
                || (node instanceof Type.MapOf map && !Types.isOrdered(map.key()))
                || (node instanceof Type.Variable variable && !variables.contains(variable));
    }
}
