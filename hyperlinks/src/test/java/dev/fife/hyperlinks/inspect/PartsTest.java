package dev.fife.hyperlinks.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class PartsTest {
    private static Subject named(Type type, Object value) {
        return Subject.anchor("x", "x", type, value);
    }

    private static Struct ring() {
        Type.Named node = new Type.Named("Node", List.of());
        node.define(new Type.Struct(Fields.of(new Field("next", new Type.Optional(node)))));
        Struct struct = Layout.of(node).construct(None.NONE);
        struct.set("next", struct);
        return struct;
    }

    @Test
    void everyNameCanBeFollowedByItsRef() {
        Env env = new Env();
        List<String> names = List.of("a/b", ":type", "100%", "a + b", "⟦𝄞⟧");
        names.forEach(name -> env.declare(name, new Cell(Cell.Role.CONSTANT, Type.STRING, name)));
        Subject whole = named(Type.ENV, env);
        assertThat(Parts.of(whole).slice(0, 10))
                .hasSameSizeAs(names)
                .allSatisfy(part -> assertThat(
                                Parts.follow(whole, part.ref().substring(2)).value())
                        .isEqualTo(part.name()));
    }

    @Test
    void aValueOfAnOpaqueTypeShowsNothingOfItself() {
        Struct secret = ring();
        Subject opaque = named(new Type.Opaque("W", "1", secret.layout.type()), secret);
        assertThat(Parts.of(opaque).size()).isZero();
        assertThat(Glimpse.of(opaque.content())).isEqualTo("<W>");
    }

    @Test
    void aCycleHasAShortGlimpseAndIsOneNodeOfAGraph() {
        Struct ring = ring();
        Subject start = named(ring.layout.type(), ring);
        assertThat(Glimpse.of(start.content())).isEqualTo("{next: {next: {…}}}");
        Graph graph = Graph.around(start, List.of(start));
        assertThat(graph.nodes()).hasSize(1);
        assertThat(graph.edges()).containsExactly(new Graph.Edge(0, 0, "next"));
    }

    @Test
    void aLongListJoinsAGraphAFewElementsAtATime() {
        Type element = ring().layout.type();
        Subject list = named(
                new Type.ListOf(element),
                ListValue.of(element, Stream.generate(PartsTest::ring).limit(20).toList()));
        assertThat(Graph.around(list, List.of(list)).nodes().get(0).hidden()).isEqualTo(12);
        assertThat(Graph.around(list, List.of(list, list)).nodes()).hasSize(17);
    }

    @Test
    void aCutNeverSplitsACharacter() {
        assertThat(Glimpse.cut("a𝄞b", 2)).isEqualTo("a…");
    }
}
