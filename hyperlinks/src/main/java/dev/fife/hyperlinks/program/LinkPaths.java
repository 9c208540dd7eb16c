package dev.fife.hyperlinks.program;

import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.link.ObjectLinks;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Equality;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the path from {@code root} that means what a link does. A label is only a hint, since names change: each
 * candidate is resolved, and counts only if it leads to the link's own target.
 */
public final class LinkPaths {
    private static final int MOST_HOLDERS = 20;

    private final Run run;
    private final View view;
    private final List<StorePath.Bound> bindings;

    public LinkPaths(Run run) {
        this.run = run;
        this.view = run.service(View.class);
        this.bindings = StorePath.under(run.root());
    }

    /** The link as a file writes it, or null if no path leads to its target. */
    public @Nullable String spell(Link link) {
        return first(
                link,
                path -> Stream.of("@" + path, "@=" + path, "@(" + path + ")", "@&(" + path + ")")
                        .filter(form -> sameTarget(resolve(form), link))
                        .findFirst());
    }

    /** A link to a location that holds a value link's target now, if there is one. */
    public @Nullable Link locationOf(Link link) {
        return first(
                link,
                path -> Optional.of(resolve("@&(" + path + ")"))
                        .filter(found -> found.isLocation() && holds(found, link))
                        .map(found -> new Link(found.form(), link.label(), found.type(), found.target())));
    }

    /** Whether two links are of one kind and lead to one thing. */
    static boolean sameTarget(Link a, Link b) {
        if (a.form() == Link.Form.BROKEN || a.form() != b.form() || !Types.equivalent(a.type(), b.type())) {
            return false;
        }
        return a.isLocation() ? a.target().equals(b.target()) : sameValue(a.target(), b.target());
    }

    private static boolean holds(Link location, Link value) {
        Content held = Content.of(location.type(), ((Location) location.target()).get());
        Content wanted = Content.of(value.type(), value.target());
        return Types.equivalent(held.type(), wanted.type()) && sameValue(held.value(), wanted.value());
    }

    /** Two lists with equal elements are still two lists. */
    private static boolean sameValue(Object a, Object b) {
        return a == b || (!(a instanceof ListValue || a instanceof MapValue) && Equality.equal(a, b));
    }

    /** The census is asked last, since it may have to trace the whole store. */
    private <T> @Nullable T first(Link link, Function<String, Optional<T>> attempt) {
        Stream<Supplier<Stream<String>>> ways =
                Stream.of(() -> byLabel(link), () -> byName(link), () -> byHolder(link));
        return ways.flatMap(way ->
                        way.get().flatMap(path -> attempt.apply(path).stream()).limit(1))
                .findFirst()
                .orElse(null);
    }

    /** A chip's label often leaves out the environments at the start of its path. */
    private Stream<String> byLabel(Link link) {
        String label = link.label();
        String head = label.split("[.\\[]", 2)[0];
        Stream<String> completed = bindings.stream()
                .filter(bound -> bound.path().name().equals(head))
                .map(bound -> bound.path() + label.substring(head.length()));
        return Stream.concat(Stream.of(label), completed);
    }

    private Stream<String> byName(Link link) {
        if (link.target() == run.root()) {
            return Stream.of("root");
        } else if (link.target() instanceof HeapObject object && object.home instanceof Builtin library) {
            return Stream.of(library.name().isEmpty() ? "std" : "std." + Spelling.name(library.name()));
        }
        Stream<String> stored = bindings.stream()
                .filter(bound -> names(bound.cell(), link))
                .map(bound -> bound.path().toString());
        return link.type() instanceof Type.Named named && link.form() == Link.Form.TYPE
                ? Stream.concat(stored, Stream.of("std." + Spelling.name(named.name())))
                : stored;
    }

    private static boolean names(Cell cell, Link link) {
        if (link.form() == Link.Form.TYPE) {
            return cell.role() == Cell.Role.TYPE;
        }
        return link.target() instanceof HeapObject && (cell == link.target() || cell.get() == link.target());
    }

    private Stream<String> byHolder(Link link) {
        long id = ObjectLinks.idOf(link, view);
        String last = ObjectLinks.stepTo(link.target());
        return id == 0
                ? Stream.of()
                : view.census().referrers(id, MOST_HOLDERS).stream()
                        .flatMap(found -> Stream.of(found.path() + last, found.path() + "!" + last))
                        .filter(path -> !path.startsWith("@"));
    }

    private Link resolve(String form) {
        List<Source.Placed> links = run.service(Linker.class).link(form).links();
        boolean whole = links.size() == 1 && links.get(0).end() == form.length() && !form.contains("#");
        return whole ? links.get(0).link() : Link.broken("not a path");
    }
}
