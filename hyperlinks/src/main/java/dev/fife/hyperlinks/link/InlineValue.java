package dev.fife.hyperlinks.link;

import dev.fife.hyperlinks.codec.SoundTypes;
import dev.fife.hyperlinks.codec.ValueReader;
import dev.fife.hyperlinks.codec.ValueWriter;
import dev.fife.vm.heap.View;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Host;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Variant;
import java.util.Base64;
import java.util.Objects;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A value without an identity, such as a number, a tuple or a type, spelled out in a token. Objects inside it are given
 * by id. So making a link to a small value writes nothing to the store.
 */
final class InlineValue {
    private static final int MOST_BYTES = 2048;
    private static final int MOST_FINGERPRINTED_BYTES = 64 << 20;

    private final Host host;
    private final View view;

    InlineValue(Host host, View view) {
        this.host = host;
        this.view = view;
    }

    /** Null if the value is too long, or holds something that is not stored or must stay hidden. */
    @Nullable
    String write(Type type, Object value) {
        byte[] bytes = new Writer(false).spell(type, value);
        return bytes == null ? null : Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** Tells a value that cannot be written from every other. Null if it holds an object that is not stored. */
    @Nullable
    UUID fingerprint(Type type, Object value) {
        byte[] bytes = new Writer(true).spell(type, value);
        return bytes == null ? null : UUID.nameUUIDFromBytes(bytes);
    }

    /** Also tells of each id inside. */
    Link read(String label, String text, LongConsumer ids) {
        byte[] bytes;
        try {
            bytes = Base64.getUrlDecoder().decode(text);
        } catch (IllegalArgumentException notBase64) {
            throw new Malformed("it is not properly encoded");
        }
        return new Reader(new ByteReader(bytes), ids).whole(label);
    }

    /** A token is only text, so one that could spell a witness could also forge its values. */
    private boolean isHidden(Type type) {
        return Types.mentions(
                type, node -> node instanceof Type.Opaque opaque && SoundTypes.inLibrary(host, opaque) == null);
    }

    private final class Writer extends ValueWriter {
        private final boolean anything;

        Writer(boolean anything) {
            this.anything = anything;
        }

        byte @Nullable [] spell(Type type, Object value) {
            try {
                types.write(type);
                value(type, value);
                return out.toArray();
            } catch (Unlinked unfit) {
                return null;
            }
        }

        @Override
        protected void value(Type type, Object value) {
            requireRoom(value instanceof String text ? text.length() : 0);
            if (!anything && (value instanceof Packed || isHidden(type) || mentionsHidden(value))) {
                throw new Unlinked("it cannot be spelled out");
            }
            super.value(type, value);
            requireRoom(0);
        }

        @Override
        protected void object(Type type, HeapObject object) {
            if (object instanceof Any || object instanceof Variant) {
                immutable(type, object);
            } else if (object.home instanceof Builtin library) {
                out.natural(0);
                out.text(library.name());
            } else if (view.idOf(object) != 0) {
                out.natural(view.idOf(object));
            } else {
                throw new Unlinked("it is not stored");
            }
        }

        private void requireRoom(long more) {
            if (out.size() + more > (anything ? MOST_FINGERPRINTED_BYTES : MOST_BYTES)) {
                throw new Unlinked("it is too long");
            }
        }

        private boolean mentionsHidden(Object value) {
            if (value instanceof Source source) {
                return source.links().stream()
                        .anyMatch(placed -> isHidden(placed.link().type()));
            }
            return value instanceof Type type && isHidden(type);
        }
    }

    private final class Reader extends ValueReader {
        private final LongConsumer ids;

        Reader(ByteReader in, LongConsumer ids) {
            super(in, claimed -> {
                Type known = SoundTypes.inLibrary(host, (Type.Opaque) claimed);
                Malformed.unless(known != null, "it spells out an opaque type");
                return Objects.requireNonNull(known);
            });
            this.ids = ids;
        }

        Link whole(String label) {
            Type type = types.ofValue();
            Link link = new Link(Link.Form.VALUE, label, type, value(type));
            Malformed.unless(!in.hasMore(), "there is more after its end");
            return link;
        }

        @Override
        protected HeapObject object(Type type) {
            Type shape = Types.resolve(type);
            if (shape == Type.ANY || shape instanceof Type.Variant) {
                HeapObject made = shape == Type.ANY ? new Any() : new Variant();
                immutable(type, made);
                return made;
            }
            long id = in.natural();
            HeapObject found = id == 0 ? library(host, type) : ObjectLinks.find(id, view);
            Type actual = ObjectLinks.typeOf(found);
            if (actual == null || !Types.equivalent(actual, type)) {
                throw new Unlinked("object #" + id + " is no longer of the type " + TypeText.show(type));
            } else if (id != 0) {
                ids.accept(id);
            }
            return found;
        }
    }
}
