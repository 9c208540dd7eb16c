package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.hyperlinks.link.Token;
import dev.fife.hyperlinks.link.Tokens;
import dev.fife.vm.heap.View;
import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Source;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an evolution does to an editor's draft. Its links are text, so those that spell out a field or a type are spelt
 * again.
 *
 * @param change null if there is nothing to tell
 */
record DraftChange(Draft draft, String text, @Nullable CodeChange change) {
    static List<DraftChange> all(Mappings mappings) {
        return mappings.run.service(View.class).store().drafts().all().stream()
                .map(draft -> of(draft, mappings))
                .toList();
    }

    private static DraftChange of(Draft draft, Mappings mappings) {
        Linker linker = mappings.run.service(Linker.class);
        Source old = linker.link(draft.text());
        Programs.Outcome outcome = new Programs(mappings).rewrite(old, CodeChange.Kind.DRAFT);
        Source rewritten = outcome.source();
        Set<String> written =
                old.links().stream().map(placed -> spelling(old, placed)).collect(Collectors.toSet());
        String text = SourceBuilder.respell(rewritten, placed -> {
                    String spelling = spelling(rewritten, placed);
                    Token token = Token.parse(spelling);
                    if (written.contains(spelling) && token == null) {
                        return path(spelling, placed.link(), mappings);
                    }
                    return respelt(token, placed.link(), linker.tokens(), mappings)
                            .text();
                })
                .text();
        CodeChange change = outcome.change();
        return new DraftChange(draft, text, change == null ? null : change.found(draft.name(), 0, 1));
    }

    private static String spelling(Source source, Source.Placed placed) {
        return source.text().substring(placed.start(), placed.end());
    }

    /** A longer path may go through fields, which the code that it reads as tells by their types. */
    private static String path(String spelling, Link link, Mappings mappings) {
        int open = spelling.indexOf('(');
        if (open < 0 || !spelling.endsWith(")") || link.form() == Link.Form.BROKEN) {
            return spelling;
        }
        Source path =
                mappings.run.service(Linker.class).link("@" + spelling.substring(open + 1, spelling.length() - 1));
        String rewritten = new Programs(mappings)
                .rewrite(path, CodeChange.Kind.DRAFT)
                .source()
                .text();
        return spelling.substring(0, open + 1) + rewritten.substring(1) + ")";
    }

    private static Token respelt(@Nullable Token old, Link link, Tokens tokens, Mappings mappings) {
        if (link.form() == Link.Form.BROKEN
                && old != null
                && tokens.resolve(old).form() == Link.Form.BROKEN) {
            return old;
        }
        Token token = old == null || link.form() == Link.Form.BROKEN ? tokens.ofStored(link) : old;
        if (token != null && link.target() instanceof Location.OfField field) {
            Mapping mapping = mappings.of(field.struct().layout.type());
            String name = mapping == null
                    ? null
                    : mapping.successor(
                            field.struct().layout.fields().at(field.slot()).name());
            return name == null ? token : token.toField(name);
        }
        if (token != null && token.target().startsWith("=") && mappings.retyping.affects(link.type())) {
            // A variant that is spelt out in the token was not converted with the store.
            boolean stale = link.form() != Link.Form.TYPE && holdsVariant(link.type(), mappings);
            Type type = mappings.retyping.apply(link.type());
            token = stale ? null : tokens.ofStored(new Link(link.form(), link.label(), type, link.target()));
        }
        return token != null
                ? token
                : Objects.requireNonNull(tokens.ofStored(Link.broken(link.label() + " could not follow an evolution")));
    }

    private static boolean holdsVariant(Type type, Mappings mappings) {
        Type shape = Types.resolve(type);
        if (shape instanceof Type.Optional || shape instanceof Type.Tuple) {
            return Types.parts(shape).stream().anyMatch(part -> holdsVariant(part, mappings));
        }
        return shape instanceof Type.Variant
                && Types.mentions(
                        shape, part -> Types.resolve(part) instanceof Type.Variant && mappings.of(part) != null);
    }

    void applyTo(View view) {
        if (!text.equals(draft.text())) {
            view.rewriteDraft(draft, text);
        }
    }
}
