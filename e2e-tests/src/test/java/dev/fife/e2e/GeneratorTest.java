package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

class GeneratorTest extends BrowserTest {
    private void openEditor(String name) {
        visit("#page=generator");
        field("Generator name").fill(name);
    }

    private void type(String label, String text) {
        field(label).focus();
        page.keyboard().insertText(text);
    }

    private Locator code() {
        return field("Generated code");
    }

    private Locator trial() {
        return find(AriaRole.LOG, "Trial");
    }

    @Test
    void aProcedureIsGeneratedFromAnExpressionThatTheUserTypes() {
        given("in root proc f(x: real) -> real { x * 10 }");
        String revision =
                server.call("GET", "/api/session", null).get("revision").asText();
        openEditor("formula");
        type("Prelude", "let typed = parse(ask(\"An expression in x\"))");
        type("Result", "proc(x: real) -> real { ");
        typeLink("std.sin");
        page.keyboard().insertText("(x) + ");
        typeLink("f");
        page.keyboard().insertText("(x) * $typed }");
        assertThat(field("Result").locator(".chip")).hasText(new String[] {"Lsin", "Lf", "Gtyped"});

        button("Generate").click();
        field("An expression in x").fill("x + 1");
        button("Answer").click();
        assertThat(code()).hasText("proc(x: real) -> real { Lsin(x) + Lf(x) * (x + 1) }");
        code().getByText("1", new Locator.GetByTextOptions().setExact(true)).hover();
        assertThat(field("Result").locator(".chip.pointed-hole")).hasText("Gtyped");
        assertThat(trial().locator(".caption")).containsText("through the hole $typed, in formula()");
        button("Evaluate").click();
        assertThat(pane()).containsText("proc(real) -> real");
        screenshot("generator-formula");
        assertAccessible();
        org.assertj.core.api.Assertions.assertThat(
                        server.call("GET", "/api/session", null).get("revision").asText())
                .isEqualTo(revision);

        button("Keep…").click();
        field("Name of the result").fill("g");
        button("Keep").click();
        assertThat(treeItem("g")).isVisible();
        expect("print((@g(2.0) - sin(2.0)).fixed(1))", "60.0");
    }

    @Test
    void naturalJoinIsBuiltWithSubGeneratorsForItsTypes() {
        given("""
                in root type Pet = struct { pet: string, owner: int }
                in root type Owner = struct { owner: int, name: string }
                """);
        openEditor("join");
        type("Parameters", "a: Type, b: Type");
        type("Prelude", """
                let names = a.fields().map(f => f.name)
                let common = b.fields().filter(f => names.contains(f.name))
                let added = b.fields().filter(f => !names.contains(f.name))""");
        type("Result", """
                proc(left: [$a], right: [$b]) -> [$(structType(a.fields() + added))] {
                  left.flatMap(l => right.filter(r => true).map(r => struct {
                    $(a.fields().map(f => quote arg { $(Name(f.name)): l.$(Name(f.name)) })),
                    $(added.map(f => quote arg { $(Name(f.name)): r.$(Name(f.name)) }))
                  }))
                }""");
        assertThat(field("Result").locator(".hole")).hasCount(5);

        field("Result").getByText("true").dblclick();
        button("Sub-generator").click();
        assertThat(field("Result of sub-generator 1")).hasText("true");
        type(
                "Prelude of sub-generator 1",
                "let tests = common.map(f => quote { l.$(Name(f.name)) == r.$(Name(f.name)) })");
        retype("Result of sub-generator 1", "[$tests].all(t => t)");
        field("Result of sub-generator 1").locator(".hole").click();
        assertThat(field("Result of sub-generator 2")).hasText("tests");
        button("Close this sub-generator").last().click();

        treeItem("Pet").dragTo(field("Value of a"));
        assertThat(field("Value of a")).hasText("TPet");
        type("Value of b", "");
        typeLink("Owner");
        button("Generate").click();
        assertThat(code()).containsText("proc(left: [TPet], right: [TOwner])");
        assertThat(code()).containsText("[l.owner == r.owner].all(t => t)");
        // The first two belong to lambdas' arrows.
        code().getByText("=", new Locator.GetByTextOptions().setExact(true))
                .nth(2)
                .hover();
        assertThat(field("Prelude of sub-generator 1").locator(".pointed-quote").first())
                .isVisible();
        screenshot("generator-join");

        button("Save").click();
        assertThat(treeItem("join")).isVisible();
        expect("""
                let rows = $(@join(type(@Pet), type(@Owner)))([@Pet(pet: "cat", owner: 1)], [@Owner(owner: 2, name: "Alan"), @Owner(owner: 1, name: "Ada")])
                print(rows)""", "[{pet: \"cat\", owner: 1, name: \"Ada\"}]");
    }

    @Test
    void mistakesShowInTheirFieldsAndLeadBackToThem() {
        openEditor("broken");
        type("Result", "if 1 { 2 } else { 3 }");
        assertThat(field("Result").locator(".cm-lintRange-error")).hasText("1");
        retype("Result", "if $(quote { missing }) { 2 } else { 3 }");
        field("Result").locator(".hole").hover();
        assertThat(page.locator(".explanation")).containsText("needs code of type bool");
        button("Generate").click();
        button("Evaluate").click();
        assertThat(trial()).containsText("unknown name `missing`");
        trial().locator(".place").first().click();
        assertThat(field("Result of sub-generator 1")).isFocused();
    }

    @Test
    void aTrialChangesNothingAndItsOwnValuesCanBeOpened() {
        given("in root var count = 0");
        openEditor("counter");
        type("Prelude", "let seen = [\"first\"]");
        type("Result", "@count += 1; $seen.size()");
        button("Generate").click();
        code().locator(".chip").last().click();
        assertThat(pane()).containsText("first");
        button("Evaluate").click();
        assertThat(trial().locator(".changes")).containsText("count");
        expect("print(@count)", "0");
    }

    @Test
    void aHoleInAProgramIsExpandedAndAnErrorOpensItsGenerator() {
        given("""
                in root generator power(n: int) {
                  var body = quote { 1 }
                  for i in 0..<n { body = quote { x * $body } }
                  quote { proc(x: int) -> int { $body } }
                }""");
        open();
        write("let cube = $(@power(3))");
        command("Expand the hole");
        assertThat(code()).hasText("proc(x: int) -> int { x * (x * (x * 1)) }");
        write("$(@power(3))(3000000)");
        run();
        assertThat(output()).containsText("in power(n: 3), called at program:1");
        output().locator(".place").first().click();
        assertThat(field("Source of power")).isVisible();
        act("Open in the generator editor");
        assertThat(field("Result")).hasText("proc(x: int) -> int { Gbody }");
    }

    @Test
    void aStaleProcedureIsGeneratedAgainAfterADiff() {
        given("""
                in root generator scale(n: int) { quote { proc(x: int) -> int {
                  x * $n
                } } }
                in root let triple = eval(scale(3)) as proc(int) -> int
                ---
                in root generator scale(n: int) { quote { proc(x: int) -> int {
                  x * $n + 1
                } } }""");
        open("root/triple", "provenance");
        assertThat(page.getByRole(AriaRole.TREEITEM).locator(".tag")).hasText("stale");
        assertThat(field("Generator call")).hasText("Gscale(V3)");
        button("Generate again…").click();
        assertThat(pane().locator("del")).hasText("- x * 3");
        assertThat(pane().locator("ins")).hasText("+ x * 3 + 1");
        screenshot("generator-stale");
        expect("print(@triple(2))", "6");
        button("Replace the procedure").click();
        assertThat(pane()).containsText("has not changed");
        expect("print(@triple(2))", "7");
    }
}
