package dev.fife.vm.syntax;

/** How tightly an expression holds together, loosest first. */
public enum Precedence {
    /** Not one expression: none, several, or a declaration. */
    STATEMENTS,
    /** An assignment, or what runs as far to the right as it can, such as a lambda or an {@code if}. */
    OPEN,
    OR,
    AND,
    COMPARISON,
    FALLBACK,
    RANGE,
    SUM,
    PRODUCT,
    AS,
    PREFIX,
    POSTFIX;

    private static final Precedence[] ALL = values();

    /** That of a binary operator, and {@link #OPEN} for any other token. */
    public static Precedence of(Token token) {
        return token.is(token.text()) ? ofOperator(token.text()) : OPEN;
    }

    public static Precedence of(Expr.Block code) {
        if (code.statements().size() != 1 || !(code.statements().get(0) instanceof Expr only)) {
            return STATEMENTS;
        }
        if (only instanceof Expr.Binary binary) {
            return ofOperator(binary.operator());
        }
        if (only instanceof Expr.Unary
                || (only instanceof Expr.Literal literal
                        && literal.value().toString().startsWith("-"))) {
            return PREFIX;
        }
        boolean closed = only instanceof Expr.Literal
                || only instanceof Expr.NoneLiteral
                || only instanceof Expr.Interpolation
                || only instanceof Expr.Reference
                || only instanceof Expr.Linked
                || only instanceof Expr.Group
                || only instanceof Expr.Force
                || only instanceof Expr.Member
                || only instanceof Expr.Index
                || only instanceof Expr.Call
                || only instanceof Expr.TupleLiteral
                || only instanceof Expr.ListLiteral
                || only instanceof Expr.MapLiteral
                || only instanceof Expr.StructLiteral
                || only instanceof Expr.TypeLiteral;
        return closed ? POSTFIX : OPEN;
    }

    private static Precedence ofOperator(String operator) {
        return switch (operator) {
            case "||" -> OR;
            case "&&" -> AND;
            case "==", "!=", "<", "<=", ">", ">=" -> COMPARISON;
            case "??" -> FALLBACK;
            case "..", "..<" -> RANGE;
            case "+", "-", "|", "^" -> SUM;
            case "*", "/", "div", "%", "&", "<<", ">>" -> PRODUCT;
            case "as" -> AS;
            default -> OPEN;
        };
    }

    public boolean isAtLeast(Precedence other) {
        return compareTo(other) >= 0;
    }

    public Precedence tighter() {
        return ALL[Math.min(ordinal() + 1, ALL.length - 1)];
    }
}
