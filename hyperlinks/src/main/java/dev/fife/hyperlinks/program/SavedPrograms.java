package dev.fife.hyperlinks.program;

import dev.fife.hyperlinks.link.Legible;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.heap.History;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;

/** Saved programs are {@code source} variables in {@code root.programs}, so they have history as any value does. */
public final class SavedPrograms {
    private static final StorePath FOLDER = new StorePath(List.of("programs"));
    private static final int LONGEST_NAME = 80;
    private static final int REVISIONS_AT_A_TIME = 1000;

    private SavedPrograms() {}

    /** What the log says of a revision that saves this program. */
    public static String summary(String name) {
        return "Save the program " + Spelling.string(name);
    }

    /** Saves a text, over any program of that name. It need not check. */
    public static Source save(Run run, String name, String text) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw Fault.INVALID.raise("a program's name has from 1 to " + LONGEST_NAME + " characters");
        }
        Source source = Legible.of(resolved(run, text)).source();
        Env folder = FOLDER.then(name).makeParent(run.root());
        Cell cell = folder.find(name);
        if (cell == null) {
            folder.declare(name, new Cell(Cell.Role.VARIABLE, Type.SOURCE, source));
        } else if (cell.role() != Cell.Role.VARIABLE || Types.resolve(cell.type()) != Type.SOURCE) {
            throw Fault.ALREADY_BOUND.raise("`" + FOLDER.then(name) + "` is not a saved program; choose another name");
        } else if (!source.equals(cell.get())) {
            cell.set(source);
        }
        return source;
    }

    /** A text with its links resolved. A path that leads nowhere stays as text, since it may lead somewhere later. */
    public static Source resolved(Run run, String text) {
        List<Source.Placed> links = run.service(Linker.class).link(text).links().stream()
                .filter(placed -> placed.link().form() != Link.Form.BROKEN || text.charAt(placed.start()) != '@')
                .toList();
        return new Source(text, links, Source.Form.CODE);
    }

    /** The kept revisions that saved a program, newest first. */
    public static List<Revision> versions(History history, String name, int most) {
        List<Revision> versions = new ArrayList<>();
        List<Revision> batch = history.log(Long.MAX_VALUE, REVISIONS_AT_A_TIME);
        while (!batch.isEmpty() && versions.size() < most) {
            batch.stream()
                    .filter(revision -> revision.summary().equals(summary(name)))
                    .limit(most - versions.size())
                    .forEach(versions::add);
            batch = history.log(batch.get(batch.size() - 1).number(), REVISIONS_AT_A_TIME);
        }
        return versions;
    }
}
