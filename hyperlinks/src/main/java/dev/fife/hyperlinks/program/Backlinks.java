package dev.fife.hyperlinks.program;

import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.link.ObjectLinks;
import dev.fife.hyperlinks.link.Token;
import dev.fife.hyperlinks.link.Tokens;
import dev.fife.vm.heap.Census;
import dev.fife.vm.heap.Found;
import dev.fife.vm.heap.View;
import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who links to a value, a location or a type: procedures, programs, drafts and objects. */
public final class Backlinks {
    public enum Kind {
        PROGRAM,
        PROCEDURE,
        BINDING,
        OBJECT
    }

    /**
     * Something in the store that holds a link.
     *
     * @param id of the nearest object that can be opened
     * @param path the way to the link from {@code root}
     * @param toLocation whether it links to the place, and so would follow an assignment, and not to the value there
     */
    public record Holder(Kind kind, long id, String path, boolean toLocation) {}

    private final Run run;
    private final View view;
    private final Subject subject;

    public Backlinks(Run run, Subject subject) {
        this.run = run;
        this.view = run.service(View.class);
        this.subject = subject;
    }

    /** Up to a number of holders. A value without an identity is copied wherever it goes, so it has none. */
    public List<Holder> holders(int most) {
        Census census = view.census();
        List<Holder> holders = new ArrayList<>();
        if (subject.content().value() instanceof Type type) {
            census.mentioning(type, most + 1).first().stream()
                    .filter(found -> found.object() != subject.location())
                    .forEach(found -> holders.add(holder(census, found, false)));
            census.instances(other -> Types.resolve(other) == Type.SOURCE, 100 * most).first().stream()
                    .filter(found -> peek((Cell) found.object()) instanceof Source source && mentions(source, type))
                    .forEach(found -> holders.add(holder(census, found, false)));
        }
        Location location = subject.isAssignable() ? subject.location() : null;
        if (location != null) {
            // A field's location is held by way of its struct, which data holds too: look further, and sift.
            referrers(census, ObjectLinks.holderOf(location), 100 * most)
                    .filter(found -> holds(found.object(), location))
                    .forEach(found -> holders.add(holder(census, found, true)));
        }
        HeapObject identity = subject.content().identity();
        if (identity != null) {
            referrers(census, identity, most).forEach(found -> holders.add(holder(census, found, false)));
        }
        return holders.stream()
                .distinct()
                .limit(most)
                .sorted(Comparator.comparing(Holder::kind))
                .toList();
    }

    /** The drafts that have a link to the subject's value, location or type. */
    public List<Draft> drafts() {
        Tokens tokens = run.service(Linker.class).tokens();
        return view.store().drafts().all().stream()
                .filter(draft ->
                        Token.allIn(draft.text()).stream().map(tokens::resolve).anyMatch(this::leadsHere))
                .toList();
    }

    private boolean leadsHere(Link link) {
        if (link.isLocation()) {
            return link.target().equals(subject.location());
        } else if (link.form() == Link.Form.TYPE) {
            return subject.content().value() instanceof Type type && Types.equivalent(type, link.type());
        }
        return link.target() == subject.content().identity();
    }

    private Stream<Found> referrers(Census census, HeapObject object, int most) {
        long id = view.idOf(object);
        return id == 0 ? Stream.of() : census.referrers(id, most).stream();
    }

    private static boolean mentions(Source source, Type type) {
        return source.links().stream()
                .anyMatch(placed -> Types.mentions(placed.link().type(), part -> Types.equivalent(part, type)));
    }

    /** Only code can hold a location: a closure in a slot, or a source in a link. */
    private static boolean holds(HeapObject holder, Location location) {
        if (holder instanceof Closure closure) {
            return Arrays.asList(closure.slots()).contains(location);
        } else if (holder instanceof Env) {
            return false;
        }
        Object content = holder instanceof Cell cell ? peek(cell) : holder instanceof Any any ? any.value() : null;
        if (content instanceof Source source) {
            return source.links().stream()
                    .anyMatch(placed -> placed.link().target().equals(location));
        }
        return location instanceof Cell;
    }

    /** The cell of a cut binding in a copy is empty. */
    private static @Nullable Object peek(Cell cell) {
        cell.beforeRead();
        return cell.peek();
    }

    private Holder holder(Census census, Found found, boolean toLocation) {
        Found shown = found;
        // A variant has no type of its own, so it cannot be opened by its id.
        while (shown.object() instanceof Variant) {
            shown = census.referrers(shown.id(), 1).get(0);
        }
        HeapObject object = shown.object();
        Kind kind = object instanceof Closure ? Kind.PROCEDURE : Kind.OBJECT;
        if (object instanceof Cell cell) {
            kind = Types.resolve(cell.type()) == Type.SOURCE ? Kind.PROGRAM : Kind.BINDING;
        }
        // Code is better known by its own name than by that of its link.
        String path = kind == Kind.PROCEDURE || kind == Kind.PROGRAM ? census.pathTo(shown.id()) : found.path();
        return new Holder(kind, shown.id(), Objects.requireNonNullElse(path, found.path()), toLocation);
    }
}
