package dev.fife.vm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a text.
 *
 * @param message what is wrong, in lower case and without a full stop
 * @param label what to write beside the carets, often what to do; may be empty
 */
public record Problem(Span at, String message, String label, List<Note> notes) {
    /** More about a problem: about another place, such as a declaration, or about none. */
    public record Note(@Nullable Span at, String text) {}

    public Problem(Span at, String message, String label) {
        this(at, message, label, List.of());
    }

    /** The same problem in a text where its places lie elsewhere. */
    public Problem moved(UnaryOperator<Span> move) {
        List<Note> moved = new ArrayList<>();
        for (Note note : notes) {
            Span place = note.at();
            moved.add(place == null ? note : new Note(move.apply(place), note.text()));
        }
        return new Problem(move.apply(at), message, label, moved);
    }

    public Problem with(@Nullable Span place, String text) {
        List<Note> more = new ArrayList<>(notes);
        more.add(new Note(place, text));
        return new Problem(at, message, label, more);
    }
}
