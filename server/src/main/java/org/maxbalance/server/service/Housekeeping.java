package org.maxbalance.server.service;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.maxbalance.server.job.Log;
import org.maxbalance.server.job.admission.StoredInputs;
import org.maxbalance.server.job.results.DerivedFiles;
import org.maxbalance.server.job.retention.Retention;
import org.maxbalance.server.job.running.Scheduler;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.Scratch;

/** The work that no request asks for: showing progress, following other servers, and removing what has expired. */
final class Housekeeping {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration CLEANING = Duration.ofMillis(250);

    /** A cluster node finds within this time whatever no announcement told it. */
    private static final Duration RESCAN = Duration.ofSeconds(10);

    /** A node that is cut off from the others is no member, but may be in the middle of an upload. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(2);

    private final Coordinator coordinator;
    private final JobStates states;
    private final Scratch scratch;
    private final Set<String> announced = ConcurrentHashMap.newKeySet();

    /** A thread for each repeated chore and one for news, so that a long scan holds up no tick. */
    private final ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(
            4, chore -> new Thread(chore, "maxbalance-housekeeping"), new ThreadPoolExecutor.DiscardPolicy());

    private interface Chore {
        void run() throws IOException;
    }

    Housekeeping(Coordinator coordinator, JobStates states, Scratch scratch) {
        this.coordinator = coordinator;
        this.states = states;
        this.scratch = scratch;
    }

    /** Reads the data folder, and then keeps up with it. */
    void start(Scheduler scheduler, Retention retention, DerivedFiles derived, StoredInputs inputs) throws IOException {
        coordinator.listen(this::followJob, () -> threads.execute(logged(states::rescan)));
        scan();
        repeat(TICK, scheduler::tick);
        repeat(CLEANING, () -> {
            derived.releaseUnused();
            inputs.trim();
            states.retryUnsaved();
            retention.removeUndiscarded(coordinator.members().keySet());
            retention.enforce();
        });
        if (coordinator.isShared()) {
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
                states.refresh(id);
            }));
        }
    }

    private void scan() throws IOException {
        states.rescan();
        scratch.sweep(coordinator.isShared() ? LONGEST_SILENCE : Duration.ZERO);
        if (coordinator.isShared()) {
            scratch.mark();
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
