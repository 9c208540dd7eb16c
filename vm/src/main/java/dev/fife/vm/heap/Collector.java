package dev.fife.vm.heap;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.StoreFailure;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongConsumer;

/**
 * One collection, which holds the write lock only for short slices.
 *
 * <ol>
 *   <li>It drops old revisions from the log, so that nothing can newly come to need them.
 *   <li>It marks from the kept revisions, the drafts and the open views, and then from all written meanwhile.
 *   <li>In one transaction it condemns the rest, which from then on cannot be asked for by id. So a sweep that is cut
 *       short never shows an object whose parts are gone.
 *   <li>It sweeps, page by page.
 * </ol>
 */
final class Collector {
    /** Names the newest collection, so that an older one on another server gives way. */
    private static final String CLAIM = "collector";

    private static final int LOG_SLICE = 2000;
    private static final int SWEEP_SLICE = 32;

    private final Store store;
    private final PageStore pages;
    private final Runnable poll;
    private final long claim = ThreadLocalRandom.current().nextLong();
    private final LogEntry start;
    private final Retention retention;
    private final Marker marker;
    private final IdSet condemnedBefore;
    private LogEntry marked;
    private long oldestEpoch;
    private long revisionsDropped;
    private long objectsFreed;
    private long bytesFreed;
    private long bytesLeft;

    Collector(Store store, Runnable poll) {
        this.store = store;
        this.pages = store.pages;
        this.poll = poll;
        try (WriteLock lock = WriteLock.acquire(store, poll)) {
            start = LogEntry.head(lock.transaction, lock.head);
            condemnedBefore = Notes.ids(lock.transaction, Notes.CONDEMNED);
            Notes.put(lock.transaction, CLAIM, out -> out.fixed(claim));
            lock.commit();
        }
        marked = start;
        oldestEpoch = start.epoch();
        retention = new Retention(start.number());
        marker = new Marker(pages, retention, poll);
    }

    /** Keeps the revisions made since a moment, besides the present and the tags. */
    Upkeep.Collected collect(Instant since) {
        shortenLog(since);
        for (Lease lease : store.leases) {
            retention.keepFrom(lease.floor);
            lease.revisions.forEach(retention::keep);
        }
        retention.keepFrom(store.upkeep().renewLease());
        marker.frontier.reach(Ids.ROOT);
        catchUp();
        catchUp();
        sweep(condemn());
        try (WriteLock lock = lock()) {
            lock.transaction.note(Notes.CONDEMNED, null);
            Notes.put(lock.transaction, Notes.COLLECTED, out -> out.ids(new long[] {start.written(), bytesLeft}));
            forgetEpochs(lock.transaction, Notes.STALE);
            forgetEpochs(lock.transaction, Notes.REWRITTEN);
            lock.commitNewGeneration();
        }
        return new Upkeep.Collected(objectsFreed, revisionsDropped, bytesFreed);
    }

    private void shortenLog(Instant since) {
        long shown = store.history().log(start.number() + 1, 1).get(0).number();
        long readElsewhere = store.upkeep().renewLease();
        List<LogEntry> old = new ArrayList<>();
        LogEntry.walk(pages, -1, start.number(), entry -> {
            long number = entry.number();
            if (number == start.number()
                    || number == shown
                    || !entry.revision().time().isBefore(since)) {
                keep(entry);
                return true;
            }
            if (number >= readElsewhere || store.leases.stream().anyMatch(lease -> lease.revisions.contains(number))) {
                keep(entry);
            }
            old.add(entry);
            if (old.size() == LOG_SLICE) {
                drop(old);
            }
            return true;
        });
        drop(old);
    }

    private void keep(LogEntry entry) {
        retention.keep(entry.number());
        entry.roots(marker.frontier::reach);
        oldestEpoch = Math.min(oldestEpoch, entry.epoch());
    }

    private void drop(List<LogEntry> old) {
        try (WriteLock lock = lock()) {
            Set<Long> tagged = new HashSet<>(Notes.tags(lock.transaction).values());
            for (LogEntry entry : old) {
                if (tagged.contains(entry.number())) {
                    keep(entry);
                } else {
                    lock.transaction.delete(Row.LOG, entry.number());
                    revisionsDropped += entry.revision().kind() == Revision.Kind.ANCHOR ? 0 : 1;
                    bytesFreed += entry.toRow().data().length;
                }
            }
            lock.commit();
        }
        old.clear();
    }

    /** Marks from whatever has been committed, saved or asked for since the last time. */
    private void catchUp() {
        LogEntry head = LogEntry.head(pages, pages.head());
        LogEntry.walk(pages, marked.number(), head.number(), entry -> {
            entry.roots(marker.frontier::reach);
            new IdSet().read(entry.changed()).forEach(marker::rewritten);
            return true;
        });
        for (long id = marked.nextId(); id < head.nextId(); id++) {
            marker.rewritten(id);
        }
        marked = head;
        markLinks();
    }

    /** Says whether there was anything new to mark. */
    private boolean markLinks() {
        LongConsumer reach = id -> {
            if (id >= Ids.ROOT && id < marked.nextId() && !condemnedBefore.contains(id)) {
                marker.frontier.reach(id);
            }
        };
        pages.drafts().forEach(draft -> Arrays.stream(draft.links()).forEach(reach));
        store.leases.forEach(lease -> lease.pins.forEach(reach::accept));
        return marker.drain();
    }

    /** Drafts and views take no lock, so they are looked at once more after the dead are named, and may reprieve some. */
    private IdSet condemn() {
        IdSet dead;
        do {
            try (WriteLock lock = lock()) {
                catchUp();
                dead = marker.frontier.unreached(start.nextId());
                byte[] runs = dead.toBytes();
                Notes.put(lock.transaction, Notes.CONDEMNED, out -> out.block(runs));
                lock.commitNewGeneration();
            }
        } while (markLinks() && marker.frontier.unreached(start.nextId()).size() < dead.size());
        return dead;
    }

    private void sweep(IdSet dead) {
        List<Long> untidy = new ArrayList<>();
        for (long page = 1; page <= Ids.page(start.nextId()); page++) {
            poll.run();
            Sweep trial = new Sweep(page, retention, dead, pages, null);
            if (trial.changed) {
                untidy.add(page);
            } else {
                bytesLeft += trial.bytesBefore;
            }
            if (untidy.size() == SWEEP_SLICE) {
                sweep(untidy, dead);
            }
        }
        sweep(untidy, dead);
    }

    private void sweep(List<Long> slice, IdSet dead) {
        try (WriteLock lock = lock()) {
            for (long page : slice) {
                Sweep sweep = new Sweep(page, retention, dead, lock.transaction, lock.transaction);
                objectsFreed += sweep.freed();
                bytesFreed += sweep.bytesBefore - sweep.bytesAfter;
                bytesLeft += sweep.bytesAfter;
            }
            lock.commit();
        }
        slice.clear();
    }

    private void forgetEpochs(PageStore.Transaction transaction, String prefix) {
        for (String name : transaction.notes(prefix).keySet()) {
            if (Long.parseLong(name.substring(prefix.length())) < oldestEpoch) {
                transaction.note(name, null);
            }
        }
    }

    private WriteLock lock() {
        poll.run();
        WriteLock lock = WriteLock.acquire(store, poll);
        try {
            ByteReader newest = Notes.find(lock.transaction, CLAIM);
            if (newest == null || newest.fixed() != claim) {
                throw new StoreFailure("another server has begun a collection, which takes over from this one");
            }
            return lock;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }
}
