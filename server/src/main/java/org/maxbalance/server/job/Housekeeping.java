package org.maxbalance.server.job;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.maxbalance.server.store.StoredJob;

/** The work that no request asks for: showing progress, following other servers, and removing what has expired. */
final class Housekeeping {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration CLEANING = Duration.ofSeconds(1);

    /** A cluster node finds within this time whatever no announcement told it. */
    private static final Duration RESCAN = Duration.ofSeconds(10);

    /** A node that is cut off from the others is no member, but may be in the middle of an upload. */
    private static final Duration SILENCE_OF_THE_DEAD = Duration.ofMinutes(2);

    private final Workshop shop;
    private final Set<String> announced = ConcurrentHashMap.newKeySet();

    /** A thread for each repeated chore and one for news, so that a long scan holds up no tick. */
    private final ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(
            4, chore -> new Thread(chore, "maxbalance-housekeeping"), new ThreadPoolExecutor.DiscardPolicy());

    private interface Chore {
        void run() throws IOException;
    }

    Housekeeping(Workshop shop) {
        this.shop = shop;
    }

    /** Reads the data folder, and then keeps up with it. */
    void start(Scheduler scheduler) throws IOException {
        shop.coordinator().listen(this::followJob, () -> threads.execute(logged(shop.ledger()::rescan)));
        scan();
        repeat(TICK, scheduler::tick);
        repeat(CLEANING, this::clean);
        if (shop.coordinator().isShared()) {
            repeat(RESCAN, this::scan);
        }
    }

    void stop() {
        threads.shutdown();
    }

    private void followJob(String id) {
        if (announced.add(id)) {
            threads.execute(logged(() -> {
                announced.remove(id);
                shop.ledger().refresh(id);
            }));
        }
    }

    private void scan() throws IOException {
        shop.data().scratch().mark();
        shop.ledger().rescan();
        shop.data().scratch().sweep(shop.coordinator().isShared() ? SILENCE_OF_THE_DEAD : Duration.ZERO);
    }

    private void clean() throws IOException {
        shop.ledger().retryUnsaved();
        if (shop.limits().retention().isEmpty()) {
            return;
        }
        long oldestKept =
                System.currentTimeMillis() - shop.limits().retention().get().toMillis();
        for (JobIndex.Entry entry : shop.index().all()) {
            if (entry.key().createMicros() / 1000 > oldestKept) {
                return;
            }
            if (StoredJob.isFinal(entry.state()) && entry.endMillis() < oldestKept) {
                StoredJob job = shop.ledger().find(entry.id()).orElse(null);
                if (job != null) {
                    shop.ledger().delete(job);
                }
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Failures are logged, and the chore goes on.
    private void repeat(Duration period, Chore chore) {
        threads.scheduleWithFixedDelay(logged(chore), period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static Runnable logged(Chore chore) {
        return () -> {
            try {
                chore.run();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                Log.fault(e);
            }
        };
    }
}
