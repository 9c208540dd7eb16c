package dev.fife.benchmarks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** Records as Hibernate entities on H2, which is made to sync after each commit, as it does for Fife. */
final class Hibernate implements Records {
    private static final int BATCH = 1000;

    @Entity(name = "Person")
    static class Person {
        @Id
        long id;

        String name = "";
        long age;
        double score;
    }

    private final String address;
    private final SessionFactory sessions;

    Hibernate(Path folder) {
        address = "jdbc:h2:" + folder.resolve("records");
        sessions = new Configuration()
                .addAnnotatedClass(Person.class)
                .setProperty("hibernate.connection.url", address)
                .setProperty("hibernate.hbm2ddl.auto", "update")
                .setProperty("hibernate.jdbc.batch_size", Integer.toString(BATCH))
                .buildSessionFactory();
    }

    @Override
    public void store(int count) {
        durably(session -> {
            for (int i = 0; i < count; i++) {
                Person person = new Person();
                person.id = i;
                person.name = "person " + i;
                person.age = i % 80;
                person.score = i % 1000 / 4.0;
                session.persist(person);
                if (i % BATCH == BATCH - 1) {
                    session.flush();
                    session.clear();
                }
            }
        });
    }

    @Override
    public String scan() {
        double sum = 0;
        for (Person person : sessions.fromStatelessSession(session ->
                session.createSelectionQuery("from Person", Person.class).list())) {
            sum += person.age > 40 ? person.score : 0;
        }
        return Long.toString((long) sum);
    }

    @Override
    public void raiseThree(int first) {
        durably(session -> {
            for (long id = first; id <= first + 2; id++) {
                session.find(Person.class, id).score += 1;
            }
        });
    }

    private void durably(Consumer<Session> work) {
        sessions.inSession(session -> {
            session.beginTransaction();
            work.accept(session);
            session.getTransaction().commit();
            session.doWork(connection -> execute(connection, "checkpoint sync"));
        });
    }

    @Override
    public void compact() throws SQLException {
        sessions.close();
        try (Connection connection = DriverManager.getConnection(address)) {
            execute(connection, "shutdown compact");
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Override
    public void close() {
        sessions.close();
    }
}
