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

/** Runs the server's periodic work: showing progress, following other servers, and removing what has expired. */
final class BackgroundTasks {
    private static final Duration PROGRESS_PERIOD = Duration.ofMillis(100);
    private static final Duration CLEANUP_PERIOD = Duration.ofMillis(250);

    /** How often a cluster node reads the whole data folder, to find changes whose announcements it missed. */
    private static final Duration RESCAN_PERIOD = Duration.ofSeconds(10);

    /**
     * How long another node's drafts are kept after its last sign of life. A node that is cut off from the others is no
     * member, but may be in the middle of an upload.
     */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(2);

    private final Coordinator coordinator;
    private final JobStates states;
    private final Scratch scratch;
    private final Set<String> announced = ConcurrentHashMap.newKeySet();

    /**
     * One thread for each periodic task and one for announcements, so that a long scan does not delay progress reports.
     */
    private final ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(
            4, action -> new Thread(action, "maxbalance-background"), new ThreadPoolExecutor.DiscardPolicy());

    private interface Action {
        void run() throws IOException;
    }

    BackgroundTasks(Coordinator coordinator, JobStates states, Scratch scratch) {
        this.coordinator = coordinator;
        this.states = states;
        this.scratch = scratch;
    }

    /** Reads the data folder, and then keeps up with it. */
    void start(Scheduler scheduler, Retention retention, DerivedFiles derived, StoredInputs inputs) throws IOException {
        coordinator.listen(this::followJob, () -> threads.execute(logged(states::rescan)));
        scan();
        repeat(PROGRESS_PERIOD, scheduler::tick);
        repeat(CLEANUP_PERIOD, () -> {
            derived.releaseUnused();
            inputs.trim();
            states.retryUnsaved();
            retention.removeUndiscarded(coordinator.members().keySet());
            retention.enforce();
        });
        if (coordinator.isShared()) {
            repeat(RESCAN_PERIOD, this::scan);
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

    @SuppressWarnings("FutureReturnValueIgnored") // Failures are logged, and the action runs again.
    private void repeat(Duration period, Action action) {
        threads.scheduleWithFixedDelay(logged(action), period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static Runnable logged(Action action) {
        return () -> {
            try {
                action.run();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                Log.fault(e);
            }
        };
    }
}
