package dev.fife.vm.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to a tree of {@link Chunk}s. Each takes the top chunk and gives the new top. */
final class Tree {
    private Tree() {}

    /** Puts a value under a key or, if that is null, inserts it at a position. */
    static Chunk put(Chunk top, long index, @Nullable Object key, @Nullable Object value) {
        Chunk right = put(top, index, key, value, true);
        return right == null ? top : over(List.of(top, right));
    }

    /** Gives the right half of the chunk if it had to be split. */
    private static @Nullable Chunk put(
            Chunk chunk, long index, @Nullable Object key, @Nullable Object value, boolean rightmost) {
        chunk.beforeWrite();
        int added;
        if (chunk.isBranch()) {
            int at = key == null ? chunk.childAt(index) : chunk.childFor(key);
            Chunk child = chunk.child(at);
            Chunk right = put(child, index - chunk.before(at), key, value, rightmost && at == chunk.count - 1);
            recount(chunk, at);
            if (right == null) {
                return null;
            }
            added = at + 1;
            chunk.insert(added, right.key(0), right, right.size());
        } else {
            int found = key == null ? -(int) index - 1 : chunk.search(key, 0);
            if (found >= 0) {
                Items.set(chunk.items, found, value);
                return null;
            }
            added = -found - 1;
            chunk.insert(added, key, value, 1);
        }
        if (!chunk.isOverfull()) {
            return null;
        }
        // Growth at the very end leaves full chunks behind it.
        int cut = rightmost && added == chunk.count - 1 ? added : chunk.count / 2;
        Chunk right = chunk.slice(cut, chunk.count);
        chunk.truncate(cut);
        return right;
    }

    static Chunk remove(Chunk top, long index) {
        removeFrom(top, index);
        Chunk lower = top;
        while (lower.isBranch() && lower.count == 1) {
            lower = lower.child(0);
            lower.beforeRead();
        }
        return lower;
    }

    private static void removeFrom(Chunk chunk, long index) {
        chunk.beforeWrite();
        if (!chunk.isBranch()) {
            chunk.remove((int) index);
            return;
        }
        int at = chunk.childAt(index);
        Chunk child = chunk.child(at);
        removeFrom(child, index - chunk.before(at));
        chunk.grow(at, -1);
        if (child.count == 0) {
            chunk.remove(at);
        }
    }

    /** Splits every changed chunk that is too long or too bulky to store. */
    static Chunk divide(Chunk top) {
        Chunk highest = top;
        for (List<Chunk> pieces = pieces(top); pieces.size() > 1; pieces = cut(highest)) {
            highest = over(pieces);
        }
        return highest;
    }

    private static List<Chunk> pieces(Chunk chunk) {
        if (chunk.state != HeapObject.WRITABLE) {
            return List.of(chunk);
        }
        for (int at = 0; chunk.isBranch() && at < chunk.count; at++) {
            List<Chunk> pieces = pieces(chunk.child(at));
            if (pieces.size() > 1) {
                recount(chunk, at);
                for (Chunk piece : pieces.subList(1, pieces.size())) {
                    chunk.insert(++at, piece.key(0), piece, piece.size());
                }
            }
        }
        return cut(chunk);
    }

    /** The chunk itself, shortened if need be, and then the pieces that were cut from it. */
    private static List<Chunk> cut(Chunk chunk) {
        int first = chunk.endOfPiece(0);
        if (first == chunk.count) {
            return List.of(chunk);
        }
        List<Chunk> pieces = new ArrayList<>(List.of(chunk));
        for (int from = first; from < chunk.count; ) {
            int to = chunk.endOfPiece(from);
            pieces.add(chunk.slice(from, to));
            from = to;
        }
        chunk.truncate(first);
        return pieces;
    }

    private static void recount(Chunk branch, int at) {
        branch.grow(at, branch.child(at).size() - (branch.before(at + 1) - branch.before(at)));
    }

    private static Chunk over(List<Chunk> chunks) {
        Chunk first = chunks.get(0);
        Chunk branch = new Chunk().fill(first.element(), first.isKeyed(), true, chunks.size());
        for (Chunk chunk : chunks) {
            branch.append(chunk.key(0), chunk, chunk.size());
        }
        return branch;
    }
}
