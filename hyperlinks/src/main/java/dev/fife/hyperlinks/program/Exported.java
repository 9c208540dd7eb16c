package dev.fife.hyperlinks.program;

import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.link.ObjectLinks;
import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.hyperlinks.octopus.Expansion;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hyper-program as the text of a {@code .fife} file.
 *
 * @param unlinked a sentence for each link that has no path, and so will not resolve in another store
 */
public record Exported(String text, List<String> unlinked) {
    public static Exported of(Run run, Source source) {
        LinkPaths paths = new LinkPaths(run);
        List<String> unlinked = new ArrayList<>();
        Source spelled = SourceBuilder.respell(source, placed -> {
            Link link = placed.link();
            String path = paths.spell(link);
            if (path == null) {
                path = writtenOut(run, paths, link);
            }
            if (path == null) {
                path = byId(run.service(View.class), link);
                long line = source.text()
                                .chars()
                                .limit(placed.start())
                                .filter(c -> c == '\n')
                                .count()
                        + 1;
                unlinked.add("line " + line + ": " + complaint(link, path));
            }
            return touchesWord(source.text(), placed.start(), -1) || touchesWord(source.text(), placed.end(), 1)
                    ? " " + path + " "
                    : path;
        });
        return new Exported(spelled.text(), unlinked);
    }

    /** A type or an immutable value needs no path: its own text means the same, if all that it mentions has one. */
    private static @Nullable String writtenOut(Run run, LinkPaths paths, Link link) {
        if (link.form() == Link.Form.TYPE) {
            boolean plain =
                    !Types.mentions(link.type(), node -> node instanceof Type.Named || node instanceof Type.Opaque);
            return plain ? TypeText.show(link.type()) : null;
        }
        Content content = Content.of(link.type(), link.target());
        if (link.form() != Link.Form.VALUE || content.identity() != null) {
            return null;
        }
        Source code = Expansion.asExpression(run, link.type(), link.target());
        Map<Source.Placed, String> parts = new IdentityHashMap<>();
        for (Source.Placed placed : code.links()) {
            Link part = placed.link();
            String path = paths.spell(part);
            boolean smaller = part.form() == Link.Form.TYPE || part.target() != content.value();
            path = path == null && smaller ? writtenOut(run, paths, part) : path;
            if (path == null) {
                return null;
            }
            parts.put(placed, path);
        }
        return SourceBuilder.respell(code, placed -> Objects.requireNonNull(parts.get(placed)))
                .text();
    }

    private static String byId(View view, Link link) {
        String step = ObjectLinks.stepTo(link.target());
        long id = ObjectLinks.idOf(link, view);
        return step.isEmpty() ? "@#" + id : "@&(#" + id + step + ")";
    }

    private static String complaint(Link link, String written) {
        if (link.form() == Link.Form.BROKEN) {
            return link.label();
        }
        return "no path leads to `" + link.label() + "`, so it is written as " + written
                + (written.equals("@#0") ? ", which leads nowhere" : ", which means something only in this store");
    }

    private static boolean touchesWord(String text, int edge, int side) {
        int at = side < 0 ? edge - 1 : edge;
        return at >= 0 && at < text.length() && Spelling.continuesName(text.charAt(at));
    }
}
