package dev.fife.backend.api;

import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Chart;
import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.inspect.Glimpse;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.octopus.Octopus;
import dev.fife.vm.quote.Provenance;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import org.jspecify.annotations.Nullable;

/**
 * A value in a line or so.
 *
 * @param kind what it is under any optional or {@code any}, such as {@code int}, {@code struct} or {@code none}
 * @param link the kind of link that its name stands for: V, L, T or G
 * @param size the number of its parts, or of a string's UTF-16 units
 * @param id present if it has an identity and is stored
 * @param holder the kind of the value that the last step of its ref went through
 * @param generated `current` or `stale`, for a procedure that a generator made
 */
public record Summary(
        String ref,
        String name,
        String kind,
        String type,
        String text,
        String link,
        long size,
        @Nullable String id,
        boolean assignable,
        @Nullable String holder,
        @Nullable String generated) {
    private static final int TYPE_WIDTH = 200;

    public static Summary of(Session session, Subject subject) {
        Content content = subject.content();
        HeapObject identity = content.identity();
        long id = identity == null ? 0 : session.view().idOf(identity);
        String link = letterOf(subject.link());
        Subject holder = subject.holder();
        Provenance provenance = provenanceOf(content);
        return new Summary(
                subject.ref(),
                subject.name(),
                link.equals("G") ? "generator" : kindOf(content),
                Glimpse.cut(TypeText.show(subject.type()), TYPE_WIDTH),
                Glimpse.of(content),
                link,
                content.shape() == Type.STRING
                        ? ((String) content.value()).length()
                        : Parts.of(subject).size(),
                id == 0 ? null : Long.toString(id),
                subject.isAssignable(),
                holder == null ? null : holder.content().kind(),
                provenance == null ? null : provenance.isStale() ? "stale" : "current");
    }

    static @Nullable Provenance provenanceOf(Content content) {
        return content.shape() instanceof Type.Proc ? Provenance.of((Closure) content.value()) : null;
    }

    private static String kindOf(Content content) {
        return Octopus.is(content.type()) ? "octopus" : Chart.isOne(content) ? "chart" : content.kind();
    }

    static String letterOf(Link link) {
        return link.form().name().substring(0, 1);
    }

    Summary named(String other) {
        return new Summary(ref, other, kind, type, text, link, size, id, assignable, holder, generated);
    }
}
