package dev.fife.vm.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Reads a text into a syntax tree. The grammar is divided among the parts that this holds together. */
public final class Parser {
    /** How deeply expressions, types and patterns may be nested. */
    public static final int MOST_NESTING = 5_000;

    /** How many operators, calls or {@code else if}s may follow one another. */
    public static final int MOST_CHAINED = 50_000;

    /** The nesting that fits on any thread's stack. */
    private static final int MODEST_NESTING = 60;

    private static final long LARGE_STACK = 64L << 20;
    private static final int MOST_PROBLEMS = 50;

    final Cursor cursor;
    final Statements statements;
    final Expressions expressions;
    final Controls controls;
    final Patterns patterns;
    final TypeExpressions types;
    final Quotes quotes;

    private Parser(Cursor cursor) {
        this.cursor = cursor;
        statements = new Statements(this, cursor);
        expressions = new Expressions(this, cursor);
        controls = new Controls(this, cursor);
        patterns = new Patterns(this, cursor);
        types = new TypeExpressions(this, cursor);
        quotes = new Quotes(this, cursor);
    }

    /** Parses any text. The links are in order of position. */
    public static Parsed parse(String text, List<Span> links) {
        Span all = new Span(0, text.length());
        try {
            return new Parser(new Cursor(text, links, MODEST_NESTING)).program(all);
        } catch (Cursor.TooDeep | StackOverflowError deep) {
            return CompletableFuture.supplyAsync(
                            () -> parseDeep(new Cursor(text, links, MOST_NESTING), all),
                            task -> new Thread(null, task, "fife-parser", LARGE_STACK).start())
                    .join();
        }
    }

    private static Parsed parseDeep(Cursor cursor, Span all) {
        try {
            return new Parser(cursor).program(all);
        } catch (Cursor.TooDeep deep) {
            return new Parsed(new Expr.Block(all, List.of(new Expr.Invalid(all))), List.of(), List.of(deep.problem));
        }
    }

    private Parsed program(Span all) {
        List<Statement> program = new ArrayList<>(statements.sequence());
        while (cursor.advance().kind() != Token.Kind.END) {
            program.addAll(statements.sequence());
        }
        List<Problem> problems = cursor.problems().stream()
                .sorted(Comparator.comparingInt(problem -> problem.at().start()))
                .limit(MOST_PROBLEMS)
                .toList();
        return new Parsed(new Expr.Block(all, program), quotes.outermost(), problems);
    }
}
