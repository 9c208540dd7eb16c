package dev.fife.vm.code;

import dev.fife.vm.checked.Term;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers the terms that make values and take them apart. */
final class Data {
    private final Lowering terms;
    private final Assembler out;
    private final Bindings bindings;

    Data(Lowering terms, Assembler out, Bindings bindings) {
        this.terms = terms;
        this.out = out;
        this.bindings = bindings;
    }

    Operand lower(Term term) {
        if (term instanceof Term.GetField get) {
            return getField(get);
        } else if (term instanceof Term.SetField set) {
            return setField(set);
        } else if (term instanceof Term.NewStruct make) {
            return newStruct(make);
        } else if (term instanceof Term.GetElement get) {
            return element(reader(get.list().type()), get.at(), List.of(get.list(), get.index()));
        } else if (term instanceof Term.SetElement set) {
            return element(writer(set.list().type()), set.at(), List.of(set.list(), set.index(), set.value()));
        } else if (term instanceof Term.NewList make) {
            return newList(make);
        } else if (term instanceof Term.NewMap make) {
            return newMap(make);
        } else if (term instanceof Term.NewTuple make) {
            return out.apply(Primitive.NEW_TUPLE, out.gather(references(make.parts())));
        } else if (term instanceof Term.GetPart get) {
            return out.apply(Primitive.PART, terms.reference(get.tuple()), Operand.integer(get.index()));
        } else if (term instanceof Term.NewVariant make) {
            return out.apply(Primitive.NEW_VARIANT, Operand.integer(make.tag()), terms.reference(make.payload()));
        } else if (term instanceof Term.Tag tag) {
            return out.apply(Primitive.TAG, terms.reference(tag.variant()));
        } else if (term instanceof Term.Payload payload) {
            return out.apply(Primitive.PAYLOAD, terms.reference(payload.variant()));
        }
        return convert(term);
    }

    private Operand convert(Term term) {
        if (term instanceof Term.Some some) {
            if (mayBeOptional(some.content().type())) {
                return out.apply(Primitive.SOME, terms.reference(some.content()));
            }
            Register result = out.temporary(Kind.REFERENCE);
            terms.into(some.content(), result);
            return result;
        } else if (term instanceof Term.Content content) {
            Operand optional = terms.reference(content.optional());
            terms.at(content.at());
            return out.apply(mayBeOptional(content.type()) ? Primitive.CONTENT : Primitive.PRESENT, optional);
        } else if (term instanceof Term.Inject inject) {
            Operand value = terms.reference(inject.value());
            return out.apply(Primitive.INJECT, bindings.type(inject.value().type()), value);
        } else if (term instanceof Term.Holds test) {
            Operand any = terms.reference(test.any());
            return out.apply(Primitive.HOLDS, Operand.reference(new TypeTest()), any, bindings.type(test.tested()));
        }
        Term.Project project = (Term.Project) term;
        Operand any = terms.reference(project.any());
        terms.at(project.at());
        return out.apply(Primitive.PROJECT, Operand.reference(new TypeTest()), any, bindings.type(project.type()));
    }

    private static boolean mayBeOptional(Type type) {
        return isOpen(type) || Types.representation(type) instanceof Type.Optional;
    }

    /** Whether only the running code knows how values of the type are held. */
    static boolean isOpen(Type type) {
        return Types.representation(type) instanceof Type.Variable;
    }

    private List<Operand> references(List<Term> values) {
        return terms.values(values, Collections.nCopies(values.size(), Kind.REFERENCE));
    }

    /** The shape that every value of the type has, if it is a struct type with just one. */
    private static @Nullable Shape shapeOf(Type type) {
        if (!(Types.representation(type) instanceof Type.Struct struct)) {
            return null;
        }
        for (Field field : struct.fields().bySlot()) {
            if (isOpen(field.type())) {
                return null;
            }
        }
        return Shape.of(Shape.kindsOf(struct.fields()));
    }

    private static int slotOf(Type struct, String name) {
        return Objects.requireNonNull(Types.fields(Types.representation(struct)))
                .slotOf(name);
    }

    /** The slot of a field. For a bounded type it depends on the type argument, and is worked out once for each. */
    private Operand slot(Type struct, String name) {
        if (Types.resolve(struct) == Type.NEVER) {
            return Operand.integer(0);
        }
        return isOpen(struct)
                ? bindings.derive(List.of(struct), closed -> (long) slotOf(closed.get(0), name))
                : Operand.integer(slotOf(struct, name));
    }

    private Operand getField(Term.GetField get) {
        Type type = get.target().type();
        Operand struct = terms.reference(get.target());
        Shape shape = shapeOf(type);
        if (shape == null) {
            return out.apply(Primitive.READ_FIELD, struct, slot(type, get.name()));
        }
        int slot = slotOf(type, get.name());
        Register result = out.temporary(shape.kinds().get(slot));
        out.emit(new Instruction.GetField(result, shape, slot, struct));
        return result;
    }

    private Operand setField(Term.SetField set) {
        Type type = set.target().type();
        Shape shape = shapeOf(type);
        Kind kind = shape == null ? Kind.REFERENCE : shape.kinds().get(slotOf(type, set.name()));
        List<Operand> operands = terms.values(List.of(set.target(), set.value()), List.of(Kind.REFERENCE, kind));
        terms.at(set.at());
        if (shape == null) {
            return out.apply(Primitive.WRITE_FIELD, operands.get(0), slot(type, set.name()), operands.get(1));
        }
        out.emit(new Instruction.SetField(shape, slotOf(type, set.name()), operands.get(0), operands.get(1)));
        return Operand.UNIT;
    }

    private Operand newStruct(Term.NewStruct make) {
        Shape shape = shapeOf(make.type());
        List<Kind> kinds = new ArrayList<>();
        for (String name : make.names()) {
            kinds.add(shape == null ? Kind.REFERENCE : shape.kinds().get(slotOf(make.type(), name)));
        }
        List<Operand> written = terms.values(make.values(), kinds);
        List<Operand> fields = new ArrayList<>(written);
        for (int i = 0; i < written.size(); i++) {
            fields.set(slotOf(make.type(), make.names().get(i)), written.get(i));
        }
        Operand layout = bindings.layout(make.type());
        if (shape == null) {
            return out.apply(Primitive.NEW_STRUCT, layout, out.gather(fields));
        }
        fields.add(0, layout);
        Register result = out.temporary(Kind.REFERENCE);
        out.emit(new Instruction.NewStruct(result, shape, fields));
        return result;
    }

    private static Type elementOf(Type list) {
        return Types.representation(list) instanceof Type.ListOf of ? of.element() : Type.NEVER;
    }

    private static Primitive reader(Type list) {
        return switch (Kind.of(elementOf(list))) {
            case INT -> Primitive.GET_INT;
            case REAL -> Primitive.GET_REAL;
            case BOOL -> Primitive.GET_BOOL;
            case REFERENCE -> isOpen(elementOf(list)) ? Primitive.GET : Primitive.GET_REFERENCE;
        };
    }

    private static Primitive writer(Type list) {
        return switch (Kind.of(elementOf(list))) {
            case INT -> Primitive.SET_INT;
            case REAL -> Primitive.SET_REAL;
            case BOOL -> Primitive.SET_BOOL;
            case REFERENCE -> isOpen(elementOf(list)) ? Primitive.SET : Primitive.SET_REFERENCE;
        };
    }

    private Operand element(Primitive access, int at, List<Term> arguments) {
        List<Operand> operands = terms.values(arguments, access.method().parameters());
        terms.at(at);
        return out.apply(access, operands.toArray(new Operand[0]));
    }

    private Operand newList(Term.NewList make) {
        Type element = elementOf(make.type());
        Primitive append =
                switch (Kind.of(element)) {
                    case INT -> Primitive.APPEND_INT;
                    case REAL -> Primitive.APPEND_REAL;
                    case BOOL, REFERENCE -> Primitive.APPEND;
                };
        Register list = out.apply(Primitive.NEW_LIST, bindings.type(element));
        for (Term value : make.elements()) {
            int mark = out.mark();
            out.apply(append, list, terms.value(value, element));
            out.release(mark);
        }
        return list;
    }

    private Operand newMap(Term.NewMap make) {
        Type.MapOf type = (Type.MapOf) Types.representation(make.type());
        Register map = out.apply(Primitive.NEW_MAP, bindings.type(type.key()), bindings.type(type.value()));
        for (int i = 0; i < make.keys().size(); i++) {
            int mark = out.mark();
            List<Operand> entry =
                    references(List.of(make.keys().get(i), make.values().get(i)));
            terms.at(make.at());
            out.apply(Primitive.PUT, map, entry.get(0), entry.get(1));
            out.release(mark);
        }
        return map;
    }
}
