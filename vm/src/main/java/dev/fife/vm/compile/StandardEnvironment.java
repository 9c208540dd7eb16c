package dev.fife.vm.compile;

import dev.fife.vm.check.Prelude;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The library as values. Each is made when it is first needed, since most programs only call the library. */
final class StandardEnvironment {
    private final Prelude prelude;
    private final Map<String, Closure> procedures = new ConcurrentHashMap<>();
    private @Nullable Env env;

    StandardEnvironment(Prelude prelude) {
        this.prelude = prelude;
    }

    Closure procedure(String name) {
        Closure known = procedures.get(name);
        return known != null
                ? known
                : procedures.computeIfAbsent(
                        name, key -> new Builtin(key).adopt(new Closure(prelude.definition(key), new Object[0])));
    }

    synchronized Env env() {
        if (env == null) {
            Env all = new Env();
            prelude.types().forEach((name, type) -> all.fill(name, cell(name, Cell.Role.TYPE, Type.TYPE, type)));
            for (String name : prelude.procedureNames()) {
                Closure procedure = procedure(name);
                Cell.Role role = prelude.isGenerator(name) ? Cell.Role.GENERATOR : Cell.Role.PROCEDURE;
                all.fill(name, cell(name, role, procedure.definition().signature(), procedure));
            }
            env = new Builtin("").adopt(all);
        }
        return env;
    }

    private static Cell cell(String name, Cell.Role role, Type type, Object value) {
        return new Builtin(name).adopt(new Cell(role, type, value));
    }
}
