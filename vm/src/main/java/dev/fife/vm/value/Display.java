package dev.fife.vm.value;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Writes values as {@code print} shows them. The walk keeps its own stack, so data may be nested to any depth. */
public final class Display {
    private static final int EXACT_DIGITS = 15;
    private static final double LEAST_PLAIN = 1e-6;
    private static final double LEAST_SCIENTIFIC = 1e16;

    private final StringBuilder out = new StringBuilder();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<Object> onPath = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private final @Nullable Run run;
    private final int limit;

    // Writing a part only announces it here, so that the loop takes it up and nothing recurses.
    private Type nextType = Type.UNIT;
    private @Nullable Object next;

    private Display(@Nullable Run run, int limit) {
        this.run = run;
        this.limit = limit;
    }

    /** The whole text, with a string bare at the top. */
    public static String show(Type type, Object value) {
        return new Display(null, Integer.MAX_VALUE).write(type, value, true);
    }

    /** Like {@link #show(Type, Object)}, and ends when the run is stopped. */
    public static String show(Run run, Type type, Object value) {
        if (type == Type.STRING || type == Type.INT) {
            return value.toString();
        }
        return new Display(run, Integer.MAX_VALUE).write(type, value, true);
    }

    /** What {@code str} gives. */
    public static String text(Run run, Any value) {
        return show(run, value.type(), value.value());
    }

    /** With strings quoted, and cut with an ellipsis after {@code limit} characters. Loads only what it shows. */
    public static String brief(Type type, Object value, int limit) {
        return new Display(null, limit).write(type, value, false);
    }

    /** The shortest text that reads back as the same number, and never as an {@code int}. */
    public static String real(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = decimal(value);
        if (Math.abs(value) >= LEAST_PLAIN && Math.abs(value) < LEAST_SCIENTIFIC) {
            return decimal.scale() > 0 ? decimal.toPlainString() : decimal.toPlainString() + ".0";
        }
        int exponent = decimal.precision() - decimal.scale() - 1;
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** The digits that are shown for a finite number. Before Java 19, the platform may give more than it needs. */
    public static BigDecimal decimal(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        while (decimal.precision() > EXACT_DIGITS) {
            BigDecimal shorter = decimal.round(new MathContext(decimal.precision() - 1));
            if (Double.parseDouble(shorter.toString()) != value) {
                break;
            }
            decimal = shorter.stripTrailingZeros();
        }
        return decimal;
    }

    private String write(Type type, Object value, boolean bare) {
        part(type, value);
        while (out.length() <= limit) {
            if (run != null) {
                run.poll();
            }
            Object part = next;
            Open innermost = open.peek();
            if (part != null) {
                next = null;
                value(nextType, part, bare && innermost == null);
            } else if (innermost != null) {
                innermost.advance();
            } else {
                return out.toString();
            }
        }
        boolean splitsPair = limit > 0 && Character.isHighSurrogate(out.charAt(limit - 1));
        return out.substring(0, splitsPair ? limit - 1 : limit) + "…";
    }

    private void part(Type type, Object value) {
        nextType = type;
        next = value;
    }

    private void value(Type declared, Object value, boolean bare) {
        Type type = Types.resolve(declared);
        if (type instanceof Type.Optional optional) {
            if (value == None.NONE) {
                out.append("none");
            } else {
                part(optional.content(), None.content(value));
            }
        } else if (type instanceof Type.Opaque || type instanceof Type.Abstract) {
            out.append('<').append(TypeText.show(declared)).append('>');
        } else if (type instanceof Type.Proc) {
            out.append(TypeText.show(type));
        } else if (value instanceof Any any) {
            part(any.type(), any.value());
        } else if (value instanceof HeapObject && onPath.contains(value)) {
            out.append('…');
        } else if (type instanceof Type.Struct struct) {
            struct(struct.fields(), (Struct) value);
        } else if (type instanceof Type.ListOf of) {
            ListValue list = (ListValue) value;
            enclose("[", "]", list, list.size(), i -> separated(i, of.element(), list.get(i)));
        } else if (type instanceof Type.MapOf of) {
            map(of, (MapValue) value);
        } else if (type instanceof Type.Tuple of) {
            Tuple tuple = (Tuple) value;
            enclose("(", ")", null, tuple.size(), i -> separated(i, of.parts().get((int) i), tuple.get((int) i)));
        } else if (type instanceof Type.Variant of) {
            variant(of.branches(), (Variant) value);
        } else {
            out.append(leaf(value, bare));
        }
    }

    private void struct(Fields fields, Struct struct) {
        enclose("{", "}", struct, fields.size(), i -> {
            Field field = fields.declared().get((int) i);
            separated(i, field.type(), struct.get(field.name()));
            out.append(Spelling.name(field.name())).append(": ");
        });
    }

    private void map(Type.MapOf type, MapValue map) {
        MapValue.Cursor entries = map.cursor(null);
        enclose("[", map.size() == 0 ? ":]" : "]", map, 2 * map.size(), i -> {
            if (i % 2 == 0) {
                entries.next();
                separated(i, type.key(), entries.key());
            } else {
                out.append(": ");
                part(type.value(), entries.value());
            }
        });
    }

    private void variant(Fields branches, Variant variant) {
        Field branch = branches.at(variant.tag());
        out.append(Spelling.name(branch.name()));
        if (Types.resolve(branch.type()) != Type.UNIT) {
            enclose("(", ")", null, 1, i -> part(branch.type(), variant.payload()));
        }
    }

    private String leaf(Object value, boolean bare) {
        if (value instanceof String text) {
            return bare ? text : Spelling.string(text.length() > limit ? text.substring(0, limit) : text);
        } else if (value instanceof Double real) {
            return real(real);
        } else if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        } else if (value instanceof Type type) {
            return TypeText.show(type);
        } else if (value instanceof Source source) {
            return bare ? source.text() : "quote { " + source.text() + " }";
        } else if (value instanceof Name name) {
            return bare ? name.text() : Spelling.name(name.text());
        } else if (value instanceof Env env) {
            List<String> names = env.names().stream().map(Spelling::name).toList();
            return "env(" + String.join(", ", names) + ")";
        }
        return value == Unit.VALUE ? "()" : value.toString();
    }

    private void separated(long index, Type type, Object value) {
        out.append(index == 0 ? "" : ", ");
        part(type, value);
    }

    private void enclose(String opening, String closing, @Nullable Object identity, long size, LongConsumer parts) {
        out.append(opening);
        if (identity != null) {
            onPath.add(identity);
        }
        open.push(new Open(closing, identity, size, parts));
    }

    /** A value whose parts are being written. */
    private final class Open {
        private final String closing;
        private final @Nullable Object identity;
        private final long size;
        private final LongConsumer parts;
        private long done;

        Open(String closing, @Nullable Object identity, long size, LongConsumer parts) {
            this.closing = closing;
            this.identity = identity;
            this.size = size;
            this.parts = parts;
        }

        void advance() {
            if (done < size) {
                parts.accept(done++);
            } else {
                out.append(closing);
                onPath.remove(identity);
                open.pop();
            }
        }
    }
}
