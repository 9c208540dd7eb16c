package dev.fife.vm.value;

import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A procedure's source, with all that it needs to compile alone. This is what the store keeps; machine code is a cache.
 * It is immutable and holds no value, so closures, views and threads share it.
 */
public final class Definition {
    /** The version of the language that new definitions are written in. */
    public static final int LANGUAGE = 1;

    /** A free variable or link: one line of the wiring diagram. A link's name is the last word of its label. */
    public record Wire(String name, Type type, boolean location, boolean link) {}

    /** A link in the text: to {@code type} if there is one, and otherwise to whatever fills the slot {@code wire}. */
    public record Mark(
            int start, int end, int wire, @Nullable Type type) {}

    /** Where the text began when it was written; lines and columns count from 1. */
    public record Place(String file, int line, int column) {}

    /**
     * What the text can see around it.
     *
     * @param wires in order of first use
     * @param types the declared types and outer type parameters that the text names
     * @param variables the outer type parameters and witnesses in scope, which all these types may mention
     */
    public record Context(List<Wire> wires, List<Mark> marks, Map<String, Type> types, List<Type.Variable> variables) {
        /** How many slots a closure has. */
        public int slots() {
            return wires.size() + variables.size();
        }
    }

    private final String name;
    private final String text;
    private final Type.Proc signature;
    private final Context context;
    private final Place place;
    private final int language;
    private final Origins origins;

    /** The compiled code, once there is any. */
    public volatile @Nullable Entry compiled;

    public Definition(String name, String text, Type.Proc signature, Context context, Place place, int language) {
        this(name, text, signature, context, place, language, Origins.NONE);
    }

    public Definition(
            String name,
            String text,
            Type.Proc signature,
            Context context,
            Place place,
            int language,
            Origins origins) {
        this.name = name;
        this.text = text;
        this.signature = signature;
        this.context = context;
        this.place = place;
        this.language = language;
        this.origins = origins;
    }

    /** The declared name; empty for an anonymous procedure and for a whole program. */
    public String name() {
        return name;
    }

    /** A {@code proc} or {@code generator} declaration without its {@code in E}, a {@code proc} literal or a lambda. */
    public String text() {
        return text;
    }

    public boolean isGenerator() {
        return text.startsWith("generator")
                && text.length() > "generator".length()
                && !Spelling.continuesName(text.codePointAt("generator".length()));
    }

    public Type.Proc signature() {
        return signature;
    }

    public Context context() {
        return context;
    }

    public List<Wire> wires() {
        return context.wires();
    }

    public Place place() {
        return place;
    }

    public int language() {
        return language;
    }

    /** Which quotes wrote which parts of the text. */
    public Origins origins() {
        return origins;
    }

    /** The text as a source. Its links have the wires' names and types, and no targets. */
    public Source source() {
        List<Source.Placed> links = context.marks().stream()
                .map(mark -> new Source.Placed(mark.start(), mark.end(), outline(mark)))
                .toList();
        return new Source(text, links, Source.Form.CODE, origins, null);
    }

    private Link outline(Mark mark) {
        Type type = mark.type();
        if (type != null) {
            return Link.toType(TypeText.show(type), type);
        }
        Wire wire = wires().get(mark.wire());
        return new Link(wire.location() ? Link.Form.LOCATION : Link.Form.VALUE, wire.name(), wire.type(), Unit.VALUE);
    }

    /** The line of its file on which an offset in the text lay. */
    public int lineAt(int offset) {
        return place.line()
                + (int) text.chars()
                        .limit(Math.max(offset, 0))
                        .filter(c -> c == '\n')
                        .count();
    }
}
