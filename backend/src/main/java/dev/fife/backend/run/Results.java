package dev.fife.backend.run;

import dev.fife.hyperlinks.link.Token;
import dev.fife.vm.heap.View;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Link;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The results of recent runs, which can be browsed without having been committed. Most are small or stored already, and
 * a token is all that is kept of them. One that holds new objects keeps its run's view open, so those are few.
 */
final class Results {
    private static final int MOST_TOKENS = 1000;
    private static final int MOST_VIEWS = 16;
    private static final long IDLE_NANOS = TimeUnit.MINUTES.toNanos(30);
    private static final String GONE = "this result is no longer kept; run its program again";

    private final Runner runner;
    private final String prefix = Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);
    private final AtomicLong keys = new AtomicLong();
    private final Map<String, Token> tokens = new LinkedHashMap<>();
    private final Map<String, Held> held = new LinkedHashMap<>();

    Results(Runner runner) {
        this.runner = runner;
    }

    /** Differs from those of an earlier process, which a page may still show. */
    String newKey() {
        return prefix + "-" + keys.incrementAndGet();
    }

    /** Says whether it has taken over the session's view. */
    boolean keep(String key, Session session, Any result, boolean past) {
        Link link = new Link(Link.Form.VALUE, "result", result.type(), result.value());
        Token token = past ? null : session.tokens().ofStored(link);
        synchronized (this) {
            if (token != null) {
                tokens.put(key, token);
                if (tokens.size() > MOST_TOKENS) {
                    tokens.remove(tokens.keySet().iterator().next());
                }
                return false;
            }
            session.view().shed();
            held.put(key, new Held(session.view(), result, past));
        }
        trim(MOST_VIEWS);
        return true;
    }

    <T> T use(String key, Runner.ResultWork<T> work) throws IOException {
        Token token;
        Held found;
        synchronized (this) {
            token = tokens.get(key);
            found = held.remove(key);
            if (found != null) {
                held.put(key, found);
            }
        }
        if (found != null) {
            return found.use(work);
        } else if (token == null) {
            throw new Refused(GONE);
        }
        return runner.read(session -> {
            Link link = session.tokens().resolve(token);
            if (link.form() == Link.Form.BROKEN) {
                throw new Refused(GONE);
            }
            return work.apply(session, Any.of(link.type(), link.target()));
        });
    }

    /** Closes the views that have been idle, and the least recently used beyond a number. */
    void trim(int most) {
        List<Held> dropped = new ArrayList<>();
        synchronized (this) {
            for (Iterator<Held> each = held.values().iterator(); each.hasNext(); ) {
                Held next = each.next();
                if (held.size() > most || System.nanoTime() - next.used > IDLE_NANOS) {
                    dropped.add(next);
                    each.remove();
                }
            }
        }
        dropped.forEach(Held::close);
    }

    void trim() {
        trim(MOST_VIEWS);
    }

    private final class Held {
        private final View view;
        private final Any result;
        private final boolean past;
        private volatile long used = System.nanoTime();
        private boolean closed;

        Held(View view, Any result, boolean past) {
            this.view = view;
            this.result = result;
            this.past = past;
        }

        synchronized <T> T use(Runner.ResultWork<T> work) throws IOException {
            used = System.nanoTime();
            if (!closed && !past && !view.refresh()) {
                close();
                throw new Refused(
                        "the store's types have been evolved since this result was made; run its program again");
            } else if (closed) {
                throw new Refused(GONE);
            }
            try {
                return runner.lend(view, session -> work.apply(session, result));
            } finally {
                view.abort();
            }
        }

        synchronized void close() {
            if (!closed) {
                closed = true;
                view.close();
            }
        }
    }
}
