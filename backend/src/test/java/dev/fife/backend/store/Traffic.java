package dev.fife.backend.store;

import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Watches the calls on a database, and lets a test act just before one. */
final class Traffic {
    final Set<Long> pagesRead = ConcurrentHashMap.newKeySet();
    final Set<Long> pagesWritten = ConcurrentHashMap.newKeySet();
    final AtomicLong bytesWritten = new AtomicLong();

    /** Is given the name of each method that is about to be called. */
    volatile Consumer<String> before = method -> {};

    PageStore watch(PageStore pages) {
        return watch(PageStore.class, pages);
    }

    void reset() {
        pagesRead.clear();
        pagesWritten.clear();
        bytesWritten.set(0);
    }

    private <T> T watch(Class<T> role, T real) {
        return role.cast(Proxy.newProxyInstance(
                role.getClassLoader(), new Class<?>[] {role}, (proxy, method, arguments) -> {
                    before.accept(method.getName());
                    note(method.getName(), arguments);
                    try {
                        Object result = method.invoke(real, arguments);
                        return result instanceof PageStore.Transaction opened
                                ? watch(PageStore.Transaction.class, opened)
                                : result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    private void note(String method, Object[] arguments) {
        if (method.equals("rows") && (Long) arguments[0] != Row.LOG) {
            pagesRead.add((Long) arguments[0]);
        } else if (method.equals("span")) {
            LongStream.range((Long) arguments[0], (Long) arguments[1]).forEach(pagesRead::add);
        } else if (method.equals("insert")) {
            for (Object each : (List<?>) arguments[0]) {
                Row row = (Row) each;
                bytesWritten.addAndGet(row.data().length);
                if (row.page() != Row.LOG) {
                    pagesWritten.add(row.page());
                }
            }
        }
    }
}
