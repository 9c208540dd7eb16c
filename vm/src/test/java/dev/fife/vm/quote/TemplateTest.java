package dev.fife.vm.quote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Parsed;
import dev.fife.vm.syntax.Parser;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.Origins;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Tuple;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplateTest {
    private final Run run = new Run(null, null, null);

    private Source quote(String text, Any... holes) {
        Parsed parsed = Parser.parse(text, List.of());
        assertThat(parsed.problems()).isEmpty();
        Template template = new Template(
                Source.of(text),
                (Expr.Quote) parsed.program().statements().get(0),
                new Definition.Place("a.fife", 3, 9));
        return Template.fill(run, template, Tuple.of(), Tuple.of((Object[]) holes));
    }

    private Any code(String text) {
        return Any.of(Type.SOURCE, Source.of(text));
    }

    private Any codes(String... texts) {
        ListValue list = new ListValue(Type.SOURCE);
        Stream.of(texts).map(Source::of).forEach(list::add);
        return Any.of(new Type.ListOf(Type.SOURCE), list);
    }

    @Test
    void codeIsBracketedOnlyWhereItWouldFallApart() {
        assertThat(quote("quote { $a * $b + $c }", code("1 * 2"), code("3 + 4"), code("f(5)"))
                        .text())
                .isEqualTo("1 * 2 * (3 + 4) + f(5)");
        assertThat(quote("quote { $a.size() }", code("x ?? y")).text()).isEqualTo("(x ?? y).size()");
        assertThat(quote("quote { 1 + $a }", code("2 // two")).text()).isEqualTo("1 + {\n2 // two\n}");
    }

    @Test
    void aListIsJoinedAsItsPlaceNeeds() {
        assertThat(quote("quote { $a; f($b, $c, [$d]) }", codes("x", "y"), codes(), codes("1", "2"), codes())
                        .text())
                .isEqualTo("x\ny; f( 1, 2, [])");
    }

    @Test
    void codeCannotReachOutOfItsHole() {
        assertThatThrownBy(() -> quote("quote { f($a) }", code("1); g(2"))).hasMessageStartingWith("Compile");
        assertThatThrownBy(() -> quote("quote { x.$a }", Any.of(Type.STRING, "y")))
                .hasMessage(
                        "WrongType: the hole `$a` needs a name, such as `Name(\"x\")`, but holds a value of type string");
        assertThat(quote("quote { x.$a }", Any.of(Type.NAME, new Name("a`); b")))
                        .text())
                .isEqualTo("x.`a\\`); b`");
    }

    @Test
    void originsSurviveLayoutAndStorage() {
        Generation.calling(run, "b.fife", 9);
        Generation.enter(run, "inner", Tuple.of("n"), Tuple.of(Any.of(Type.INT, 3L)));
        Source inner = quote("quote { let a = 1\n        a + missing }");
        Generation.leave(run);
        Source outer = Typesetting.tidy(quote("quote { proc() { $b } }", Any.of(Type.SOURCE, inner)));
        assertThat(outer.text()).isEqualTo("proc() {\n  let a = 1\n  a + missing\n}");
        Origins stored = Origins.decode(outer.origins().encode());
        assertThat(Lineage.describe(Lineage.of(stored, outer.text().indexOf("missing"))))
                .containsExactly(
                        "written by the quote at a.fife:4:13: a + missing", "in inner(n: 3), called at b.fife:9");
    }

    @Test
    void freshVariablesGetShortNamesThatAreNotTaken() {
        Any name = Any.of(Type.NAME, FreshNames.create("x"));
        assertThat(Typesetting.tidy(quote("quote { let $n = x_1; $n }", name, name))
                        .text())
                .isEqualTo("let x_2 = x_1; x_2");
        assertThat(Typesetting.tidy(quote("quote { in root let $n = 1 }", name)).text())
                .contains("`x#");
    }
}
