package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.backend.run.Request;
import dev.fife.vm.heap.Change;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.heap.Upkeep;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Struct;
import java.time.Instant;
import org.junit.jupiter.api.Test;

final class HistoryTest extends StoreTest {
    private static final String LAB = """
            let lab = root.child("lab")
            in lab type Person = struct { name: string, age: int, boss: Person? }
            in lab let people = [Person(name: "Ada", age: 36), Person(name: "Alan", age: 41)]
            in lab let stock = ["bolts": 1, "nuts": 2]
            in lab var visits = 0
            """;

    @OnBothEngines
    void aRevisionKeepsItsTimeAndItsProgramWithLiveLinks(Engine engine) {
        create(engine);
        run(LAB);
        Instant before = Instant.now().minusSeconds(1);
        run("@lab.people[0].age += 1");
        run("@lab.drop(\"people\")");
        Nodes.collect(store, Upkeep.HISTORY);
        reopen();

        assertThat(store.history().revision(2).time()).isBetween(before, Instant.now());
        try (View view = store.readAt(2)) {
            assertThat(view.program().text()).isEqualTo("@lab.people[0].age += 1");
            ListValue people = (ListValue) view.program().links().get(0).link().target();
            assertThat(((Struct) people.get(0)).get("age")).isEqualTo(37L);
            assertThat(run("print(@#" + view.idOf(people) + ".size())")).isEqualTo("2");
        }
    }

    @OnBothEngines
    void aProgramThatLeavesAllAsItWasMakesNoRevision(Engine engine) {
        create(engine);
        run(LAB);
        reopen();
        run("@lab.visits += 1; @lab.visits -= 1; @lab.people[1].name = \"Alan\"; @lab.stock[\"nuts\"] = 2");
        run("root.put(\"x\", [1]); root.drop(\"x\")");
        assertThat(store.head().number()).isEqualTo(1);
    }

    @OnBothEngines
    void theDifferenceBetweenRevisionsIsGivenByPath(Engine engine) {
        create(engine);
        run(LAB);
        run("@lab.people[1].age = 42; @lab.visits = 3");
        run("""
                @lab.people.insert(0, @lab.Person(name: "Grace", age: 85))
                @lab.stock.remove("bolts"); @lab.stock["nuts"] = 5; @lab.stock["pins"] = 9
                in root let `odd name` = 1.5
                """);

        assertThat(store.history().diff(1, 3, 100))
                .containsExactlyInAnyOrder(
                        new Change("lab.people[1].age", "41", "42"),
                        new Change("lab.visits", "0", "3"),
                        new Change("lab.people[0]", null, "{name: \"Grace\", age: 85, boss: none}"),
                        new Change("lab.stock[\"bolts\"]", "1", null),
                        new Change("lab.stock[\"nuts\"]", "2", "5"),
                        new Change("lab.stock[\"pins\"]", null, "9"),
                        new Change("`odd name`", null, "1.5"));
        assertThat(store.history().diff(2, 1, 100)).contains(new Change("lab.visits", "3", "0"));
        assertThat(store.history().diff(1, 3, 2)).hasSize(2);
        assertThat(store.history().diff(0, 1, 9)).extracting(Change::path).containsExactly("lab");
    }

    @Test
    void aDifferenceIsFoundAcrossDroppedRevisionsAndDeepInLongCollections() {
        create(Engine.H2);
        run("""
                in root let rows = filled(0, struct { n: 0 })
                in root let squares = [0: 0]
                for i in 0..<30000 { rows.add(struct { n: i }); squares[i] = i * i }
                """);
        store.history().tag("start");
        run("@rows[20001].n = -1");
        run("@squares[29000] = 0");
        Nodes.collectAll(store);

        assertThat(store.history().diff(1, 3, 100))
                .containsExactlyInAnyOrder(
                        new Change("rows[20001].n", "20001", "-1"), new Change("squares[29000]", "841000000", "0"));
    }

    @OnBothEngines
    void eachUndoGoesOneFurtherBackAndARevertTakesThemBack(Engine engine) {
        create(engine);
        run("in root var n = 1");
        run("@n = 2");
        try (View view = store.read()) {
            view.anchor(new ListValue(Type.INT));
        }
        run("@n = 3");
        long newest = store.head().number();

        store.history().undo();
        assertThat(run("print(@n)")).isEqualTo("2");
        store.history().undo();
        assertThat(run("print(@n)")).isEqualTo("1");
        store.history().undo();
        assertThat(run("print(root.names())")).isEqualTo("[]");
        assertThatThrownBy(store.history()::undo).hasMessage("there is nothing to undo");
        store.history().revert(newest);
        assertThat(run("print(@n)")).isEqualTo("3");
        store.history().undo();
        assertThat(run("print(root.names())")).isEqualTo("[]");
        assertThat(store.history().log(Long.MAX_VALUE, 99))
                .hasSize(9)
                .noneMatch(revision -> revision.kind() == Revision.Kind.ANCHOR);
    }

    @Test
    void aRevertReachesAViewThatWasJustReadingALongList() {
        create(Engine.H2);
        run("in root let numbers = filled(1000, 1)");
        assertThat(run("@numbers[500] = 2; print(@numbers[500])")).isEqualTo("2");
        store.history().undo();

        assertThat(run("print(@numbers[500])")).isEqualTo("1");
    }

    @OnBothEngines
    void thePastCanBeReadButNotChanged(Engine engine) {
        create(engine);
        run("in root var n = 1");
        run("@n = 2");

        assertThat(run(runner, Request.of("print(@n)").at(1))).isEqualTo("1");
        assertThat(run(
                        runner,
                        Request.of("print(try { @n = 5; \"\" } catch f: Fault { f.kind })")
                                .at(1)))
                .isEqualTo("ReadOnly");
        assertThatThrownBy(() -> store.readAt(3)).hasMessage("there is no revision 3; the newest is 2");
        Nodes.collectAll(store);
        assertThatThrownBy(() -> store.readAt(1)).hasMessageContaining("revision 1 is not kept");
        assertThatThrownBy(store.history()::undo).hasMessageContaining("no longer kept");
    }

    @Test
    void aDryRunTellsItsChangesAndKeepsNone() {
        create(Engine.H2);
        run("in root var n = 1");
        try (View view = store.write()) {
            Nodes.cell(view, "n").set(2L);
            view.spill(new ListValue(Type.INT));
            Nodes.bind(view, "m", Type.STRING, "x");
            assertThat(view.changes(10)).containsExactly(new Change("m", null, "\"x\""), new Change("n", "1", "2"));
        }
        assertThat(run("print(root.names()); print(@n)")).isEqualTo("[\"n\"]\n1");
    }
}
