package dev.fife.vm.types;

import java.util.List;

/** Writes types as a program would. */
public final class TypeText {
    /** Shared parts can make a small graph a huge text. */
    private static final int MOST_CHARACTERS = 100_000;

    private final StringBuilder out = new StringBuilder();

    private TypeText() {}

    /** The type's name if it has one, and otherwise its structure. */
    public static String show(Type type) {
        TypeText text = new TypeText();
        text.write(type);
        return text.out.toString();
    }

    /** The structure at the top, with names below it. */
    public static String structure(Type type) {
        return show(Types.resolve(type instanceof Type.Generic generic ? generic.body() : type));
    }

    private void write(Type type) {
        if (out.length() > MOST_CHARACTERS) {
            out.append('…');
        } else if (type instanceof Type.Basic basic) {
            out.append(basic.spelling());
        } else if (type instanceof Type.Named named) {
            out.append(Spelling.identifier(named.name()));
            if (!named.arguments().isEmpty()) {
                list("[", named.arguments(), "]");
            }
        } else if (type instanceof Type.Variable variable) {
            out.append(Spelling.identifier(variable.name()));
        } else if (type instanceof Type.Opaque opaque) {
            out.append(opaque.name());
        } else if (type instanceof Type.Optional optional) {
            boolean loose = optional.content() instanceof Type.Optional || optional.content() instanceof Type.Proc;
            list(loose ? "(" : "", List.of(optional.content()), loose ? ")?" : "?");
        } else if (type instanceof Type.Tuple tuple) {
            list("(", tuple.parts(), ")");
        } else if (type instanceof Type.ListOf list) {
            list("[", List.of(list.element()), "]");
        } else if (type instanceof Type.MapOf map) {
            list("[", List.of(map.key()), ": ");
            list("", List.of(map.value()), "]");
        } else if (type instanceof Type.Struct struct) {
            fields("struct", struct.fields(), false);
        } else if (type instanceof Type.Variant variant) {
            fields("variant", variant.branches(), true);
        } else if (type instanceof Type.Abstract hidden) {
            fields("abstract[" + Spelling.identifier(hidden.witness().name()) + "]", hidden.fields(), false);
        } else if (type instanceof Type.Proc proc) {
            proc(proc);
        } else if (type instanceof Type.Generic generic) {
            write(generic.body());
        } else {
            list("&", Types.parts(type), "");
        }
    }

    private void proc(Type.Proc proc) {
        out.append("proc");
        String separator = "[";
        for (Type.Variable variable : proc.variables()) {
            out.append(separator).append(Spelling.identifier(variable.name()));
            if (variable.bound() instanceof Bound.HasFields bound) {
                list(": ", List.of(bound.struct()), "");
            } else if (variable.bound() != Bound.Basic.NONE) {
                out.append(variable.bound() == Bound.Basic.NUMBER ? ": Number" : ": Ordered");
            }
            separator = ", ";
        }
        list(proc.variables().isEmpty() ? "(" : "](", proc.params(), ")");
        if (proc.result() != Type.UNIT) {
            list(" -> ", List.of(proc.result()), "");
        }
    }

    private void list(String before, List<Type> types, String after) {
        out.append(before);
        for (int i = 0; i < types.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            write(types.get(i));
        }
        out.append(after);
    }

    private void fields(String keyword, Fields fields, boolean branches) {
        out.append(keyword).append(" {");
        String separator = " ";
        for (Field field : fields.declared()) {
            out.append(separator).append(Spelling.name(field.name()));
            if (!branches || field.type() != Type.UNIT) {
                list(": ", List.of(field.type()), "");
            }
            separator = ", ";
        }
        out.append(fields.size() == 0 ? "}" : " }");
    }
}
