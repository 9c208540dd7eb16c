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
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Home;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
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

    /** Keeps a blank struct from being read or stored, since Octopus lets any program reach {@code _blank}. */
    private static final Home UNFINISHED = new Home() {
        @Override
        public void load(HeapObject object) {
            Struct struct = (Struct) object;
            for (int slot = 0; slot < struct.layout.fields().size(); slot++) {
                if (struct.peek(slot) == null) {
                    throw Fault.UNRESOLVED.raise(
                            "the field `" + struct.layout.fields().at(slot).name() + "` has no value yet");
                }
            }
            struct.home = null;
            struct.state = HeapObject.WRITABLE;
        }

        @Override
        public void touch(HeapObject object) {
            // It stays hollow while its fields are assigned.
        }
    };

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

    @Provides(
            value = "_blank(t: Type) -> any",
            doc = "A struct that cannot be read until every field has been assigned.")
    public static Any blank(Run run, Type t) {
        if (!(Types.resolve(t) instanceof Type.Struct)) {
            throw Fault.INVALID.raise(TypeText.show(t) + " is not a struct type");
        }
        Layouts layouts = run.find(Layouts.class);
        if (layouts == null) {
            layouts = new Layouts();
            run.provide(Layouts.class, layouts);
        }
        Struct blank = layouts.known.computeIfAbsent(t, Layout::of).create();
        blank.home = UNFINISHED;
        blank.state = HeapObject.HOLLOW;
        return Any.of(t, blank);
    }

    @Provides(value = "_finished(x: any)", doc = "Makes a blank struct an ordinary one, or raises `Unresolved`.")
    public static void finished(Any x) {
        if (x.value() instanceof Struct struct) {
            struct.beforeRead();
        }
    }

    private static final class Layouts {
        final IdentityHashMap<Type, Layout> known = new IdentityHashMap<>();
    }
}
