package org.maxbalance.server.job.retention;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Log;
import org.maxbalance.server.job.state.JobIndex;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.DataFolder;
import org.maxbalance.server.store.StoredJob;

/** Removes what the limits on age and size no longer keep. It never touches a job that has not ended. Blocks. */
public final class Retention {
    /**
     * A derived file this new is probably still in use, so it is removed only if a job would have to be removed
     * otherwise.
     */
    private static final Duration NEW_FILE = Duration.ofSeconds(10);

    /** The job that ended last stays this long, so that even a result past the limit can be fetched. */
    private static final Duration NEW_RESULT = Duration.ofMinutes(1);

    private final Limits limits;
    private final DataFolder data;
    private final JobIndex index;
    private final JobStates states;
    private final FolderSize size;
    private final Predicate<String> isWatched;

    /** A job that {@code isWatched} is being delivered to a client, and is not removed to make room. */
    public Retention(
            Limits limits,
            DataFolder data,
            JobIndex index,
            JobStates states,
            FolderSize size,
            Predicate<String> isWatched) {
        this.limits = limits;
        this.data = data;
        this.index = index;
        this.states = states;
        this.size = size;
        this.isWatched = isWatched;
    }

    /** Applies the limits once. A failure is logged, and holds up no new job: the next call tries again. */
    public synchronized void enforce() {
        try {
            if (limits.retention().isPresent()) {
                removeOlderThan(limits.retention().get());
            }
            long excess = limits.maxDataBytes().isEmpty()
                    ? 0
                    : size.bytes() - limits.maxDataBytes().getAsLong();
            if (excess > 0) {
                free(excess);
            }
        } catch (IOException | RuntimeException e) {
            Log.fault(e);
        }
    }

    /** Deletes the ended jobs that a server was to discard, if that server is gone. */
    public void removeUndiscarded(Set<String> liveNodes) throws IOException {
        for (JobIndex.Entry job : index.toDiscard()) {
            if (StoredJob.isFinal(job.state()) && !liveNodes.contains(job.discardingNode())) {
                states.delete(job.id());
            }
        }
    }

    private void removeOlderThan(Duration age) throws IOException {
        for (JobIndex.Entry job : index.ended()) {
            if (!endedLongerAgoThan(age, job)) {
                return;
            }
            states.delete(job.id());
        }
    }

    /** Derived files go first, since they can be made again. */
    private void free(long bytes) throws IOException {
        List<FolderSize.Derived> derived = size.derived();
        boolean jobsMustGo =
                bytes > derived.stream().mapToLong(FolderSize.Derived::bytes).sum();
        long left = bytes;
        for (FolderSize.Derived files : derived) {
            if (left > 0 && (jobsMustGo || System.nanoTime() - files.seenAtNanos() > NEW_FILE.toNanos())) {
                data.job(files.id()).orElseThrow().removeDerived();
                left -= size.measure(files.id());
                states.changed(files.id());
            }
        }
        for (Iterator<JobIndex.Entry> ended = index.ended().iterator(); jobsMustGo && left > 0 && ended.hasNext(); ) {
            JobIndex.Entry job = ended.next();
            if (!isWatched.test(job.id()) && (ended.hasNext() || endedLongerAgoThan(NEW_RESULT, job))) {
                states.delete(job.id());
                left -= size.measure(job.id());
            }
        }
    }

    private static boolean endedLongerAgoThan(Duration age, JobIndex.Entry job) {
        return System.currentTimeMillis() - job.endMicros() / 1000 > age.toMillis();
    }
}
