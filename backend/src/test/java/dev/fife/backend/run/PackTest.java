package dev.fife.backend.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.hyperlinks.pack.Pack;
import dev.fife.vm.value.Raised;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

final class PackTest {
    private static final int HEADER = 9;
    private static final String EVERYTHING = """
            let lab = root.child("lab")
            in lab type Node = struct { next: Node?, tags: [string], n: int }
            in lab type Tree[T] = variant { leaf, node: (Tree[T], T) }
            type Counter = abstract[W] { zero: W, next: proc(W) -> W, read: proc(W) -> int }
            let tags = ["a"]
            in lab let ring = Node(tags: tags, n: 1)
            ring.next = Node(next: ring, tags: tags, n: 2)
            var calls = 0
            in lab proc count() -> int { calls += 1; calls }
            in lab proc peek() -> int { calls }
            proc larger[T: Number](x: T) -> proc(T) -> T { y => max(x, y) }
            in lab let atLeast = larger(2.5)
            in lab let counter = Counter(zero: [0], next: proc(c: [int]) -> [int] { [c[0] + 1] }, read: proc(c: [int]) -> int { c[0] })
            open c = counter { in lab let started = c.next(c.zero) as any }
            in lab let mixed = (Tree.node((Tree.leaf, 1)), [date(2026, 1, 2): -0.5], 1 as any, type(Node), quote { $tags.size() }, sqrt, Name("x"))
            in lab let hoisted = hoist(tags)
            in lab generator g(n: int) { quote { $n + 1 } }
            ---
            in @lab proc bump() { @&(lab.ring.n) += 1; @&(lab.ring.tags[0]) += "!" }""";

    private final Bench from = new Bench();
    private final Bench to = new Bench();

    @AfterEach
    void close() {
        from.close();
        to.close();
    }

    private byte[] pack(String path) {
        return pack(from, path);
    }

    private static byte[] pack(Bench bench, String path) {
        return bench.runner.read(session ->
                Pack.write(session.run(), session.run().service(Linker.class).cellAt(path)));
    }

    private Pack.Arrival unpack(byte[] pack, String path) {
        return to.runner.write("Unpack", session -> Pack.unpack(session.run(), pack, StorePath.parse(path)));
    }

    @Test
    void everyKindOfValueArrivesWithItsSharingAndCycles() {
        from.run(EVERYTHING);
        assertThat(unpack(pack("lab"), "new.lab").cuts()).isEmpty();
        assertThat(to.run("""
                @new.lab.bump()
                let ring: @new.lab.Node = @new.lab.ring
                print((ring.next!.next == ring, ring.n, ring.next!.tags, @new.lab.hoisted.drop()))
                print((@new.lab.count(), @new.lab.peek(), @new.lab.atLeast(1), eval(@new.lab.g(1))))
                open c = @new.lab.counter { print((c.read(c.next(c.zero)), typeOf(@new.lab.started) == typeOf(c.zero))) }
                let m = @new.lab.mixed
                print((m.0, m.1, m.2, m.3, eval(m.4), m.5 == sqrt, m.6 == Name("x")))""")).isEqualTo("""
                (true, 2, ["a!"], ["a!"])
                (1, 1, 2.5, 2)
                (1, true)
                (node((leaf, 1)), [2026-01-02: -0.5], 1, Node, 1, true, true)""");
        assertThat(from.run("print((@lab.ring.n, @lab.peek()))")).isEqualTo("(1, 0)");
    }

    @Test
    void cutBindingsStayBehindAndAreRewiredOnArrival() {
        from.run("""
                let secret = "hunter2"
                var rate = 2
                in root proc f() -> string { "${secret} ${rate}" }
                in root let o = hoist(f)
                o.binding("secret").cut()
                in root let list = hoist([secret, "b", secret])
                for name in ["0", "2"] { list.binding(name).cut() }
                in root let copy = list.copy()""");
        for (String path : List.of("o", "list", "copy")) {
            assertThat(new String(contents(pack(path)), StandardCharsets.ISO_8859_1))
                    .doesNotContain("hunter2");
        }
        assertThat(unpack(pack("o"), "o").cuts()).containsExactly("secret");
        assertThat(unpack(pack("copy"), "list").cuts()).containsExactly("0", "2");
        assertThat(to.failure("@o.drop()")).contains("Unresolved", "secret");
        assertThat(to.run("""
                @o.binding("secret").add("other")
                for name in ["2", "0"] { @list.binding(name).add(name) }
                print(((@o.drop() as proc() -> string)(), @list.drop()))""")).isEqualTo("(\"other 2\", [\"0\", \"b\", \"2\"])");
    }

    @Test
    void rootIsAlwaysCutHoweverDeepItLies() {
        from.run("""
                in root let private = "hunter2"
                in root proc direct() -> bool { root.has("here") }
                in root let deep = struct { check: direct, homes: [root as env?] }
                in root let buried = (1, root)""");
        assertThat(new String(contents(pack("deep")), StandardCharsets.ISO_8859_1))
                .doesNotContain("hunter2");
        assertThat(unpack(pack("direct"), "direct").cuts()).containsExactly("root");
        assertThat(unpack(pack("deep"), "deep").cuts()).containsExactly("root");
        assertThat(unpack(pack(to, "deep"), "onward").cuts()).containsExactly("root");
        assertThat(to.run("""
                in root let here = 1
                let copy = @onward.copy()
                for o in [@direct, @deep, copy] { o.binding("root").add(root) }
                type Deep = struct { check: proc() -> bool, homes: [env?] }
                print(((@direct.drop() as proc() -> bool)(), [@deep, copy].map(o => o.drop() as Deep).all(d => d.check() && d.homes[0] == root)))""")).isEqualTo("(true, true)");
        assertThatThrownBy(() -> pack("buried")).hasMessageContaining("`root` is never packed");
    }

    @Test
    void aWitnessIsNeverSharedWithTheStoreThatReceivesIt() {
        to.run(EVERYTHING);
        unpack(pack(to, "lab.started"), "forged");
        assertThat(to.run("print(typeOf(@forged) == typeOf(@lab.started))")).isEqualTo("false");
    }

    @Test
    void aNameThatIsTakenIsNotReplaced() {
        from.run("in root let x = 1");
        to.run("in root let x = 2");
        assertThatThrownBy(() -> unpack(pack("x"), "x")).hasMessageContaining("already bound");
    }

    @Test
    void codeThatWouldRunOrReachTheStoreOnArrivalIsRefused() {
        to.run("in root let secret = 1");
        from.run("in root proc f() -> int { 1111111111111111 }");
        String sound = new String(contents(pack("f")), StandardCharsets.ISO_8859_1);
        long before = to.revision();
        for (String body : List.of("@secret", "$(quote { 1 })", "\"wrong type\"", "root.names()", "secret")) {
            String forged = sound.replace("1111111111111111", "%-16s".formatted(body));
            assertThatThrownBy(() -> unpack(file(forged.getBytes(StandardCharsets.ISO_8859_1)), "f"), body)
                    .hasMessageContaining("the pack is refused");
        }
        assertThat(to.revision()).isEqualTo(before);
    }

    @Test
    void anyDamageToTheFileIsNoticed() {
        from.run("in root let xs = [1, 2, 3]");
        byte[] sound = pack("xs");
        for (int i = 0; i < sound.length; i++) {
            byte[] damaged = sound.clone();
            damaged[i] ^= 1;
            byte[] shortened = Arrays.copyOf(sound, i);
            assertThatThrownBy(() -> unpack(damaged, "xs")).hasMessageContaining("the pack is refused");
            assertThatThrownBy(() -> unpack(shortened, "xs")).hasMessageContaining("the pack is refused");
        }
        assertThat(to.run("print(root.names())")).isEqualTo("[]");
    }

    /** A longer run: {@code -Dfife.forgeries=100000}. */
    @Test
    void forgedContentsAreRefusedOrLeaveASoundStore() {
        from.run(EVERYTHING + "\n---\nin root let o = hoist(@lab); o.binding(\"peek\").cut()");
        List<byte[]> packs = List.of(contents(pack("lab")), contents(pack("o")));
        Random random = new Random(5);
        int rounds = Integer.getInteger("fife.forgeries", 400);
        int refused = 0;
        for (int i = 0; i < rounds; i++) {
            byte[] forged = packs.get(i % 2).clone();
            forged[random.nextInt(forged.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(16) : random.nextInt());
            try {
                unpack(file(forged), "p" + i);
            } catch (Raised fault) {
                assertThat(fault).hasMessageContaining("the pack is refused");
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 2, rounds - 1);
        assertThat(to.runner.store().upkeep().verify(() -> {}).problems()).isEmpty();
    }

    private static byte[] contents(byte[] pack) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(pack, HEADER, pack.length))) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A file with a correct checksum around any contents. */
    private static byte[] file(byte[] contents) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("FIFEPACK\1".getBytes(StandardCharsets.US_ASCII));
        try (OutputStream out = new DeflaterOutputStream(file)) {
            out.write(contents);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        CRC32C checksum = new CRC32C();
        checksum.update(file.toByteArray());
        file.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                .putInt((int) checksum.getValue())
                .array());
        return file.toByteArray();
    }
}
