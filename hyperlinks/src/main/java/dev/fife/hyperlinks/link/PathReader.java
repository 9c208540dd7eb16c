package dev.fife.hyperlinks.link;

import dev.fife.vm.heap.View;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads one {@code @} form, following it through the store as it goes, and leaves the cursor at its end. */
final class PathReader {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int MOST_ID_DIGITS = 18;

    private final Cursor cursor;
    private final Run run;
    private final View view;
    private final Set<String> environmentMethods;

    PathReader(Cursor cursor, Run run, View view, Set<String> environmentMethods) {
        this.cursor = cursor;
        this.run = run;
        this.view = view;
        this.environmentMethods = environmentMethods;
    }

    Link read() {
        cursor.take("@");
        boolean location = cursor.take("&");
        boolean value = !location && cursor.take("=");
        boolean bracketed = cursor.sees("(");
        try {
            Reached end = bracketed ? bracketed() : bare();
            if (location) {
                return end.location(end.path());
            }
            return value || bracketed ? end.presentValue() : end.meaning();
        } catch (Unlinked nowhere) {
            return nowhere.asLink();
        }
    }

    private Reached bare() {
        Reached at = start();
        while (at.isEnvironment()) {
            int before = cursor.at();
            boolean dotted = cursor.skip().take(".");
            boolean quoted = cursor.sees("`");
            String name = dotted ? cursor.name() : null;
            if (name == null || (!quoted && cursor.sees("(") && environmentMethods.contains(name))) {
                cursor.moveTo(before);
                break;
            }
            at = at.field(name);
        }
        return at;
    }

    private Reached bracketed() {
        int open = cursor.at();
        try {
            cursor.take("(");
            cursor.skip();
            Reached at = start();
            while (!cursor.skip().take(")")) {
                at = step(at);
            }
            return at;
        } catch (Unlinked nowhere) {
            cursor.moveTo(open);
            cursor.passBrackets();
            throw nowhere;
        }
    }

    private Reached step(Reached at) {
        if (cursor.take("!")) {
            return at.forced();
        } else if (cursor.take(".") || cursor.take("?.")) {
            String digits = cursor.take(DIGITS);
            String name = digits != null ? digits : cursor.name();
            if (name != null && !cursor.sees("(")) {
                return at.field(name);
            }
        } else if (cursor.take("[")) {
            int start = cursor.at();
            Any key = new KeyReader(cursor).key();
            String written = cursor.since(start).strip();
            if (cursor.skip().take("]")) {
                return at.at(key, written);
            }
        }
        throw new Unlinked("a link's path has only names and literal positions, and ends with `)`,"
                + " as in @(lab.people[0].boss); any other code goes after it");
    }

    private Reached start() {
        if (cursor.take("#")) {
            String digits = cursor.take(DIGITS);
            if (digits == null || digits.length() > MOST_ID_DIGITS) {
                throw new Unlinked("`@#` needs an object's id after it, as in @#1234");
            }
            return Reached.of(ObjectLinks.byId("#" + digits, Long.parseLong(digits), view));
        }
        boolean quoted = cursor.sees("`");
        String name = cursor.name();
        if (name == null) {
            throw new Unlinked("`@` needs a path after it, as in @lab.people");
        } else if (!quoted && name.equals("std")) {
            return new Reached(name, Type.ENV, run.host().standard(), null);
        } else if (run.root().find(name) == null && name.equals("root")) {
            return new Reached(name, Type.ENV, run.root(), null);
        } else if (run.root().find(name) == null && run.host().standard().find(name) != null) {
            throw new Unlinked("the store has no binding `" + name + "`; the library's is @std." + name);
        }
        return new Reached("", Type.ENV, run.root(), null).field(name);
    }
}
