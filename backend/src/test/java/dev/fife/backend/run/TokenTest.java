package dev.fife.backend.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.hyperlinks.link.Token;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

final class TokenTest {
    private final Bench bench = new Bench();

    @BeforeEach
    void fill() {
        bench.run("""
                type Shape = variant { circle: real, dot }
                type Box = abstract[W] { content: W, show: proc(W) -> string }
                in root type Person = struct { `a|b⟧`: int, boss: Person? }
                in root let people = [Person(`a|b⟧`: 1)]
                in root var n = 5
                in root proc twice(n: int) -> int { 2 * n }
                in root generator one() { quote { 1 } }
                in root let mixed = (Shape.circle(0.5), people[0] as Person?, [1] as any, date(2026, 1, 2), sqrt, quote { $people })
                in root let long = "x".repeat(10_000)
                in root let box = Box(content: 7, show: proc(n: int) -> string { str(n) })
                in root let hoisted = hoist(people)""");
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void aTokenMeansWhatItsPathDidAndIsMadeWithoutAWrite() {
        long before = bench.revision();
        for (String form : List.of(
                "@people",
                "@n",
                "@=n",
                "@twice",
                "@=twice",
                "@one",
                "@mixed",
                "@hoisted",
                "@std",
                "@std.sqrt",
                "@=std.sqrt",
                "@root",
                "@(people[0].boss)",
                "@&(people[0])",
                "@&(people[0].`a|b⟧`)")) {
            String token = bench.token(form);
            assertThat(bench.run("print((%s == %s, typeOf(%1$s) == typeOf(%2$s)))".formatted(token, form)))
                    .as(form)
                    .isEqualTo("(true, true)");
        }
        assertThat(bench.run(
                        "print((type(%s), type(%s)))".formatted(bench.token("@Person"), bench.token("@std.Fault"))))
                .isEqualTo("(Person, Fault)");
        assertThat(bench.revision()).isEqualTo(before);
    }

    @Test
    void aLongOrHiddenValueIsStoredForItsLinkOnlyOnce() {
        String text = bench.token("@long");
        String box = bench.token("@box");
        long after = bench.revision();
        assertThat(List.of(bench.token("@long"), bench.token("@box"))).containsExactly(text, box);
        assertThat(bench.revision()).isEqualTo(after);
        assertThat(text.length()).isLessThan(100);
        assertThat(bench.run("open b = " + box + " { print(b.show(b.content) + str(" + text + ".size())) }"))
                .isEqualTo("710000");
    }

    @Test
    void aDraftKeepsItsTargetsThroughACollectionAndNothingElseDoes() {
        String kept = "print((" + bench.token("@mixed") + ".1, " + bench.token("@n") + "))";
        String loose = bench.token("@twice");
        bench.runner.read(session -> session.view()
                .store()
                .drafts()
                .save(
                        "d",
                        "draft",
                        kept,
                        session.tokens().idsIn(kept).stream()
                                .mapToLong(id -> id)
                                .toArray(),
                        0));
        bench.run("for name in root.names() { root.drop(name) }");
        bench.collect();
        assertThat(bench.run(kept)).isEqualTo("({`a|b⟧`: 1, boss: none}, 5)");
        assertThat(bench.failure(loose)).contains("the link `twice` is broken", "collected");
    }

    @Test
    void aTokenFromAnotherStoreIsNeverBoundToAStranger() {
        try (Bench other = new Bench()) {
            other.run("in root let people = [1]");
            assertThat(bench.failure(other.token("@people"))).contains("another store");
        }
    }

    @Test
    void aTokenInACommentIsKeptAndOneInAStringIsText() {
        String token = bench.token("@n");
        String text = "// " + token + "\nprint(\"" + token + "\")";
        assertThat(bench.runner.<Integer>read(
                        session -> session.link(text).links().size()))
                .isEqualTo(1);
        assertThat(bench.run(text)).isEqualTo(token);
    }

    @Test
    void aDamagedTokenIsBrokenOrWellTyped() {
        Token sound = Token.parse(bench.token("@mixed"));
        byte[] bytes = Base64.getUrlDecoder().decode(sound.target().substring(1));
        Random random = new Random(1);
        int broken = bench.runner.read(session -> {
            int count = 0;
            for (int i = 0; i < 3000; i++) {
                byte[] damaged = bytes.clone();
                damaged[random.nextInt(damaged.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(16) : random.nextInt());
                String target = "=" + Base64.getUrlEncoder().encodeToString(damaged);
                Link link = session.tokens().resolve(new Token('V', sound.store(), target, "x"));
                if (link.form() == Link.Form.BROKEN) {
                    count++;
                } else {
                    assertThat(Display.show(link.type(), link.target())).isNotEmpty();
                }
            }
            return count;
        });
        assertThat(broken).isBetween(1000, 2999);
    }
}
