package dev.fife.vm.quote;

import dev.fife.vm.syntax.Scanner;
import dev.fife.vm.syntax.Token;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names that clash with none. Each is random, since the code that holds it may be stored and meet other code years
 * later. Before code is compiled, its fresh variables get short names in order of appearance, so that it reads well and
 * is the same each time.
 */
public final class FreshNames {
    private static final Pattern FRESH = Pattern.compile("(?s)(.*)#[0-9a-f]{16}");

    private FreshNames() {}

    public static Name create(String stem) {
        return new Name(stem + "#"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()));
    }

    /** Renames the fresh names that nothing outside this code can come to know. */
    static Source shorten(Source source) {
        if (source.text().indexOf('#') < 0) {
            return source;
        }
        List<Token> tokens = Scanner.scan(source.text(), source.linkSpans());
        Set<String> taken = new HashSet<>();
        tokens.stream().filter(Token::isName).forEach(token -> taken.add(token.text()));
        Set<String> exposed = exposed(tokens);
        Map<String, String> renamed = new HashMap<>();
        Edits edits = new Edits(source);
        for (Token token : tokens) {
            Matcher fresh = FRESH.matcher(token.text());
            if (token.kind() == Token.Kind.QUOTED_NAME && fresh.matches() && !exposed.contains(token.text())) {
                String name = renamed.computeIfAbsent(token.text(), unnamed -> {
                    int number = renamed.size() + 1;
                    while (!taken.add(fresh.group(1) + "_" + number)) {
                        number++;
                    }
                    return fresh.group(1) + "_" + number;
                });
                edits.replace(token.start(), token.end(), Spelling.identifier(name));
            }
        }
        return edits.apply();
    }

    /** The names that may be those of fields, of branches, of bindings in an environment, or in further generated code. */
    private static Set<String> exposed(List<Token> tokens) {
        Set<String> exposed = new HashSet<>();
        Deque<Boolean> parameters = new ArrayDeque<>(List.of(false));
        boolean all = false;
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(Math.max(i - 1, 0));
            boolean starts = i == 0 || token.newline() || before.is(";") || before.is("{");
            all |= token.is("quote") || token.is("use") || token.is("variant") || (token.is("in") && starts);
            if (token.opens()) {
                parameters.push(token.is("(")
                        && (before.is("proc")
                                || tokens.get(Math.max(i - 2, 0)).is("proc")
                                || !before.isName() && !before.closes() && before.kind() != Token.Kind.LINK));
            } else if (token.closes() && parameters.size() > 1) {
                parameters.pop();
            }
            boolean declared = parameters.element() || before.is("let") || before.is("var") || before.is("catch");
            if (before.is(".") || before.is("?.") || (tokens.get(i + 1).is(":") && !declared)) {
                exposed.add(token.text());
            }
        }
        if (all) {
            tokens.forEach(token -> exposed.add(token.text()));
        }
        return exposed;
    }
}
