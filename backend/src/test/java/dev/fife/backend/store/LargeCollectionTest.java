package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Struct;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class LargeCollectionTest extends StoreTest {
    private static final int MILLION = 1_000_000;

    @Test
    void oneEntryOfAMillionIsReadAndWrittenThroughFewPages() {
        create(Engine.H2);
        run("""
                in root let list = filled(1_000_000, "entry")
                in root let map = [0: 0.5]
                for i in 0..<1_000_000 { map[2 * i] = random() }
                """);
        reopen();
        assertThat(run("print(@list[654321]); @map[1234568]")).isEqualTo("entry");
        assertThat(traffic.pagesRead).hasSizeLessThan(12);

        // Long enough for the pages at the top to be written whole again.
        Random random = new Random(1);
        long most = 0;
        for (int i = 0; i < 300; i++) {
            int way = i % 6;
            long at = random.nextInt(MILLION - 100);
            traffic.reset();
            Nodes.change(store, view -> {
                ListValue list = (ListValue) Nodes.cell(view, "list").get();
                MapValue map = (MapValue) Nodes.cell(view, "map").get();
                switch (way) {
                    case 0 -> list.set(at, "changed");
                    case 1 -> list.insert(at, "inserted");
                    case 2 -> list.removeAt(at);
                    case 3 -> map.put(2 * at, 1.5);
                    case 4 -> map.put(2 * at + 1, 2.5);
                    default -> map.remove(2 * at);
                }
            });
            most = Math.max(most, traffic.bytesWritten.get());
        }
        System.out.println("the largest commit wrote " + most + " bytes");
        assertThat(most).isLessThan(64_000);
    }

    @Test
    void longStringsMakeShortChunks() {
        create(Engine.H2);
        run("in root let texts = filled(2000, \"x\".repeat(3000))");
        traffic.reset();
        run("@texts[1000] = \"y\".repeat(3000)");

        assertThat(traffic.bytesWritten.get()).isLessThan(32_000);
    }

    @Test
    void objectsBecomeHollowAgainAndKeepTheirIdentityAndChanges() {
        try (Store small = new Store(Engine.pages(Engine.H2.newAddress(scratch)), Engine.HOST, 1 << 20);
                View view = small.write()) {
            ListValue rows = new ListValue(Nodes.NODE);
            Nodes.bind(view, "rows", new Type.ListOf(Nodes.NODE), rows);
            for (long key = 0; key < 20_000; key++) {
                rows.add(Nodes.node(key, "row"));
                if (key % 5000 == 4999) {
                    view.spill(rows);
                }
            }
            Struct clean = (Struct) rows.get(0);
            Struct changed = (Struct) rows.get(1);
            clean.get("key");
            changed.set("label", "changed");

            long sum = 0;
            for (long i = 0; i < rows.size(); i++) {
                sum += (Long) ((Struct) rows.get(i)).get("key");
            }

            assertThat(sum).isEqualTo(199_990_000);
            assertThat(clean.state).isEqualTo(HeapObject.HOLLOW);
            assertThat(rows.get(0)).isSameAs(clean);
            view.commit("rows", null);
            view.shed();
            assertThat(changed.get("label")).isEqualTo("changed");
        }
    }
}
