package dev.fife.vm.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Makes a stop visible to loops that the JIT has compiled.
 *
 * <p>A volatile read in every pass would keep the JIT from lifting anything out of a loop. So translated code reads a
 * plain field, together with the target of this call site. The JIT takes the target to be constant, and discards all
 * code that did so when it changes; the loop then reads the field afresh.
 */
final class Alarm {
    /** Most runs notice a stop sooner than this, and then no one's compiled code is lost. */
    private static final long GRACE_MILLISECONDS = 10;

    private static final MutableCallSite SITE = new MutableCallSite(MethodType.methodType(void.class));

    private Alarm() {}

    /** Always true; calling it is what matters. */
    static boolean isHeard() {
        return SITE.getTarget() != null;
    }

    static void ringUnless(BooleanSupplier ended) {
        CompletableFuture.delayedExecutor(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (!ended.getAsBoolean()) {
                        ring();
                    }
                });
    }

    private static void ring() {
        SITE.setTarget(MethodHandles.empty(MethodType.methodType(void.class, Object.class))
                .bindTo(new Object()));
        MutableCallSite.syncAll(new MutableCallSite[] {SITE});
    }
}
