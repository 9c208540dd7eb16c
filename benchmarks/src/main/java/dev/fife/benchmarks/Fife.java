package dev.fife.benchmarks;

import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import java.nio.file.Path;

/** Records in Fife's embedded store. Each operation is a whole program, so its time includes compiling it. */
final class Fife implements Records {
    private final Runner runner;

    Fife(Path folder) {
        runner = Runner.open(folder.toString(), Limits.DEFAULT);
    }

    @Override
    public void store(int count) {
        run("""
            in root type Person = struct { id: int, name: string, age: int, score: real }
            in root let people: [Person] = []
            for i in 0..<COUNT { people.add(Person(id: i, name: "person ${i}", age: i % 80, score: i % 1000 / 4)) }
            in root proc scan() -> int {
              var sum = 0.0
              for person in people { if person.age > 40 { sum += person.score } }
              floor(sum)
            }
            in root proc raiseThree(first: int) { for i in first..first + 2 { people[i].score += 1.0 } }
            """.replace("COUNT", Integer.toString(count)));
    }

    @Override
    public String scan() {
        return run("print(@scan())");
    }

    @Override
    public void raiseThree(int first) {
        run("@raiseThree(" + first + ")");
    }

    @Override
    public void compact() {
        // The caller runs `fife gc`, as a user would.
    }

    private String run(String program) {
        Outcome outcome = runner.run(Request.of(program), Observer.SILENT);
        if (!outcome.ok()) {
            throw new IllegalStateException(outcome.errors().toString());
        }
        return outcome.output().strip();
    }

    @Override
    public void close() {
        runner.close();
    }
}
