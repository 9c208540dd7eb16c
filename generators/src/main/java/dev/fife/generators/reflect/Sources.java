package dev.fife.generators.reflect;

import dev.fife.vm.compile.CompileFailure;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.library.Provides;
import dev.fife.vm.quote.FreshNames;
import dev.fife.vm.quote.Typesetting;
import dev.fife.vm.syntax.Parser;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.List;

/** Between text, source and values. */
public final class Sources {

    private Sources() {}

    @Provides(
            value = "eval(code: source) -> any",
            doc = "Compiles and runs code, and gives its value. Raises `Compile` if it is wrong.")
    public static Any eval(Run run, Source code) {
        if (code.form() != Source.Form.CODE) {
            String form = code.form() == Source.Form.ARM ? "`quote arm`" : "`quote arg`";
            throw Fault.COMPILE.raise("a " + form + " cannot run alone: it only fills a hole");
        }
        try {
            return ((Compiler) run.host()).evaluate(code, run);
        } catch (CompileFailure failure) {
            throw failure.asFault();
        }
    }

    @Provides(
            value = "parse(text: string) -> source",
            doc = "Reads a string as code, resolving no `@` paths. Raises `Compile` if it is not well formed.")
    public static Source parse(String text) {
        Source source = Source.of(text);
        List<Problem> problems = Parser.parse(text, List.of()).problems();
        if (!problems.isEmpty()) {
            throw new CompileFailure(problems, source, new Definition.Place("parsed text", 1, 1)).asFault();
        }
        return source;
    }

    @Provides(value = ".text(code: source) -> string", doc = "The code, laid out for reading.")
    public static String text(Source code) {
        return Typesetting.readable(code).text();
    }

    @Provides(
            value = "Name(text: string) -> Name",
            doc = "A name for a hole: of a variable, a field, a label or a branch.")
    public static Name name(String text) {
        return new Name(text);
    }

    @Provides(value = "freshName(stem: string) -> Name", doc = "A name that clashes with no other.")
    public static Name freshName(String stem) {
        return FreshNames.create(stem);
    }

    @Provides(value = ".text(name: Name) -> string", doc = "The name as a string.")
    public static String text(Name name) {
        return name.text();
    }
}
