package dev.fife.vm.syntax;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to write instead of the words and symbols of other languages. */
final class Habits {
    private static final Map<String, String> OPERATORS = Map.of(
            "and", "&&", "or", "||", "mod", "%", "xor", "^", "===", "==", "!==", "!=", "...", "..", "until", "..<");

    private Habits() {}

    /** The operator that is meant by a token after an operand. */
    static @Nullable String operator(Token token) {
        return token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.SYMBOL
                ? OPERATORS.get(token.text())
                : null;
    }

    /** The keyword that is meant by a word before a name. */
    static @Nullable String keyword(Token token) {
        if (token.kind() != Token.Kind.NAME) {
            return null;
        }
        return switch (token.text()) {
            case "function", "func", "fun", "fn", "def", "procedure" -> "proc";
            case "const", "val" -> "let";
            case "switch", "when" -> "match";
            case "throw" -> "raise";
            case "typealias" -> "type";
            case "foreach" -> "for";
            case "not" -> "!";
            default -> null;
        };
    }

    /** Advice for a token that cannot follow the one before it; may be empty. */
    static String advice(Token before, Token token) {
        String afterWord = before.kind() != Token.Kind.NAME
                ? ""
                : switch (before.text()) {
                    case "class", "interface", "record", "data" -> "declare a type with `type Name = struct { … }`";
                    case "enum" -> "declare a type with `type Name = variant { … }`";
                    case "new" -> "leave out `new`: a type's name builds its values";
                    case "import", "require" -> "there are no imports: link to what you need with `@`";
                    case "lambda" -> "write a short procedure as `x => x + 1`";
                    case "int", "real", "bool", "string", "double", "float", "boolean", "String" ->
                        "a type follows its name, as in `x: int`";
                    case "print" -> "put the argument in brackets: `print(…)`";
                    case "do", "loop", "repeat" -> "loops are written `while condition { … }` or `for x in xs { … }`";
                    case "elif", "elsif", "elseif" -> "write `else if`";
                    case "f", "s" ->
                        token.start() == before.end() ? "any string can hold `${…}`, without a prefix" : "";
                    case "case" -> "an arm is written `pattern => result`";
                    default -> "";
                };
        if (!afterWord.isEmpty() || (token.kind() != Token.Kind.NAME && !token.is(token.text()))) {
            return afterWord;
        }
        return switch (token.text()) {
            case "?" -> "choose with `if condition { a } else { b }`, or give a fallback with `??`";
            case "**" -> "use `pow(x, y)`";
            case ":=" -> "declare with `let` or `var`, and assign with `=`";
            case "->" -> "a short procedure or a match arm takes `=>`";
            case "elif", "elsif", "elseif" -> "write `else if`";
            case "except" -> "write `catch`";
            case "is", "instanceof" -> "compare with `==`, or test a type with `match`";
            case "in" -> "test membership with `xs.contains(x)`";
            case "of" -> "write `for x in xs`";
            case "<" -> "type parameters go in square brackets, and a list type is `[T]`";
            case "else" -> "`else` must follow the `}` of an `if`";
            default -> "";
        };
    }

    static String forCharacter(int c) {
        return switch (c) {
            case '–', '—', '−' -> "use a plain `-`";
            case '×' -> "use `*`";
            case '÷' -> "use `/`";
            case '≤' -> "use `<=`";
            case '≥' -> "use `>=`";
            case '≠' -> "use `!=`";
            case '…' -> "a range is written `1..10` or `0..<10`";
            case '~' -> "flip the bits with `x ^ -1`";
            case '\\' -> "a line goes on after an operator, or inside brackets";
            default -> "";
        };
    }
}
