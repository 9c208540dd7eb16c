package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.heap.Census;
import dev.fife.vm.heap.Found;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.List;
import org.junit.jupiter.api.Test;

final class CensusTest extends StoreTest {
    @Test
    void eachReferrerComesWithThePathToItsReference() {
        create(Engine.H2);
        run("""
                in root type Person = struct { name: string, boss: Person? }
                in root let ada = Person(name: "Ada")
                let lab = root.child("lab")
                in lab let people = filled(3000, 0).map(n => Person(name: "x"))
                people[2500].boss = ada
                people[700] = ada
                in lab let byName = [("a", 1): (0, ada)]
                in lab let boxed: any = ada
                in lab proc greet() -> string { ada.name }
                in root let dropped = [ada]
                """);
        run("root.drop(\"dropped\")");
        long ada = idOf("ada");

        assertThat(Nodes.<List<Found>>look(store, view -> view.census().referrers(ada, 99)))
                .extracting(Found::path)
                .containsExactlyInAnyOrder(
                        "ada",
                        "lab.people[2500].boss",
                        "lab.people[700]",
                        "lab.byName[(\"a\", 1)].1",
                        "lab.boxed",
                        "lab.greet.ada");
    }

    @Test
    void valuesAreFoundByTheStructureOfTheirTypeIfTheStoreOrADraftHoldsThem() {
        create(Engine.H2);
        run("in root type Point = struct { x: int, y: int }; in root let a = [Point(x: 1, y: 2)]; in root let n = 1");
        run(
                "in root let b = struct { y: 3, x: 4 }; in root let c = struct { x: 5, y: 6 }; in root let d = struct { x: 7, y: 8 }");
        long drafted = idOf("c");
        store.drafts().save("d", "", "", new long[] {drafted}, 0);
        run("root.drop(\"c\"); root.drop(\"d\")");

        try (View view = store.read()) {
            Type point = (Type) Nodes.cell(view, "Point").get();
            Census census = view.census();
            assertThat(census.instances(type -> Types.equivalent(type, point), 9)
                            .first())
                    .extracting(Found::path)
                    .containsExactly("a[0]", "b", "@#" + drafted);
            assertThat(census.instances(type -> type == Type.INT, 9).first())
                    .extracting(Found::path)
                    .containsExactly("n");
            assertThat(census.mentioning(point, 9).first())
                    .extracting(Found::path)
                    .containsExactlyInAnyOrder("Point", "a", "b");
            assertThat(census.counts().get(0))
                    .matches(count ->
                            count.count() == 3 && TypeText.show(count.type()).equals("Point"));
        }
    }

    @Test
    void aVeryLongPathIsShortenedInTheMiddle() {
        create(Engine.H2);
        run("""
                type Node = struct { next: Node? }
                in root var chain = Node()
                root.put("end", chain)
                for i in 1..100000 { chain = Node(next: chain) }
                """);
        long end = idOf("end");
        run("root.drop(\"end\")");

        assertThat(Nodes.<String>look(store, view -> view.census().pathTo(end))).matches("chain(\\.next)+…(\\.next)+");
    }
}
