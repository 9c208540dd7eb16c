package dev.fife.vm.quote;

import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Precedence;
import dev.fife.vm.syntax.Scanner;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A hole of a template.
 *
 * @param start an offset in the template's text, as are {@code end} and {@code endIfEmpty}
 * @param endIfEmpty after the comma that must go if nothing fills the hole
 * @param least how tightly an expression must hold together to stand here without brackets
 * @param label what to call a link that fills it
 */
record Gap(
        int start, int end, int endIfEmpty, Expr.Site.Place place, Precedence least, boolean afterDot, String label) {
    private static final Set<String> BEFORE_WHOLE =
            Set.of("=", "=>", ":", "(", "[", ",", "+=", "-=", "*=", "return", "raise");
    private static final Set<String> POSTFIX = Set.of(".", "?.", "(", "[", "!");

    /** The gaps of holes in a text that begins at {@code base} in theirs. */
    static List<Gap> find(String text, List<Span> links, List<Expr.Site> sites, int base) {
        List<Token> tokens = sites.isEmpty() ? List.of() : Scanner.scan(text, links);
        List<Gap> gaps = new ArrayList<>();
        int next = 0;
        for (Expr.Site site : sites) {
            int start = site.hole().at().start() - base;
            int end = site.hole().at().end() - base;
            while (tokens.get(next).end() <= start && next < tokens.size() - 1) {
                next++;
            }
            Token before = next == 0 ? null : tokens.get(next - 1);
            while (tokens.get(next).start() < end && next < tokens.size() - 1) {
                next++;
            }
            Token after = tokens.get(next);
            int endIfEmpty = after.is(",") ? after.end() : end;
            boolean afterDot = before != null && (before.is(".") || before.is("?."));
            gaps.add(new Gap(
                    start,
                    end,
                    endIfEmpty,
                    site.place(),
                    least(before, after),
                    afterDot,
                    label(site.hole().value())));
        }
        return gaps;
    }

    /** Judged from the neighbouring tokens alone, and so in doubt for brackets. */
    private static Precedence least(@Nullable Token before, Token after) {
        if (after.is(after.text()) && POSTFIX.contains(after.text()) && !(after.newline() && after.is("!"))) {
            return Precedence.POSTFIX;
        }
        Precedence right = Precedence.of(after);
        if (right == Precedence.FALLBACK || right == Precedence.COMPARISON) {
            right = right.tighter();
        } else if (right == Precedence.OPEN && !endsExpression(after)) {
            right = Precedence.OR;
        }
        Precedence left;
        if (before == null || (before.is(before.text()) && BEFORE_WHOLE.contains(before.text()))) {
            left = Precedence.OPEN;
        } else {
            left = before.is("!") || before.is("-")
                    ? Precedence.POSTFIX
                    : Precedence.of(before).tighter();
        }
        return left.isAtLeast(right) ? left : right;
    }

    private static boolean endsExpression(Token token) {
        return token.closes() || token.is(",") || token.is(";") || token.kind() == Token.Kind.END || token.newline();
    }

    private static String label(Expr value) {
        if (value instanceof Expr.Reference reference) {
            return reference.name();
        }
        if (value instanceof Expr.Member member && member.name().isKnown()) {
            return member.name().text();
        }
        return "value";
    }
}
