package dev.fife.vm.quote;

import dev.fife.vm.syntax.Expr.Site.Place;
import dev.fife.vm.syntax.Parsed;
import dev.fife.vm.syntax.Parser;
import dev.fife.vm.syntax.Precedence;
import dev.fife.vm.syntax.Report;
import dev.fife.vm.syntax.Scanner;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.syntax.Token;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Origins;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;

/** Copies a template's text and fills its holes, in order. Nothing but a source or a name ever becomes code. */
final class Filling {
    static final int MOST_CHARACTERS = 4_000_000;

    /** Copying this much counts as one step, so that a step limit also bounds the time. */
    private static final int CHARACTERS_A_STEP = 64;

    private static final int LONGEST_TYPE = 60;

    private final Run run;
    private final Origin.Quotation quote;
    private final List<Source.Placed> templateLinks;
    private final StringBuilder text = new StringBuilder();
    private final List<Source.Placed> links = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final List<Origins.Nested> nested = new ArrayList<>();
    private int copied;
    private int nextLink;
    private Precedence lastPrecedence = Precedence.POSTFIX;

    Filling(Run run, Origin.Quotation quote, List<Source.Placed> templateLinks) {
        this.run = run;
        this.quote = quote;
        this.templateLinks = templateLinks;
    }

    void fill(Gap gap, Any content) {
        copyTo(gap.start());
        int start = text.length();
        Type type = Types.resolve(content.type());
        Type element = type instanceof Type.ListOf list ? Types.resolve(list.element()) : Type.UNKNOWN;
        boolean sequence = element == Type.SOURCE
                || (element == Type.NAME && gap.place() == Place.NAME)
                || (element == Type.TYPE && gap.place() == Place.TYPE);
        if (sequence) {
            sequence(gap, element, (ListValue) content.value());
        } else {
            one(gap, content.type(), content.value());
        }
        origins.add(new Origin(start, text.length(), quote, gap.start(), gap.end(), true));
        copied = text.length() == start ? gap.endIfEmpty() : gap.end();
    }

    Source finish(Source.Form form) {
        copyTo(quote.text().length());
        return new Source(text.toString(), links, form, new Origins(origins, nested), null);
    }

    /** That of what filled the last hole, before any brackets. */
    Precedence lastPrecedence() {
        return lastPrecedence;
    }

    private void copyTo(int end) {
        int shift = text.length() - copied;
        for (; nextLink < templateLinks.size() && templateLinks.get(nextLink).start() < end; nextLink++) {
            links.add(templateLinks.get(nextLink).shifted(shift));
        }
        origins.add(new Origin(text.length(), end + shift, quote, copied, end, false));
        append(quote.text().substring(copied, end));
    }

    private void sequence(Gap gap, Type element, ListValue list) {
        boolean block = gap.place() == Place.EXPRESSION && list.size() != 1;
        boolean lines = block || gap.place() == Place.STATEMENT || gap.place() == Place.ARM;
        if (gap.afterDot() && list.size() != 1) {
            throw misfit(gap, "a list");
        }
        Gap each = block
                ? new Gap(gap.start(), gap.end(), gap.end(), Place.STATEMENT, gap.least(), false, gap.label())
                : gap;
        append(block ? "{\n" : "");
        int start = text.length();
        for (long i = 0; i < list.size(); i++) {
            Object item = list.get(i);
            if (!(item instanceof Source source && source.text().isEmpty()) || list.size() == 1) {
                append(text.length() == start ? "" : lines ? "\n" : ", ");
                one(each, element, item);
            }
        }
        append(block ? "\n}" : "");
        lastPrecedence = list.size() == 1 ? lastPrecedence : Precedence.STATEMENTS;
    }

    private void one(Gap gap, Type declared, Object value) {
        Type type = Types.resolve(declared);
        Place place = gap.place();
        if (type == Type.SOURCE) {
            code(gap, (Source) value);
        } else if (place == Place.ARM) {
            throw misfit(gap, "a value of type " + TypeText.show(declared));
        } else if (type == Type.NAME) {
            String name = ((Name) value).text();
            append(gap.afterDot() ? Spelling.name(name) : Spelling.identifier(name));
        } else if (type == Type.INT && gap.afterDot() && (Long) value >= 0) {
            append(value.toString());
        } else if (place == Place.NAME || (place == Place.TYPE && type != Type.TYPE)) {
            throw misfit(gap, "a value of type " + TypeText.show(declared));
        } else if (type == Type.TYPE) {
            link(typeLink((Type) value, gap.label()));
        } else if (type instanceof Type.Location location) {
            link(new Link(Link.Form.LOCATION, gap.label(), location.content(), value));
        } else {
            link(new Link(Link.Form.VALUE, gap.label(), declared, value));
        }
    }

    /** Labelled with the type itself, if that is short. */
    static Link typeLink(Type type, String otherLabel) {
        String shown = TypeText.show(type);
        return Link.toType(shown.length() > LONGEST_TYPE ? "@" + Spelling.name(otherLabel) : shown, type);
    }

    /** The text does not show a value, so that code which differs only in values is compiled once. */
    static String shown(Link link) {
        return link.form() == Link.Form.TYPE ? link.label() : "@" + Spelling.name(link.label());
    }

    private void link(Link link) {
        String shown = shown(link);
        links.add(new Source.Placed(text.length(), text.length() + shown.length(), link));
        append(shown);
    }

    private void code(Gap gap, Source source) {
        Place place = gap.place();
        boolean fits =
                switch (source.form()) {
                    case ARGUMENT -> place == Place.ARGUMENT || (place == Place.NAME && !gap.afterDot());
                    case ARM -> place == Place.ARM;
                    case CODE -> place == Place.ARM ? source.text().isEmpty() : place != Place.NAME || isName(source);
                };
        if (!fits) {
            throw misfit(
                    gap,
                    switch (source.form()) {
                        case ARGUMENT -> "a `quote arg`";
                        case ARM -> "a `quote arm`";
                        case CODE -> "other code";
                    });
        }
        lastPrecedence = source.form() == Source.Form.CODE ? precedence(source) : Precedence.OPEN;
        boolean listed = place == Place.ARGUMENT || place == Place.ELEMENT;
        if (lastPrecedence == Precedence.STATEMENTS
                && (place == Place.EXPRESSION || (listed && !source.text().isEmpty()))) {
            insert("{\n", source, "\n}");
        } else if (place == Place.EXPRESSION && !lastPrecedence.isAtLeast(gap.least())) {
            insert("(", source, ")");
        } else {
            insert("", source, mayEndInComment(source) ? "\n" : "");
        }
    }

    private static boolean isName(Source source) {
        List<Token> tokens = Scanner.scan(source.text(), source.linkSpans());
        return tokens.size() == 2 && tokens.get(0).isName();
    }

    /** Code from a quote never does. */
    private static boolean mayEndInComment(Source source) {
        return source.text().indexOf("//", source.text().lastIndexOf('\n') + 1) >= 0
                && source.precedence == Precedence.STATEMENTS;
    }

    /** Code that no quote wrote is parsed once, so that it cannot reach out of its hole. */
    private static Precedence precedence(Source source) {
        Precedence known = source.precedence;
        if (known == null) {
            Parsed parsed = Parser.parse(source.text(), source.linkSpans());
            if (!parsed.problems().isEmpty()) {
                throw Fault.COMPILE.raise("the source for a hole is not well formed\n"
                        + Report.render(parsed.problems().get(0), source.text(), "source", 1, 1));
            }
            List<Statement> statements = parsed.program().statements();
            boolean bare = statements.size() == 1
                    && statements.get(0).at().equals(parsed.program().at());
            known = bare ? Precedence.of(parsed.program()) : Precedence.STATEMENTS;
            source.precedence = known;
        }
        return known;
    }

    private void insert(String before, Source source, String after) {
        append(before);
        int start = text.length();
        append(source.text());
        for (Source.Placed link : source.links()) {
            links.add(link.shifted(start));
        }
        if (!source.origins().isEmpty()) {
            nested.add(new Origins.Nested(start, text.length(), start, source.origins()));
        }
        append(after);
    }

    private void append(String more) {
        if (more.length() > MOST_CHARACTERS - text.length()) {
            throw new TooMuchCode(quote.place(), MOST_CHARACTERS);
        }
        for (int steps = more.length() / CHARACTERS_A_STEP; steps > 0; steps--) {
            run.poll();
        }
        text.append(more);
    }

    private Raised misfit(Gap gap, String found) {
        String needed =
                switch (gap.place()) {
                    case NAME -> "a name, such as `Name(\"x\")`";
                    case TYPE -> "a type";
                    case ARM -> "a `quote arm`";
                    case ARGUMENT -> "an argument";
                    case PATTERN -> "a pattern";
                    case STATEMENT -> "a statement";
                    case EXPRESSION, ELEMENT -> "an expression";
                };
        String hole = quote.text().substring(gap.start(), gap.end());
        return Fault.WRONG_TYPE.raise("the hole `" + hole + "` needs " + needed + ", but holds " + found);
    }
}
