package dev.fife.vm.compile;

import dev.fife.vm.check.Checked;
import dev.fife.vm.check.Checking;
import dev.fife.vm.check.Prelude;
import dev.fife.vm.jvm.Machine;
import dev.fife.vm.library.Library;
import dev.fife.vm.quote.Provenance;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Entry;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Host;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.List;
import java.util.Map;

/** Compiles programs and stored procedures against one library. Any number of threads may share it. */
public final class Compiler implements Host {
    private final Prelude prelude;
    private final StandardEnvironment standard;
    private final EvalCache evaluated = new EvalCache();

    public Compiler(Library library) {
        this.prelude = new Prelude(library);
        this.standard = new StandardEnvironment(prelude);
    }

    public Prelude prelude() {
        return prelude;
    }

    public Program compile(Source source, Definition.Place place, Run run) {
        return compile(source, place, run, Map.of());
    }

    /**
     * @param names what the program can use as if it had declared them
     * @throws CompileFailure if the program has problems
     */
    public Program compile(Source source, Definition.Place place, Run run, Map<String, Link> names) {
        return new Expansion(source, place, names, prelude, run).load();
    }

    /**
     * Runs generated code, compiling it only if it has not been lately.
     *
     * @throws CompileFailure if it has problems
     */
    public Any evaluate(Source source, Run run) {
        Program program =
                evaluated.program(source, laidOut -> new Expansion(laidOut, Reports.GENERATED, Map.of(), prelude, run));
        Object value = program.run(run);
        Any provenance = source.provenance();
        return Any.of(program.type(), provenance == null ? value : Provenance.mark(value, provenance));
    }

    public Analysis analyse(Source source, Definition.Place place, Run run) {
        return analyse(source, place, run, Map.of());
    }

    /** Checks a program, however broken, running only its compile-time holes. */
    public Analysis analyse(Source source, Definition.Place place, Run run, Map<String, Link> names) {
        return new Analysis(new Expansion(source, place, names, prelude, run), place, prelude);
    }

    /** Raises {@code Compile} if the text does not check against the definition's own signature and wires. */
    @Override
    public Entry compile(Definition definition) {
        Entry known = definition.compiled;
        if (known != null) {
            return known;
        }
        if (definition.language() > Definition.LANGUAGE) {
            throw Fault.COMPILE.raise("a stored procedure is written in version " + definition.language()
                    + " of the language, which is newer than this Fife");
        }
        Checked checked = Checking.stored(definition, prelude);
        if (!checked.problems().isEmpty()) {
            throw Fault.COMPILE.raise("a stored procedure does not check:\n"
                    + new CompileFailure(checked.problems(), checked.source(), definition.place()).getMessage());
        }
        return Machine.load(checked.procedure());
    }

    /** One mark for every place in a definition's text that names a wire or a type from outside, in order. */
    public List<Definition.Mark> uses(Definition definition) {
        return Checking.uses(definition, prelude);
    }

    @Override
    public Env standard() {
        return standard.env();
    }

    @Override
    public Closure libraryProcedure(String name) {
        return standard.procedure(name);
    }
}
