package dev.fife.backend.store;

import dev.fife.vm.compile.Compiler;
import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.library.Core;
import dev.fife.vm.library.Library;
import dev.fife.vm.value.Host;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.UUID;

/** The databases on which the store's tests run. */
enum Engine {
    H2,
    POSTGRES;

    static final Host HOST = host();

    /** The address of a store that does not exist yet. */
    String newAddress(Path scratch) {
        return this == H2
                ? scratch.resolve("store-" + UUID.randomUUID()).toString()
                : PostgresServer.get().newAddress();
    }

    Store create(Path scratch) {
        return open(newAddress(scratch));
    }

    /** A connection that goes behind the store's back. */
    Connection connect(String address) throws SQLException {
        return this == H2
                ? DriverManager.getConnection("jdbc:h2:" + address + "/fife")
                : PostgresServer.connect(address);
    }

    static PageStore pages(String address) {
        return Databases.open(address, PostgresServer.ENVIRONMENT);
    }

    static Store open(String address) {
        return new Store(pages(address), HOST);
    }

    private static Host host() {
        Library library = new Library();
        Core.addTo(library);
        return new Compiler(library);
    }
}
