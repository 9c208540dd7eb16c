package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a page needs to ask for a value of some type.
 *
 * @param entry what the form starts with, if a value is being edited
 * @param fitting stored values of the type
 */
public record Form(Shape shape, @Nullable Entry entry, List<Choice> fitting) {
    private static final Set<Type> SCALARS =
            Set.of(Type.INT, Type.REAL, Type.BOOL, Type.STRING, Type.DATE, Type.DATETIME);
    private static final int DEPTH = 3;
    private static final int MOST_CHOICES = 200;
    private static final int LONGEST_TEXT = 100_000;

    /**
     * A type, unfolded as deep as a form goes. Its kind is {@code code} where only an expression will do.
     *
     * @param parts a struct's fields, a variant's branches, or an optional's content
     * @param token a link to a struct or variant type, through which a value is built
     */
    public record Shape(
            String kind,
            String type,
            List<Part> parts,
            @Nullable String token) {}

    /** A branch without a payload has no shape. */
    public record Part(String name, @Nullable Shape shape) {}

    /**
     * The content of a form.
     *
     * @param text a scalar's text, a branch's name, or {@code none} or {@code some}
     * @param code a link that stands for a value which a form would only copy
     */
    public record Entry(
            String text, Map<String, Entry> parts, @Nullable String code) {}

    public record Choice(String path, String token) {}

    /** A form for a new value, or one that starts from {@code value}. */
    public static Form of(
            Type type, @Nullable Object value, List<Bindings.Named> stored, Function<Link, String> tokens) {
        Shape shape = shapeOf(type, 0, tokens);
        return new Form(
                shape, value == null ? null : entryOf(shape, type, value, tokens), choices(type, stored, tokens));
    }

    /** Whether a value of one type is accepted where another is expected. */
    public static boolean fits(Type given, Type expected) {
        Type wanted = Types.resolve(expected);
        return Types.equivalent(given, expected)
                || wanted == Type.ANY
                || (wanted == Type.REAL && Types.resolve(given) == Type.INT)
                || (wanted instanceof Type.Optional optional && fits(given, optional.content()));
    }

    private static Shape shapeOf(Type type, int depth, Function<Link, String> tokens) {
        Type resolved = Types.resolve(type);
        String name = Glimpse.cut(TypeText.show(type), 80);
        if (resolved instanceof Type.Basic && SCALARS.contains(resolved)) {
            return new Shape(Content.kindOf(type), name, List.of(), null);
        }
        if (resolved instanceof Type.Optional optional
                && !(Types.resolve(optional.content()) instanceof Type.Optional)) {
            Part content = new Part("some", shapeOf(optional.content(), depth, tokens));
            return new Shape("optional", name, List.of(content), null);
        }
        if (depth >= DEPTH || !(resolved instanceof Type.Struct || resolved instanceof Type.Variant)) {
            return new Shape("code", name, List.of(), null);
        }
        List<Part> parts = new ArrayList<>();
        for (Field field : Objects.requireNonNull(Types.fields(type)).declared()) {
            // A struct inside a struct is nearly always one that exists already, so it is asked for as a link.
            int below = holdsStruct(field.type()) && resolved instanceof Type.Struct ? DEPTH : depth + 1;
            parts.add(new Part(field.name(), field.type() == Type.UNIT ? null : shapeOf(field.type(), below, tokens)));
        }
        return new Shape(Content.kindOf(type), name, parts, tokens.apply(Link.toType(Glimpse.cut(name, 24), type)));
    }

    private static boolean holdsStruct(Type type) {
        Type resolved = Types.resolve(type);
        return resolved instanceof Type.Struct
                || (resolved instanceof Type.Optional optional && holdsStruct(optional.content()));
    }

    private static Entry entryOf(Shape shape, Type type, Object value, Function<Link, String> tokens) {
        Type resolved = Types.resolve(type);
        if (shape.kind().equals("optional")) {
            Field content = new Field("some", ((Type.Optional) resolved).content());
            return value == None.NONE
                    ? new Entry("none", Map.of(), null)
                    : branchEntry(shape, content, None.content(value), tokens);
        }
        if (shape.kind().equals("variant")) {
            Fields branches = ((Type.Variant) resolved).branches();
            return branchEntry(shape, branches.at(((Variant) value).tag()), ((Variant) value).payload(), tokens);
        }
        if (resolved instanceof Type.Basic && SCALARS.contains(resolved) && survivesAForm(value)) {
            return new Entry(value.toString(), Map.of(), null);
        }
        String label = value instanceof Tuple ? Glimpse.of(Content.of(type, value)) : "present value";
        return new Entry("", Map.of(), tokens.apply(new Link(Link.Form.VALUE, Glimpse.cut(label, 24), type, value)));
    }

    /** A browser's controls drop carriage returns and fractions of a second, and have no infinity. */
    private static boolean survivesAForm(Object scalar) {
        if (scalar instanceof String text) {
            return text.length() <= LONGEST_TEXT && text.indexOf('\r') < 0;
        } else if (scalar instanceof LocalDateTime time) {
            return time.equals(time.withNano(0));
        }
        return !(scalar instanceof Double real) || Double.isFinite(real);
    }

    private static Entry branchEntry(Shape shape, Field branch, Object payload, Function<Link, String> tokens) {
        for (Part part : shape.parts()) {
            if (part.name().equals(branch.name()) && part.shape() != null) {
                Entry inner = entryOf(part.shape(), branch.type(), payload, tokens);
                return new Entry(branch.name(), Map.of(branch.name(), inner), null);
            }
        }
        return new Entry(branch.name(), Map.of(), null);
    }

    /** Bindings that fit, and then, for a struct type, the elements of stored lists that do. */
    private static List<Choice> choices(Type type, List<Bindings.Named> stored, Function<Link, String> tokens) {
        List<Choice> choices = new ArrayList<>();
        stored.stream()
                .filter(named -> fits(named.subject().type(), type))
                .limit(MOST_CHOICES)
                .forEach(named -> choices.add(
                        new Choice(named.path(), tokens.apply(named.subject().valueLink()))));
        for (Bindings.Named named : holdsStruct(type) ? stored : List.<Bindings.Named>of()) {
            if (Types.resolve(named.subject().type()) instanceof Type.ListOf list && fits(list.element(), type)) {
                for (Subject element : Parts.of(named.subject()).slice(0, MOST_CHOICES - choices.size())) {
                    String path = named.path() + "[" + element.name() + "]  " + Glimpse.of(element.content());
                    choices.add(new Choice(Glimpse.cut(path, 70), tokens.apply(element.valueLink())));
                }
            }
        }
        return choices;
    }
}
