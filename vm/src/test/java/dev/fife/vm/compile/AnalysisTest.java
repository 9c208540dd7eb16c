package dev.fife.vm.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.check.Completions;
import dev.fife.vm.library.Core;
import dev.fife.vm.library.Library;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Console;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

final class AnalysisTest {
    private static final String PERSON = """
            type Person = struct { name: string, age: int }
            let ada = Person(name: "Ada", age: 36)
            """;

    private int caret;

    /** Analyses a text in which a bar marks the caret. */
    private Analysis analyse(String marked) {
        Library library = new Library();
        Core.addTo(library);
        Compiler compiler = new Compiler(library);
        caret = marked.indexOf('|');
        Run run = new Run(compiler, new Env(), Console.SILENT);
        return compiler.analyse(Source.of(marked.replace("|", "")), new Definition.Place("test", 1, 1), run);
    }

    private List<String> completions(String marked) {
        Analysis analysis = analyse(marked);
        return analysis.completions(caret).stream()
                .map(Completions.Completion::name)
                .toList();
    }

    @Test
    void aHalfTypedMemberOffersFieldsAndMethods() {
        assertThat(completions(PERSON + "ada.|")).containsExactly("name", "age");
        assertThat(completions(PERSON + "[ada].map(p => p.name.|)"))
                .contains("upper")
                .doesNotContain("add");
        assertThat(completions("type Shape = variant { dot, circle: real }\nShape.|"))
                .containsExactly("dot", "circle");
    }

    @Test
    void whatFitsTheExpectedTypeComesFirst() {
        assertThat(completions(PERSON + "let n: int = ada.|")).containsExactly("age", "name");
        assertThat(completions(PERSON + "let count = 1\nproc show(p: Person) {}\nshow(x|)")
                        .subList(0, 2))
                .containsExactlyInAnyOrder("ada", "Person");
    }

    @Test
    void onlyNamesInScopeAreOffered() {
        assertThat(completions("let before = 1\nproc f(inner: int) { let deep = 2 }\nb|\nlet after = 2"))
                .contains("before", "f", "print")
                .doesNotContain("inner", "deep", "after");
    }

    @Test
    void hoveringShowsTypesAndTheLibrarysWords() {
        assertThat(analyse(PERSON + "[ada].map(p => |p.age)").hover(caret).text())
                .isEqualTo("p: Person");
        assertThat(analyse(PERSON + "let p: Per|son = ada").hover(caret).text())
                .isEqualTo("type Person = struct { name: string, age: int }");
        assertThat(analyse("[1].si|ze()").hover(caret).doc()).isNotEmpty();
    }

    @Test
    void aNameLeadsToItsDeclaration() {
        int declared = PERSON.indexOf("ada");
        assertThat(analyse(PERSON + "print(a|da)").definition(caret)).isEqualTo(new Span(declared, declared + 3));
        assertThat(analyse(PERSON + "ada.a|ge").definition(caret).start()).isEqualTo(PERSON.indexOf("age"));
    }

    @Test
    void anEmptyPlaceKnowsTheTypeThatItNeeds() {
        assertThat(analyse("let d: date = |").expected(caret)).isEqualTo(Type.DATE);
        assertThat(analyse("let e = quote { 1 }\nquote { if |$e { 1 } }").expected(caret))
                .isEqualTo(Type.BOOL);
    }
}
