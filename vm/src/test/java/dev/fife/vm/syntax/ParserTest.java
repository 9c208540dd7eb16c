package dev.fife.vm.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ParserTest {
    private static final String SAMPLE = """
            in lab type Tree[T: Ordered] = variant { leaf, node: struct { left: Tree[T], type: T?, `a b`: (int?)? } }
            type Counter = abstract[W] { zero: W
              next: proc(W) -> [string: (W, [W])] }
            in root.child("x") proc first[T](xs: [T],) -> T? { if xs.isEmpty() { none }
              else if let (a, _) = f(x: 1, in: 2) { xs[0]!.type?.b } else { return } }
            var total = -0xff + 1_000 * 2.5e-3 div t.0.1 /* a /* nested */ comment */
            for (k, v) in ["a": 1] { total += v; continue }
            while let x = xs.pop() { break }
            match shape { circle(r, _) => r; 1, -2 => "a ${x + "${y}"} \\${b}", n: int => { }
              _ => raise Late(days: [:]) }
            try { xs
              .map((a, b: int) => a ?? b) } catch e: Late { } catch { }
            finally { use root with a: int, b: [T] { open c = d { type([int]) as any } } }
            generator g(t: Type) { quote { proc $n(x: $t) { $(&v) = f($xs, $(l): x.$m); match x { $arms } } } }
            quote arg { a: 1 } == quote arm { $p => 0..<$n }
            """;

    private static Parsed parse(String text) {
        return Parser.parse(text, List.of());
    }

    private static String grouping(String text) {
        Parsed parsed = parse(text);
        assertThat(parsed.problems()).isEmpty();
        return parsed.program().statements().stream()
                .map(s -> grouping(text, s))
                .collect(Collectors.joining("; "));
    }

    private static String grouping(String text, Statement node) {
        if (node instanceof Expr.Binary binary) {
            return "(" + grouping(text, binary.left()) + " " + binary.operator() + " " + grouping(text, binary.right())
                    + ")";
        }
        if (node instanceof Expr.Unary unary) {
            return "(" + unary.operator() + grouping(text, unary.operand()) + ")";
        }
        if (node instanceof Expr.As as) {
            return "(" + grouping(text, as.value()) + " as T)";
        }
        return text.substring(node.at().start(), node.at().end());
    }

    private static List<String> problems(String text) {
        return parse(text).problems().stream()
                .map(p -> p.message() + " | " + p.label())
                .toList();
    }

    private static Object literal(String text) {
        assertThat(problems(text)).isEmpty();
        return ((Expr.Literal) parse(text).program().statements().get(0)).value();
    }

    @Test
    void everyFormParses() {
        assertThat(problems(SAMPLE)).isEmpty();
        assertThat(parse(SAMPLE).program().statements()).hasSize(10);
        assertThat(problems(SAMPLE.replace("\n", "\r\n"))).isEmpty();
    }

    @Test
    void operatorsGroupByPrecedence() {
        assertThat(grouping("a || b && c < d ?? e ?? f..g + h * -i.j as T"))
                .isEqualTo("(a || (b && (c < (d ?? (e ?? (f .. (g + (h * ((-i.j) as T)))))))))");
        assertThat(grouping("a - b - c | d & e")).isEqualTo("(((a - b) - c) | (d & e))");
        assertThat(grouping("-2.5.abs()")).isEqualTo("(-2.5.abs())");
    }

    @Test
    void aLineEndsAStatementUnlessItPlainlyGoesOn() {
        assertThat(grouping("a\n-b\n(c)\n[d]")).isEqualTo("a; (-b); (c); [d]");
        assertThat(grouping("a +\nb")).isEqualTo("(a + b)");
        assertThat(grouping("f(a\n+ b)\n.c")).isEqualTo("f(a\n+ b)\n.c");
    }

    @Test
    void literalsHaveTheirValues() {
        assertThat(literal("-9223372036854775808")).isEqualTo(Long.MIN_VALUE);
        assertThat(literal("0xFE")).isEqualTo(254L);
        assertThat(literal("1e3")).isEqualTo(1000.0);
        assertThat(literal("\"a\\n\\u{1F427}$x\\${\"")).isEqualTo("a\n🐧$x${");
        assertThat(literal("\"\"\"a\r\n \"b\"\"\"\"")).isEqualTo("a\n \"b\"");
        assertThat(literal("\"\"\"\n    a\n      b\n    \"\"\"")).isEqualTo("a\n  b");
    }

    @Test
    void aLinkIsNeverLookedInto() {
        Parsed parsed = Parser.parse("f(@\"/*(, 1)", List.of(new Span(2, 7)));
        assertThat(parsed.problems()).isEmpty();
        Expr.Call call = (Expr.Call) parsed.program().statements().get(0);
        assertThat(call.arguments().get(0).value()).isEqualTo(new Expr.Linked(new Span(2, 7), 0));
    }

    @Test
    void aHoleBelongsToTheInnermostQuoteAndKnowsItsPlace() {
        Parsed parsed = parse(
                "quote { $a; let $b: $c = f($d, [$e], 1 + $f); match x { $g; $h => quote { $i + $($j) } } }; $($k)");
        Expr.Quote quote = (Expr.Quote) parsed.program().statements().get(0);
        assertThat(quote.holes())
                .extracting(site -> site.place().name())
                .containsExactly(
                        "STATEMENT",
                        "NAME",
                        "TYPE",
                        "ARGUMENT",
                        "ELEMENT",
                        "EXPRESSION",
                        "ARM",
                        "PATTERN",
                        "EXPRESSION");
        assertThat(parsed.holes()).hasSize(1);
    }

    @Test
    void halfTypedCodeKeepsItsTree() {
        Parsed parsed = parse("print(p.\nlet y = 1");
        assertThat(parsed.problems()).hasSize(1);
        Expr.Call call = (Expr.Call) parsed.program().statements().get(0);
        assertThat(((Expr.Member) call.arguments().get(0).value()).name())
                .isEqualTo(new Identifier(new Span(8, 8), "", null));
        assertThat(parsed.program().statements().get(1)).isInstanceOf(Statement.Let.class);
    }

    @Test
    void eachMistakeIsReportedOnce() {
        assertThat(problems("let a = (1 + \nlet b = [1 2]\nlet = 3\nf(1]\nlet c = \"x\nx}"))
                .containsExactly(
                        "expected an expression after `+` | ",
                        "expected `,`, found `2` | ",
                        "expected a name, found `=` | ",
                        "expected `)`, found `]` | to close the `(` before it",
                        "this string is never closed | end it with `\"`, or use `\"\"\"` for several lines",
                        "this `}` closes nothing | remove it, or add its partner");
    }

    @Test
    void indentationShowsWhichBraceIsUnclosed() {
        String text = "proc f() {\n  if a {\n    b\n}\nf()";
        assertThat(parse(text).problems()).extracting(p -> p.at().start()).containsExactly(text.indexOf("a {") + 2);
    }

    @Test
    void habitsFromOtherLanguagesGetOneHintEach() {
        assertThat(problems("""
                function f(x: int) { x }
                const a = b and c
                print(“hi”)
                i++
                for (let i = 0; i < 3; i++) { }
                if a = 1 { }
                let xs: int[] = []
                # comment
                let x = a ? b : c
                """))
                .containsExactly(
                        "Fife has no `function` | write `proc`",
                        "Fife has no `const` | write `let`",
                        "curly quotes (“) cannot enclose a string | use straight quotes: \"hi\"",
                        "Fife has no `++` | write `+= 1`",
                        "the head of a `for` takes no brackets | write `for x in xs` or `for i in 0..<n`",
                        "`=` assigns, and gives no condition | compare with `==`",
                        "a list type has its element inside the brackets | write `[T]`",
                        "`#` does not start a comment | use `//`",
                        "expected the end of the statement, found `?` | choose with `if condition { a } else { b }`, or give a fallback with `??`");
    }

    @Test
    void deepCodeMeetsAStatedLimit() {
        assertThat(problems("(".repeat(4_000) + "1" + ")".repeat(4_000))).isEmpty();
        for (String opener : List.of("(", "-", "x => ", "proc f() {", "let x: [", "\"${", "$(", "quote {")) {
            assertThat(problems(opener.repeat(12_000))).as(opener).isNotEmpty();
        }
        assertThat(problems("[".repeat(6_000)).get(0)).startsWith("the code is nested more than 5,000 levels deep");
        assertThat(problems("1" + "+1".repeat(60_000)).get(0)).startsWith("more than 50,000 operations");
    }

    @Test
    void mutatedTextAlwaysGivesATreeWithSoundSpans() throws ReflectiveOperationException {
        Random random = new Random(7);
        for (int round = 0; round < Integer.getInteger("fife.rounds", 1_500); round++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int from = random.nextInt(SAMPLE.length() - 8);
                text.replace(at, at + random.nextInt(12), SAMPLE.substring(from, from + random.nextInt(8)));
            }
            String mutated = text.substring(0, round % 3 == 0 ? random.nextInt(text.length()) : text.length());
            Parsed parsed = parse(mutated);
            List<Span> spans = new ArrayList<>();
            collect(parsed, spans);
            assertThat(spans)
                    .as(mutated)
                    .allMatch(s -> 0 <= s.start() && s.start() <= s.end() && s.end() <= mutated.length());
            parsed.problems().forEach(problem -> Report.render(problem, mutated, "f", 1, 1));
        }
    }

    private static void collect(Object node, List<Span> spans) throws ReflectiveOperationException {
        if (node instanceof Span span) {
            spans.add(span);
        } else if (node instanceof List<?> list) {
            for (Object element : list) {
                collect(element, spans);
            }
        } else if (node instanceof Record) {
            for (RecordComponent component : COMPONENTS.get(node.getClass())) {
                collect(component.getAccessor().invoke(node), spans);
            }
        }
    }

    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    @Test
    void aReportShowsThePlaceAndWhatToDo() {
        Problem problem = new Problem(new Span(12, 16), "Person has no field `nmae`", "did you mean `name`?");
        assertThat(Report.render(problem.with(null, "a note"), "x\n  print(p.nmae)\n", "report.fife", 2, 1))
                .isEqualTo("""
                error: Person has no field `nmae`
                 --> report.fife:3:11
                  |
                3 |   print(p.nmae)
                  |           ^^^^ did you mean `name`?
                  = a note""");
    }

    @Test
    void onlyANearNameIsSuggested() {
        assertThat(Suggestions.closest("nmae", List.of("age", "name"))).isEqualTo("name");
        assertThat(Suggestions.closest("Titel", List.of("Title", "Name"))).isEqualTo("Title");
        assertThat(Suggestions.closest("x", List.of("y"))).isNull();
    }
}
