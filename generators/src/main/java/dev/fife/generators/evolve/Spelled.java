package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;

/** Types as generated code writes them: declared ones as links, and the rest by their structure. */
final class Spelled {
    private Spelled() {}

    static String label(Type type) {
        Type shape = Types.resolve(type);
        if (type instanceof Type.Named || Types.fields(shape) == null) {
            return TypeText.show(type);
        }
        return shape instanceof Type.Variant ? "Variant" : "Struct";
    }

    static Source link(Type type) {
        return new SourceBuilder().link(Link.toType(label(type), type)).build();
    }

    static Source type(Type type) {
        SourceBuilder out = new SourceBuilder();
        if (type instanceof Type.Basic basic) {
            out.text(basic.spelling());
        } else if (type instanceof Type.Optional optional) {
            boolean nested = optional.content() instanceof Type.Optional;
            out.text(nested ? "(" : "").source(type(optional.content())).text(nested ? ")?" : "?");
        } else if (type instanceof Type.ListOf list) {
            out.text("[").source(type(list.element())).text("]");
        } else if (type instanceof Type.MapOf map) {
            out.text("[")
                    .source(type(map.key()))
                    .text(": ")
                    .source(type(map.value()))
                    .text("]");
        } else {
            return link(type);
        }
        return out.build();
    }
}
