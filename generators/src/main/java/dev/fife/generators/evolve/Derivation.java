package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.check.Checked;
import dev.fife.vm.check.Checking;
import dev.fife.vm.check.Prelude;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user's procedure, with what it is given and what it then gives. */
record Derivation(String name, Closure procedure, Input input, Type result) {
    enum Input {
        /** The old struct or variant. */
        WHOLE,
        PAYLOAD,
        NOTHING
    }

    /** Null if the procedure cannot be called with such an argument. */
    static @Nullable Derivation taking(String name, Closure procedure, Input input, Type argument, Run run) {
        Derivation untyped = new Derivation(name, procedure, input, Type.UNKNOWN);
        Source call = new SourceBuilder()
                .text("(old: ")
                .link(Link.toType("Old", argument))
                .text(") => ")
                .source(untyped.call("old"))
                .build();
        Prelude prelude = ((Compiler) run.host()).prelude();
        Checked checked = Checking.program(call, Checking.parse(call), Converter.PLACE, Map.of(), prelude, run);
        return checked.problems().isEmpty()
                        && checked.procedure().definition().signature().result() instanceof Type.Proc caller
                ? new Derivation(name, procedure, input, caller.result())
                : null;
    }

    static Type.Proc typeOf(Closure procedure) {
        return (Type.Proc) procedure.close(procedure.definition().signature());
    }

    Source call(String argument) {
        return new SourceBuilder()
                .link(new Link(Link.Form.VALUE, Spelling.name(name), typeOf(procedure), procedure))
                .text(input == Input.NOTHING ? "()" : "(" + argument + ")")
                .build();
    }
}
