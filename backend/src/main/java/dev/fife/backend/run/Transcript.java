package dev.fife.backend.run;

import dev.fife.vm.value.Console;
import dev.fife.vm.value.Halt;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What a run prints and is told, across its attempts. */
final class Transcript implements Console {
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** A question is the same only if all that was printed and answered before it is. */
    private record Question(String prompt, long printed, long history) {}

    private final Observer observer;
    private final Request request;
    private final long limit;
    private final Map<Question, String> answers = new HashMap<>();
    private final StringBuilder output = new StringBuilder();
    private long printed;
    private long history;

    Transcript(Observer observer, Request request, long limit) {
        this.observer = observer;
        this.request = request;
        this.limit = limit;
    }

    @Override
    public void print(String line) {
        printed += line.length() + 1;
        if (limit > 0 && printed > limit) {
            throw new Halt(String.format(
                    Locale.ROOT,
                    "the program printed more than the limit of %,d characters (%s)",
                    limit,
                    Limits.OUTPUT));
        }
        remember(line);
        if (request.keepsOutput) {
            output.append(line).append('\n');
        }
        observer.print(line);
    }

    @Override
    public String ask(String prompt) {
        Question question = new Question(prompt, printed, history);
        String answer = answers.get(question);
        if (answer == null) {
            try {
                answer = observer.ask(prompt);
            } finally {
                // However a stop ended the wait, the program must not be able to catch it.
                request.stopper.poll();
            }
            answers.put(question, answer);
        }
        remember(prompt);
        remember(answer);
        return answer;
    }

    private void remember(String text) {
        for (int i = 0; i < text.length(); i++) {
            history = (history + text.charAt(i)) * HASH_MULTIPLIER;
        }
        history = Long.rotateLeft(history + 1, 29);
    }

    void restart() {
        output.setLength(0);
        printed = 0;
        history = 0;
        observer.restarted();
    }

    String output() {
        return output.toString();
    }
}
