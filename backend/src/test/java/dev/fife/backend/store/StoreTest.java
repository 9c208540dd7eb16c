package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.value.HeapObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that runs programs on a real database. */
abstract class StoreTest {
    @TempDir
    Path scratch;

    String address;
    Runner runner;
    Store store;

    /** What the store has read and written of objects' pages since it was opened. */
    Traffic traffic;

    private final List<Runner> opened = new ArrayList<>();

    @AfterEach
    final void closeStores() {
        opened.forEach(Runner::shutDown);
    }

    final void create(Engine engine) {
        open(engine.newAddress(scratch));
    }

    final void open(String where) {
        address = where;
        traffic = new Traffic();
        runner = runnerOn(traffic.watch(Engine.pages(address)));
        store = runner.store();
    }

    final void reopen() {
        runner.shutDown();
        open(address);
    }

    /** Another server, which is closed when the test ends. */
    final Runner runnerOn(PageStore pages) {
        opened.add(Runner.on(pages, Limits.ALONE));
        return opened.get(opened.size() - 1);
    }

    /** Runs a program that must succeed, and gives what it printed. */
    final String run(String program) {
        return run(runner, Request.of(program));
    }

    static String run(Runner runner, Request request) {
        Outcome outcome = runner.run(request, Observer.SILENT);
        assertThat(outcome.errors()).isEmpty();
        return outcome.output().strip();
    }

    /** Runs a program that must fail, and gives the message. */
    final String failure(String program) {
        Outcome outcome = runner.run(Request.of(program), Observer.SILENT);
        assertThat(outcome.ok()).isFalse();
        return outcome.errors().get(0).message();
    }

    /** The id of what is bound to a name in the root. */
    final long idOf(String name) {
        return Nodes.look(
                store, view -> view.idOf((HeapObject) Nodes.cell(view, name).get()));
    }

    final void assertSound() {
        assertThat(Nodes.problems(store)).isEmpty();
    }
}
