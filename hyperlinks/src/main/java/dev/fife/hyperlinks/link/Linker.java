package dev.fife.hyperlinks.link;

import dev.fife.vm.heap.View;
import dev.fife.vm.library.Library;
import dev.fife.vm.library.Native;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the links in a program's text and resolves them, once, against the store as a run sees it. The text stays as it
 * is, so offsets in the source are offsets in the editor or the file.
 */
public final class Linker {
    private static final Pattern ON_ENVIRONMENT = Pattern.compile("[^(]*\\(\\s*\\w+\\s*:\\s*env\\b");

    private final Run run;
    private final View view;
    private final Tokens tokens;
    private final Set<String> environmentMethods;

    /** The methods, from {@link #environmentMethods}, are those that end a path when they are called. */
    public Linker(Run run, View view, Set<String> environmentMethods, Anchors anchors) {
        this.run = run;
        this.view = view;
        this.tokens = new Tokens(run, view, anchors);
        this.environmentMethods = environmentMethods;
    }

    public static Set<String> environmentMethods(Library library) {
        Set<String> names = new HashSet<>();
        library.methods().forEach((name, methods) -> {
            for (Native method : methods) {
                if (ON_ENVIRONMENT.matcher(method.declaration()).lookingAt()) {
                    names.add(name);
                }
            }
        });
        return names;
    }

    public Tokens tokens() {
        return tokens;
    }

    /**
     * The link that a path means, as a person types one outside a program: the {@code @} and the brackets may be left out.
     *
     * @throws Unlinked if it leads nowhere
     */
    public Link path(String typed) {
        String bare = typed.strip().replaceFirst("^@", "");
        for (String form : List.of("@" + bare, "@(" + bare + ")")) {
            Cursor cursor = new Cursor(form, 0);
            Link link = new PathReader(cursor, run, view, environmentMethods).read();
            if (link.form() == Link.Form.BROKEN) {
                throw new Unlinked(link.label());
            } else if (cursor.at() == form.length()) {
                return link;
            }
        }
        throw new Unlinked("`" + typed + "` is not a path");
    }

    /** The cell of a typed path's binding, or a new one that holds what the path leads to. */
    public Cell cellAt(String typed) {
        return ObjectLinks.cellFor(path(typed));
    }

    /** A link that cannot be resolved is a broken one, which the checker reports in its place. */
    public Source link(String text) {
        List<Source.Placed> links = new ArrayList<>();
        Matcher token = Token.PATTERN.matcher(text);
        LinkSites sites = new LinkSites(text);
        for (int start = sites.next(); start >= 0; start = sites.next()) {
            Cursor cursor = new Cursor(text, start);
            Link link;
            if (text.charAt(start) == '@') {
                link = new PathReader(cursor, run, view, environmentMethods).read();
            } else if (token.region(start, text.length()).lookingAt()) {
                link = tokens.resolve(Token.of(token));
                cursor.moveTo(token.end());
            } else {
                continue;
            }
            links.add(new Source.Placed(start, cursor.at(), link));
            sites.resumeAt(cursor.at());
        }
        return new Source(text, List.copyOf(links), Source.Form.CODE);
    }
}
