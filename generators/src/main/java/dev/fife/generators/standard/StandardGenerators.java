package dev.fife.generators.standard;

import dev.fife.vm.library.Library;
import dev.fife.vm.library.Provides;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Equality;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Adds the standard generators to a library. Names that start with an underscore are for them alone. */
public final class StandardGenerators {
    private static final List<String> SCRIPTS = List.of("relations.fife", "deep.fife", "wrappers.fife");

    /** The state of one deep comparison or copy; see {@code deep.fife}. */
    private static final Type WALK = Type.Named.of(
            "Walk",
            new Type.Struct(Fields.of(
                    new Field(
                            "seen",
                            new Type.MapOf(Type.INT, new Type.ListOf(new Type.Tuple(List.of(Type.ANY, Type.ANY))))),
                    new Field("pending", new Type.ListOf(new Type.Proc(List.of(), Type.UNIT))),
                    new Field("walkers", new Type.ListOf(new Type.Tuple(List.of(Type.TYPE, Type.ANY)))),
                    new Field("depth", Type.INT),
                    new Field("differs", Type.BOOL))));

    private StandardGenerators() {}

    public static void addTo(Library library) {
        library.type("_Walk", WALK).natives(StandardGenerators.class);
        for (String file : SCRIPTS) {
            try (InputStream in = Objects.requireNonNull(StandardGenerators.class.getResourceAsStream(file), file)) {
                library.script("std/" + file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Provides(value = "_hash(x: any) -> int", doc = "A number on which equal values agree.")
    public static long hash(Any x) {
        return Equality.hash(x.value());
    }

    @Provides(value = "_address(x: any) -> int", doc = "A number on which identical structs, lists or maps agree.")
    public static long address(Any x) {
        return System.identityHashCode(x.value());
    }

    @Provides(value = "_blank(t: Type) -> any", doc = "A struct whose every field must be assigned before any is read.")
    public static Any blank(Run run, Type t) {
        if (!(Types.resolve(t) instanceof Type.Struct)) {
            throw Fault.INVALID.raise(TypeText.show(t) + " is not a struct type");
        }
        Layouts layouts = run.find(Layouts.class);
        if (layouts == null) {
            layouts = new Layouts();
            run.provide(Layouts.class, layouts);
        }
        return Any.of(t, layouts.known.computeIfAbsent(t, Layout::of).create());
    }

    private static final class Layouts {
        final IdentityHashMap<Type, Layout> known = new IdentityHashMap<>();
    }
}
