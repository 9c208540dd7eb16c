package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.heap.Matches;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.Upkeep;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.ListValue;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random histories against a {@link Model}. {@code -Dseeds=N} tries more of them. */
final class StoreModelTest {
    private static final int STEPS = 120;

    @TempDir
    Path scratch;

    private final NavigableMap<Long, Model> kept = new TreeMap<>();
    private final Map<View, Model> open = new LinkedHashMap<>();
    private Random random;
    private String address;
    private Store store;

    static Stream<Arguments> histories() {
        return IntStream.range(0, Integer.getInteger("seeds", 6))
                .mapToObj(seed -> Arguments.of(seed % 3 == 2 ? Engine.POSTGRES : Engine.H2, seed));
    }

    @ParameterizedTest
    @MethodSource("histories")
    void commitsAbortsRevertsAndCollectionsAgreeWithTheModel(Engine engine, int seed) {
        random = new Random(seed);
        address = engine.newAddress(scratch);
        reopen();
        kept.put(0L, new Model());
        try {
            for (int step = 0; step < STEPS; step++) {
                step();
            }
            kept.keySet().forEach(this::check);
            closeViews();
            assertThat(Nodes.problems(store)).isEmpty();
        } finally {
            store.close();
        }
    }

    private void step() {
        switch (random.nextInt(20)) {
            case 0 -> transact(false);
            case 1 -> {
                long target = anyKept();
                kept.put(store.history().revert(target).number(), kept.get(target));
            }
            case 2 -> store.history().tag("t" + random.nextLong(), anyKept());
            case 3 -> collect();
            case 4 -> check(anyKept());
            case 5 -> {
                closeViews();
                store.close();
                reopen();
            }
            case 6 -> open.put(store.read(), kept.lastEntry().getValue());
            case 7 -> closeViews();
            case 8 -> {
                try (View view = store.read()) {
                    long nodes = kept.lastEntry().getValue().check(view);
                    Matches found = view.census().instances(type -> Types.equivalent(type, Nodes.NODE), 3);
                    assertThat(found.total()).isEqualTo(nodes);
                }
            }
            default -> transact(true);
        }
    }

    private void transact(boolean commit) {
        Model model = kept.lastEntry().getValue().copy();
        try (View view = store.write()) {
            for (int changes = random.nextInt(12); changes > 0; changes--) {
                model.change(view, random);
                if (random.nextInt(25) == 0) {
                    view.spill(new ListValue(Type.INT));
                }
            }
            if (!commit) {
                view.abort();
                kept.lastEntry().getValue().check(view);
            } else if (view.commit("random", null) != null) {
                kept.put(view.revision(), model);
            }
        }
    }

    private void collect() {
        if (random.nextBoolean()) {
            Nodes.collect(store, Upkeep.HISTORY);
            return;
        }
        store.history().tags().keySet().stream()
                .filter(tag -> random.nextInt(3) == 0)
                .forEach(store.history()::untag);
        Nodes.collectAll(store);
        Set<Long> staying = new HashSet<>(store.history().tags().values());
        staying.add(kept.lastKey());
        kept.keySet().retainAll(staying);
        assertThat(store.history().log(Long.MAX_VALUE, 1000).stream().map(Revision::number))
                .containsExactlyElementsOf(kept.descendingKeySet());
    }

    private void check(long revision) {
        try (View view = store.readAt(revision)) {
            kept.get(revision).check(view);
        }
    }

    /** A view that was opened long ago, and has loaded nothing yet, still sees its own revision. */
    private void closeViews() {
        open.forEach((view, model) -> {
            model.check(view);
            assertThat(view.refresh()).isTrue();
            kept.lastEntry().getValue().check(view);
            view.close();
        });
        open.clear();
    }

    /** Often with a cache so small that objects are hollowed all the time. */
    private void reopen() {
        store = new Store(Engine.pages(address), Engine.HOST, random.nextBoolean() ? 400_000 : 64 << 20);
    }

    private long anyKept() {
        return List.copyOf(kept.keySet()).get(random.nextInt(kept.size()));
    }
}
