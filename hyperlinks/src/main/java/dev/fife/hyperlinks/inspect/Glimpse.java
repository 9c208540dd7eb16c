package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Variant;
import java.util.Locale;

/** A value in one short line. However large the value, only a few of its objects are loaded. */
public final class Glimpse {
    private static final int WIDTH = 160;
    private static final int DEPTH = 2;

    private final StringBuilder out = new StringBuilder();

    private Glimpse() {}

    public static String of(Content content) {
        Glimpse glimpse = new Glimpse();
        glimpse.write(content, 0);
        return cut(glimpse.out.toString(), WIDTH);
    }

    /** The same, but a string stands without quotes. */
    static String bare(Content content) {
        return content.shape() == Type.STRING ? cut((String) content.value(), WIDTH) : of(content);
    }

    /** The text, or its start and an ellipsis. */
    public static String cut(String text, int width) {
        return text.length() <= width ? text : text.substring(0, boundary(text, width)) + "…";
    }

    /** The offset, or the one before it if it would split a character. */
    public static int boundary(String text, int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    /** A type's structure as a program would write it, with a line for each field or branch. */
    public static String declaration(Type type) {
        Type shape = Types.resolve(type instanceof Type.Generic generic ? generic.body() : type);
        String whole = TypeText.show(shape);
        Fields fields = Types.fields(shape);
        if (fields == null || fields.size() == 0) {
            return whole;
        }
        StringBuilder out = new StringBuilder(whole.substring(0, whole.indexOf('{') + 1));
        for (Field field : fields.declared()) {
            out.append("\n  ").append(Spelling.name(field.name()));
            out.append(field.type() == Type.UNIT ? "" : ": " + TypeText.show(field.type()))
                    .append(',');
        }
        return out.append("\n}").toString();
    }

    private void write(Content content, int depth) {
        Type shape = content.shape();
        Object value = content.value();
        if (shape == Type.STRING) {
            out.append(Spelling.string(cut((String) value, WIDTH)));
        } else if (shape == Type.TYPE) {
            out.append(depth == 0 ? TypeText.structure((Type) value) : TypeText.show((Type) value));
        } else if (shape == Type.SOURCE) {
            writeCode(((Source) value).text());
        } else if (shape instanceof Type.Proc) {
            writeCode(depth == 0 ? ((Closure) value).definition().text() : "proc");
        } else if (shape instanceof Type.Opaque opaque) {
            out.append('<').append(opaque.name()).append('>');
        } else if (shape instanceof Type.Variant variant) {
            out.append(variant.branches().at(((Variant) value).tag()).name());
            if (partsOf(content).size() > 0) {
                writeParts(content, "(", ")", false, depth);
            }
        } else if (shape instanceof Type.Struct || shape instanceof Type.Abstract) {
            writeParts(content, "{", "}", true, depth);
        } else if (shape instanceof Type.Tuple) {
            writeParts(content, "(", ")", false, depth);
        } else if (shape instanceof Type.ListOf || shape instanceof Type.MapOf || shape == Type.ENV) {
            writeCollection(content, depth);
        } else {
            out.append(shape == Type.UNIT ? "nothing" : Display.show(content.type(), value));
        }
    }

    private void writeCode(String text) {
        out.append(cut(text.strip(), 4 * WIDTH).replaceAll("\\s+", " "));
    }

    /** A few small things are shown; of many or large ones, only their number. */
    private void writeCollection(Content content, int depth) {
        Parts parts = partsOf(content);
        boolean list = content.shape() instanceof Type.ListOf;
        if (list && depth < DEPTH && (parts.size() == 0 || isSmall(parts.at(0).content()))) {
            writeParts(content, "[", "]", false, depth);
            return;
        }
        String one = list ? "element" : content.shape() == Type.ENV ? "binding" : "entry";
        String many = one.equals("entry") ? "entries" : one + "s";
        out.append(String.format(Locale.ROOT, "%,d %s", parts.size(), parts.size() == 1 ? one : many));
    }

    private static boolean isSmall(Content content) {
        return content.identity() == null;
    }

    private void writeParts(Content content, String open, String close, boolean named, int depth) {
        out.append(open);
        if (depth >= DEPTH) {
            out.append('…');
        } else {
            Parts parts = partsOf(content);
            for (long at = 0; at < parts.size() && out.length() <= WIDTH; at++) {
                Subject part = parts.at(at);
                out.append(at == 0 ? "" : ", ").append(named ? Spelling.name(part.name()) + ": " : "");
                write(part.content(), depth + 1);
            }
        }
        out.append(close);
    }

    private static Parts partsOf(Content content) {
        return Parts.of(Subject.anchor("", "", content.type(), content.value()));
    }
}
