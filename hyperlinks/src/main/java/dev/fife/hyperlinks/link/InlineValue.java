package dev.fife.hyperlinks.link;

import dev.fife.hyperlinks.codec.Decoder;
import dev.fife.hyperlinks.codec.Malformed;
import dev.fife.hyperlinks.codec.ValueReader;
import dev.fife.hyperlinks.codec.ValueWriter;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Variant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value without an identity, such as a number, a tuple or a type, spelled out in a token. Objects inside it are given
 * by id. So making a link to a small value writes nothing to the store.
 */
final class InlineValue {
    private static final int MOST_BYTES = 2048;

    private InlineValue() {}

    /** Null if the value is too long, or holds something that cannot be named or must stay hidden. */
    static @Nullable String write(Type type, Object value, View view) {
        try {
            return new Writer(view).spell(type, value);
        } catch (Unlinked unfit) {
            return null;
        }
    }

    static Any read(String text, View view) {
        return reader(text, view).whole();
    }

    /** The ids of the objects inside. */
    static List<Long> ids(String text, View view) {
        Reader reader = reader(text, view);
        reader.whole();
        return reader.ids;
    }

    private static Reader reader(String text, View view) {
        try {
            return new Reader(new Decoder(Base64.getUrlDecoder().decode(text)), view);
        } catch (IllegalArgumentException notBase64) {
            throw new Malformed("it is not properly encoded");
        }
    }

    private static final class Writer extends ValueWriter {
        private final View view;

        Writer(View view) {
            this.view = view;
        }

        String spell(Type type, Object value) {
            types.write(type);
            value(type, value);
            return Base64.getUrlEncoder().withoutPadding().encodeToString(out.toBytes());
        }

        @Override
        protected void value(Type type, Object value) {
            boolean huge = value instanceof String text && text.length() > MOST_BYTES;
            if (huge || value instanceof Packed || isHidden(type) || mentionsHidden(value)) {
                throw new Unlinked("it cannot be spelled out");
            }
            super.value(type, value);
            requireRoom();
        }

        @Override
        protected void object(Type type, HeapObject object) {
            requireRoom();
            if (object instanceof Any || object instanceof Variant) {
                immutable(type, object);
                return;
            }
            long id = view.idOf(object);
            if (id == 0) {
                throw new Unlinked("it is not stored");
            }
            out.number(id);
        }

        private void requireRoom() {
            if (out.size() > MOST_BYTES) {
                throw new Unlinked("it is too long");
            }
        }

        private static boolean mentionsHidden(Object value) {
            if (value instanceof Source source) {
                return source.links().stream()
                        .anyMatch(placed -> isHidden(placed.link().type()));
            }
            return value instanceof Type type && isHidden(type);
        }

        private static boolean isHidden(Type type) {
            return Types.mentions(type, Type.Opaque.class::isInstance);
        }
    }

    private static final class Reader extends ValueReader {
        private final View view;
        private final List<Long> ids = new ArrayList<>();

        Reader(Decoder in, View view) {
            super(in, claimed -> {
                throw new Malformed("it spells out an opaque type");
            });
            this.view = view;
        }

        /** An {@code any} of the type {@code any}, which no program sees, keeps the link's static type. */
        Any whole() {
            Type type = types.ofValue();
            Any whole = new Any();
            whole.fill(type, value(type));
            in.end();
            return whole;
        }

        @Override
        protected HeapObject object(Type type) {
            Type shape = Types.resolve(type);
            if (shape == Type.ANY || shape instanceof Type.Variant) {
                HeapObject made = shape == Type.ANY ? new Any() : new Variant();
                immutable(type, made);
                return made;
            }
            long id = in.number();
            HeapObject found = ObjectLinks.find(id, view);
            Type actual = ObjectLinks.typeOf(found);
            if (actual == null || !Types.equivalent(actual, type)) {
                throw new Unlinked("object #" + id + " is no longer of the type " + TypeText.show(type));
            }
            ids.add(id);
            return found;
        }
    }
}
