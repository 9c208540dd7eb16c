package dev.fife.vm.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pairs brackets before parsing, so that the parser can look past them and knows which are never closed. Where a
 * closing brace is missing, indentation says which.
 */
final class Brackets {
    static final int UNPAIRED = -1;

    private static final int MOST_LEFT_OPEN = 16;

    private record Opener(int index, int shape, int indentation) {}

    private final int[] partners;
    private final List<Opener> open = new ArrayList<>();

    /** For each shape, how many more open than close in the whole text. */
    private final int[] surplus = new int[4];

    private Brackets(int size) {
        partners = new int[size];
        Arrays.fill(partners, UNPAIRED);
    }

    /** For each token, the index of its partner. */
    static int[] pair(String text, List<Token> tokens) {
        Brackets brackets = new Brackets(tokens.size());
        for (Token token : tokens) {
            if (token.opens() || token.closes()) {
                brackets.surplus[shape(token)] += token.opens() ? 1 : -1;
            }
        }
        int indentation = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.newline() || i == 0) {
                indentation = token.start() - text.lastIndexOf('\n', token.start() - 1);
            }
            if (token.opens()) {
                brackets.open.add(new Opener(i, shape(token), indentation));
            } else if (token.closes()) {
                brackets.close(i, token, indentation);
            }
        }
        return brackets.partners;
    }

    private void close(int index, Token closer, int indentation) {
        int shape = shape(closer);
        boolean endsString = closer.kind() == Token.Kind.STRING_TAIL;
        int lowest = endsString ? 0 : Math.max(0, open.size() - MOST_LEFT_OPEN);
        for (int i = open.size() - 1; i >= lowest; i--) {
            Opener opener = open.get(i);
            boolean spare = surplus[opener.shape()] > 0;
            boolean outdented = spare && closer.newline() && indentation < opener.indentation() && i > 0;
            if (opener.shape() == shape && (endsString || !outdented)) {
                partners[index] = opener.index();
                partners[opener.index()] = index;
                List<Opener> passed = open.subList(i, open.size());
                passed.stream().skip(1).forEach(unclosed -> surplus[unclosed.shape()]--);
                passed.clear();
                return;
            }
            if (!spare && !endsString) {
                return;
            }
        }
    }

    private static int shape(Token token) {
        return token.kind() == Token.Kind.SYMBOL ? "()[]{}".indexOf(token.text()) / 2 : 3;
    }
}
