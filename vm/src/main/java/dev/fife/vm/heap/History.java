package dev.fife.vm.heap;

import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Tables;
import dev.fife.vm.value.Halt;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;

/** The store's revisions: reading them, naming them, and going back. A method that changes any waits for the writer. */
public final class History {
    private static final int LONGEST_TAG = 200;

    private final Store store;
    private final Runnable whileWaiting;

    History(Store store) {
        this(store, () -> {});
    }

    private History(Store store, Runnable whileWaiting) {
        this.store = store;
        this.whileWaiting = whileWaiting;
    }

    /** The same, with something to call every few milliseconds while another writer has the lock. */
    public History whileWaiting(Runnable callback) {
        return new History(store, callback);
    }

    /** The kept revisions below a number, newest first. */
    public List<Revision> log(long before, int limit) {
        List<Revision> log = new ArrayList<>();
        long upTo = Math.min(before - 1, store.pages.head().revision());
        LogEntry.walk(store.pages, -1, limit > 0 ? upTo : -1, entry -> {
            if (entry.revision().kind() != Revision.Kind.ANCHOR) {
                log.add(entry.revision());
            }
            return log.size() < limit;
        });
        return log;
    }

    /**
     * @throws Missing if there is no such revision, or it is no longer kept
     */
    public Revision revision(long number) {
        return entry(store.pages, number).revision();
    }

    /**
     * The number of a kept revision, given as that number or as a tag.
     *
     * @throws Missing if there is none
     */
    public long resolve(String revisionOrTag) {
        if (revisionOrTag.matches("[0-9]{1,18}")) {
            return revision(Long.parseLong(revisionOrTag)).number();
        }
        Map<String, Long> tags = tags();
        Long tagged = tags.get(revisionOrTag);
        if (tagged == null) {
            throw new Missing("there is no revision or tag `" + revisionOrTag + "`"
                    + (tags.isEmpty() ? "" : "; the tags are " + String.join(", ", tags.keySet())));
        }
        return tagged;
    }

    /** Each tag's revision, in order of name. */
    public Map<String, Long> tags() {
        return Notes.tags(store.pages);
    }

    /** Names the newest revision that the log shows, and gives its number. */
    public long tag(String name) {
        long newest = log(Long.MAX_VALUE, 1).get(0).number();
        tag(name, newest);
        return newest;
    }

    /** Names a revision, which is then kept for as long as the tag is. A tag is never moved silently. */
    public void tag(String name, long revision) {
        if (name.isBlank()
                || name.length() > LONGEST_TAG
                || name.matches("[0-9]+")
                || !StandardCharsets.UTF_8.newEncoder().canEncode(name)
                || name.chars().anyMatch(Character::isISOControl)) {
            throw new Halt("a tag is one line of up to " + LONGEST_TAG + " characters, and not just a number");
        }
        try (WriteLock lock = WriteLock.acquire(store, whileWaiting)) {
            entry(lock.transaction, revision);
            Long taken = Notes.tags(lock.transaction).get(name);
            if (taken != null && taken != revision) {
                throw new Halt("the tag `" + name + "` already names revision " + taken + "; remove it first");
            }
            Notes.put(lock.transaction, Notes.TAG + name, out -> out.natural(revision));
            lock.commit();
        }
    }

    public void untag(String name) {
        try (WriteLock lock = WriteLock.acquire(store, whileWaiting)) {
            if (!Notes.tags(lock.transaction).containsKey(name)) {
                throw new Missing("there is no tag `" + name + "`");
            }
            lock.transaction.note(Notes.TAG + name, null);
            lock.commit();
        }
    }

    /** Makes a new revision with the state of an earlier one. */
    public Revision revert(long revision) {
        try (WriteLock lock = WriteLock.acquire(store, whileWaiting)) {
            LogEntry target = entry(lock.transaction, revision);
            return restore(lock, target, Revision.Kind.REVERT, "Revert to revision " + revision);
        }
    }

    /** Takes back the latest change that has not been taken back, so that each undo goes one step further. */
    public Revision undo() {
        try (WriteLock lock = WriteLock.acquire(store, whileWaiting)) {
            Revision last = entry(lock.transaction, lock.head.revision()).revision();
            while (last.kind() == Revision.Kind.ANCHOR || last.kind() == Revision.Kind.UNDO) {
                long earlier = last.kind() == Revision.Kind.UNDO ? last.restored() : last.previous();
                last = undoable(lock, earlier).revision();
            }
            if (last.kind() == Revision.Kind.CREATE) {
                throw new Missing("there is nothing to undo");
            }
            return restore(lock, undoable(lock, last.previous()), Revision.Kind.UNDO, "Undo revision " + last.number());
        }
    }

    /** What changed from one revision to another, which may be the earlier, as far as the limit. */
    public List<Change> diff(long from, long to, int limit) {
        try (View before = store.readAt(from);
                View after = store.readAt(to)) {
            LogEntry older = (from < to ? before : after).cache().entry;
            LogEntry newer = (from < to ? after : before).cache().entry;
            IdSet differing = new IdSet();
            forEachDifferent(store.pages, older, newer, (id, image) -> differing.add(id));
            return new Comparison(before, after, limit).among(differing);
        }
    }

    LogEntry entry(Tables tables, long number) {
        long newest = tables.head().revision();
        LogEntry entry = number > newest ? null : LogEntry.find(tables, number);
        if (entry == null) {
            throw new Missing(
                    number < 0 || number > newest
                            ? "there is no revision " + number + "; the newest is " + newest
                            : "revision " + number + " is not kept; `fife log` shows those that are");
        }
        return entry;
    }

    private static LogEntry undoable(WriteLock lock, long number) {
        LogEntry entry = LogEntry.find(lock.transaction, number);
        if (entry == null) {
            throw new Missing("there is nothing to undo: revision " + number + " is no longer kept");
        }
        return entry;
    }

    private static Revision restore(WriteLock lock, LogEntry target, Revision.Kind kind, String summary) {
        PageStore.Transaction transaction = lock.transaction;
        LogEntry head = LogEntry.head(transaction, lock.head);
        long number = head.number() + 1;
        RowWriter rows = new RowWriter(transaction, number, head.nextId(), RowWriter.Cached.NOTHING);
        forEachDifferent(transaction, target, head, rows::copy);
        rows.flush();
        boolean crosses = target.epoch() != head.epoch();
        if (crosses) {
            beginEpoch(transaction, target, head, number);
        }
        long epoch = crosses ? number : head.epoch();
        Revision revision = new Revision(number, head.number(), Update.now(), kind, summary, epoch, target.number());
        byte[] changed = rows.changed().toBytes();
        lock.commit(new LogEntry(
                revision, head.nextId(), head.written() + rows.bytes(), new byte[0], new long[0], changed));
        return revision;
    }

    /** Objects made since the target have the layouts of types that are being taken back, so they are left behind. */
    private static void beginEpoch(PageStore.Transaction transaction, LogEntry target, LogEntry head, long number) {
        IdSet stale = Notes.ids(transaction, Notes.STALE + target.epoch());
        stale.addRange(target.nextId(), head.nextId());
        Notes.put(transaction, Notes.STALE + number, out -> out.block(stale.toBytes()));
        DraftRewrites drafts = new DraftRewrites();
        transaction.notes(Notes.REWRITTEN).keySet().stream()
                .map(name -> Long.parseLong(name.substring(Notes.REWRITTEN.length())))
                .filter(epoch -> epoch > target.number())
                .sorted(Comparator.reverseOrder())
                .forEach(epoch -> drafts.addReverseOf(transaction, epoch));
        drafts.apply(transaction, number);
    }

    /** Gives each record of the older revision that is different in the newer, with its older page. */
    private static void forEachDifferent(
            Tables tables, LogEntry older, LogEntry newer, BiConsumer<Long, Image> action) {
        if (older.number() == newer.number()) {
            return;
        }
        IdSet changed = LogEntry.changedBetween(tables, older.number(), newer);
        Iterator<Long> pages = changed != null
                ? changed.pages().iterator()
                : LongStream.rangeClosed(1, Ids.page(older.nextId())).iterator();
        while (pages.hasNext()) {
            long page = pages.next();
            Image old = Image.read(tables, page, older.number());
            Image now = Image.read(tables, page, newer.number());
            for (int slot = 0; slot < Ids.SLOTS; slot++) {
                if (old.has(slot) && now.has(slot) && !old.agrees(slot, now)) {
                    action.accept(Ids.of(page, slot), old);
                }
            }
        }
    }
}
