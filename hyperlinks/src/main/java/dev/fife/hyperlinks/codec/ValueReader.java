package dev.fife.hyperlinks.codec;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Host;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads what a {@link ValueWriter} wrote. Each value has the type that was asked for, or is {@link Malformed}. */
public abstract class ValueReader {
    private static final int MOST_DEPTH = 5000;

    protected final ByteReader in;
    protected final SoundTypes types;
    private int depth;

    protected ValueReader(ByteReader in, UnaryOperator<Type> opaques) {
        this.in = in;
        this.types = new SoundTypes(in, opaques);
    }

    /** Reads an object of exactly this type. A cell's type is a {@link Type.Location}. */
    protected abstract HeapObject object(Type type);

    /** Whether an object of one type may be used at the other. */
    protected boolean agree(Type a, Type b) {
        return Types.equivalent(a, b);
    }

    protected final Object value(Type type) {
        Malformed.unless(++depth <= MOST_DEPTH, "a value is nested more than " + MOST_DEPTH + " deep");
        Type shape = Types.representation(type);
        Object value;
        if (shape instanceof Type.Basic basic && basic != Type.ANY && basic != Type.ENV) {
            value = basic(basic);
        } else if (shape instanceof Type.Optional optional) {
            value = in.flag() ? None.some(value(optional.content())) : None.NONE;
        } else if (shape instanceof Type.Tuple tuple) {
            Malformed.unless(tuple.parts().size() > 1, "a tuple has too few parts");
            value = new Tuple(tuple.parts().stream().map(this::value).toArray());
        } else if (shape instanceof Type.Abstract hidden) {
            value = packed(hidden);
        } else {
            value = object(shape == Types.resolve(type) ? type : shape);
        }
        depth--;
        return value;
    }

    /** Fills a variant or an {@code any}. */
    protected final void immutable(Type type, HeapObject object) {
        if (object instanceof Any any) {
            Type content = types.ofValue();
            Malformed.unless(Types.resolve(content) != Type.ANY, "an any holds an any");
            any.fill(content, value(content));
        } else {
            Fields branches = ((Type.Variant) Types.resolve(type)).branches();
            int tag = in.below(branches.size());
            ((Variant) object).fill(tag, value(branches.at(tag).type()));
        }
    }

    protected final Location location(Type content) {
        int tag = in.below(Tags.ELEMENT + 1);
        if (tag == Tags.CELL) {
            return (Cell) object(new Type.Location(content));
        } else if (tag == Tags.ELEMENT) {
            return new Location.OfElement((ListValue) object(new Type.ListOf(content)), in.below(Integer.MAX_VALUE));
        }
        Type holder = types.ofValue();
        Malformed.unless(Types.resolve(holder) instanceof Type.Struct, "a field is not in a struct");
        Struct struct = (Struct) object(holder);
        int slot = in.below(struct.layout.fields().size());
        Malformed.unless(agree(struct.layout.fields().at(slot).type(), content), "a field has the wrong type");
        return new Location.OfField(struct, slot);
    }

    /** Reads the name of one of the library's objects. Whether it has the wanted type is for the caller to check. */
    protected final HeapObject library(Host host, Type wanted) {
        String name = in.text();
        Cell cell = host.standard().find(name);
        if (name.isEmpty()) {
            return host.standard();
        } else if (cell != null && wanted instanceof Type.Location) {
            return cell;
        } else if (cell != null && cell.get() instanceof Closure procedure) {
            return procedure;
        } else if (name.startsWith("_") && !(wanted instanceof Type.Location)) {
            // The standard generators' code links to procedures that `std` does not list.
            return host.libraryProcedure(name);
        }
        throw new Malformed("it needs `" + name + "`, which this Fife's library lacks");
    }

    private Packed packed(Type.Abstract hidden) {
        Type claimed = types.ofValue();
        Malformed.unless(claimed instanceof Type.Opaque, "an abstract value has no witness");
        Type.Opaque witness = (Type.Opaque) claimed;
        Type fields = Types.substitute(
                new Type.Struct(hidden.fields()), List.of(hidden.witness()), List.of(witness.representation()));
        return new Packed(witness.identity(), witness.representation(), (Struct) object(fields));
    }

    private Object basic(Type.Basic type) {
        try {
            return switch (type) {
                case INT -> in.signed();
                case REAL -> Double.longBitsToDouble(Long.reverseBytes(in.signed()));
                case BOOL -> in.flag();
                case STRING -> in.text();
                case NAME -> new Name(in.text());
                case DATE -> LocalDate.ofEpochDay(in.signed());
                case DATETIME ->
                    LocalDateTime.of(LocalDate.ofEpochDay(in.signed()), LocalTime.ofNanoOfDay(in.signed()));
                case TYPE -> types.closed();
                case SOURCE -> source();
                case UNIT -> unit();
                default -> throw new Malformed("no value has the type " + type.spelling());
            };
        } catch (DateTimeException impossible) {
            throw new Malformed("a date is out of range");
        }
    }

    private Unit unit() {
        in.below(1);
        return Unit.VALUE;
    }

    private Source source() {
        Source.Form form = Tags.read(in, Tags.SOURCES);
        String text = in.text();
        List<Source.Placed> links = new ArrayList<>();
        int previous = 0;
        for (int i = in.count(); i > 0; i--) {
            int start = in.below(text.length());
            int end = in.below(text.length() + 1);
            Malformed.unless(previous <= start && start < end, "links overlap");
            links.add(new Source.Placed(start, end, link()));
            previous = end;
        }
        return new Source(text, links, form);
    }

    private Link link() {
        Link.Form form = Tags.read(in, Tags.LINKS);
        String label = in.text();
        if (form == Link.Form.BROKEN) {
            return Link.broken(label);
        } else if (form == Link.Form.TYPE) {
            return Link.toType(label, types.closed());
        }
        Type type = types.ofValue();
        return new Link(form, label, type, form == Link.Form.VALUE ? value(type) : location(type));
    }
}
