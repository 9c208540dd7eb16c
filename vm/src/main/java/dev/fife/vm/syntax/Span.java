package dev.fife.vm.syntax;

/** A range of UTF-16 offsets in a text. */
public record Span(int start, int end) {
    public Span to(Span last) {
        return new Span(start, last.end);
    }

    /** Whether a caret at the offset is inside or at either edge. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
