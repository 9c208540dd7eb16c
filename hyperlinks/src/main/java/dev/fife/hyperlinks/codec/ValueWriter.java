package dev.fife.hyperlinks.codec;

import dev.fife.vm.heap.codec.TypeWriter;
import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** Writes values by their types. What to do with one that has an identity, or may be long, is up to the subclass. */
public abstract class ValueWriter {
    protected final ByteWriter out = new ByteWriter();
    protected final TypeWriter types = new TypeWriter(out);

    /** Writes a reference to an object, or the object itself. A cell's type is a {@link Type.Location}. */
    protected abstract void object(Type type, HeapObject object);

    protected void value(Type type, Object value) {
        Type shape = Types.representation(type);
        if (shape instanceof Type.Optional optional) {
            out.flag(value != None.NONE);
            if (value != None.NONE) {
                value(optional.content(), None.content(value));
            }
        } else if (value instanceof HeapObject object) {
            object(shape == Types.resolve(type) ? type : shape, object);
        } else if (shape instanceof Type.Tuple tuple) {
            for (int i = 0; i < tuple.parts().size(); i++) {
                value(tuple.parts().get(i), ((Tuple) value).get(i));
            }
        } else if (value instanceof Packed packed) {
            types.write(packed.witness(((Type.Abstract) shape).witness().name()));
            object(packed.fields().layout.type(), packed.fields());
        } else if (value instanceof Source source) {
            source(source);
        } else {
            scalar(value);
        }
    }

    /** Writes the content of a variant or an {@code any}. */
    protected final void immutable(Type type, HeapObject object) {
        if (object instanceof Any any) {
            types.write(any.type());
            value(any.type(), any.value());
        } else {
            Variant variant = (Variant) object;
            out.natural(variant.tag());
            value(
                    ((Type.Variant) Types.resolve(type))
                            .branches()
                            .at(variant.tag())
                            .type(),
                    variant.payload());
        }
    }

    protected final void location(Type content, Location location) {
        if (location instanceof Location.OfField field) {
            out.natural(Tags.FIELD);
            types.write(field.struct().layout.type());
            object(field.struct().layout.type(), field.struct());
            out.natural(field.slot());
        } else if (location instanceof Location.OfElement element) {
            out.natural(Tags.ELEMENT);
            object(new Type.ListOf(content), element.list());
            out.natural(element.index());
        } else {
            out.natural(Tags.CELL);
            object(new Type.Location(content), (Cell) location);
        }
    }

    private void scalar(Object value) {
        if (value instanceof Long number) {
            out.signed(number);
        } else if (value instanceof Double number) {
            // Round numbers have their zeros at the low end, where they would take room.
            out.signed(Long.reverseBytes(Double.doubleToRawLongBits(number)));
        } else if (value instanceof Boolean truth) {
            out.flag(truth);
        } else if (value instanceof String text) {
            out.text(text);
        } else if (value instanceof Name name) {
            out.text(name.text());
        } else if (value instanceof LocalDate date) {
            out.signed(date.toEpochDay());
        } else if (value instanceof LocalDateTime moment) {
            out.signed(moment.toLocalDate().toEpochDay());
            out.signed(moment.toLocalTime().toNanoOfDay());
        } else if (value instanceof Type type) {
            types.write(type);
        } else {
            out.flag(false);
        }
    }

    private void source(Source source) {
        out.natural(Tags.SOURCES.indexOf(source.form()));
        out.text(source.text());
        out.natural(source.links().size());
        for (Source.Placed placed : source.links()) {
            Link link = placed.link();
            out.natural(placed.start());
            out.natural(placed.end());
            out.natural(Tags.LINKS.indexOf(link.form()));
            out.text(link.label());
            if (link.form() != Link.Form.BROKEN) {
                types.write(link.type());
            }
            if (link.isLocation()) {
                location(link.type(), (Location) link.target());
            } else if (link.form() == Link.Form.VALUE) {
                value(link.type(), link.target());
            }
        }
    }
}
