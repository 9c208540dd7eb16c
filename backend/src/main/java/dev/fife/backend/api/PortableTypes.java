package dev.fife.backend.api;

import dev.fife.backend.http.Call;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Link;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes types for a program that may be run on another store: with {@code @} paths wherever there are any. */
final class PortableTypes {
    private final Session session;
    private final Call call;
    private final List<StorePath.Bound> declared;

    PortableTypes(Session session, Call call) {
        this.session = session;
        this.call = call;
        this.declared = StorePath.under(session.root()).stream()
                .filter(bound -> bound.cell().role() == Cell.Role.TYPE)
                .toList();
    }

    String reference(Type type) {
        return text(type, null, "");
    }

    /** A declaration of the same structure, one field to a line, in which the type's own name means the new one. */
    String declaration(String name, Type type) {
        boolean variant = Types.resolve(type) instanceof Type.Variant;
        StringBuilder out = new StringBuilder("type " + name + " = " + (variant ? "variant" : "struct") + " {\n");
        for (Field field : Objects.requireNonNull(Types.fields(type)).declared()) {
            String content = variant && field.type() == Type.UNIT ? "" : ": " + text(field.type(), type, name);
            out.append("  ").append(Spelling.name(field.name())).append(content).append(",\n");
        }
        return out.append("}").toString();
    }

    private String text(Type type, @Nullable Type self, String name) {
        Map<Type, Type> spelt = new IdentityHashMap<>();
        return TypeText.show(Types.replace(type, node -> {
            if (self != null && Types.equivalent(node, self)) {
                return verbatim(name);
            }
            return node instanceof Type.Named named ? spelt.computeIfAbsent(node, each -> verbatim(link(named))) : null;
        }));
    }

    private String link(Type.Named type) {
        Optional<StorePath.Bound> bound = declared.stream()
                .filter(each -> Types.equivalent((Type) each.cell().get(), type))
                .min(Comparator.comparing(each -> !each.path().name().equals(type.name())));
        if (bound.isPresent()) {
            return "@" + bound.get().path();
        }
        boolean recursive = Types.parts(Types.resolve(type)).stream()
                .anyMatch(part -> Types.mentions(part, node -> Types.equivalent(node, type)));
        return recursive ? Refs.token(session, Link.toType(type.name(), type), call) : reference(type.body());
    }

    /** An opaque type is shown as just its name. */
    private static Type verbatim(String text) {
        return new Type.Opaque(text, text, Type.UNIT);
    }
}
