package org.maxbalance.server.job.state;

import com.google.protobuf.util.Timestamps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Log;
import org.maxbalance.server.store.DataFolder;
import org.maxbalance.server.store.JobFolder;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.store.Outcome;

/** Reads jobs and changes their state, and sees to it that the index, listeners and other servers learn of it. Blocks. */
public final class JobStates {
    private final DataFolder data;
    private final Coordinator coordinator;
    private final Metrics metrics;
    private final JobIndex index;
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

    /**
     * Failures that could not be written because the disk was full. Clients see them all the same, and writing them is
     * retried.
     */
    private final Map<String, Outcome> unsaved = new ConcurrentHashMap<>();

    public JobStates(DataFolder data, Coordinator coordinator, JobIndex index, Metrics metrics) {
        this.data = data;
        this.coordinator = coordinator;
        this.index = index;
        this.metrics = metrics;
    }

    /** Adds a listener for the ids of jobs whose state may have changed. It must not block. */
    public void listen(Consumer<String> listener) {
        listeners.add(listener);
    }

    public Optional<StoredJob> find(String id) {
        Optional<JobFolder> folder = data.job(id);
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        Outcome failure = unsaved.get(id);
        try {
            return folder.get()
                    .read(coordinator.members().keySet())
                    .map(job -> failure == null || job.hasEnded() ? job : job.endedBy(failure));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public StoredJob require(String id) {
        return find(id).orElseThrow(() -> new JobException(
                ErrorCode.ERROR_CODE_NOT_FOUND, "there is no job with this id; it may have been deleted"));
    }

    /** Reads a job's folder again, to learn of changes by this server or another. */
    public void refresh(String id) {
        index.update(id, () -> find(id));
        listeners.forEach(listener -> listener.accept(id));
    }

    /** Tells the index, the listeners and the other servers that this server has changed a job. */
    public void changed(String id) {
        refresh(id);
        coordinator.announce(id);
    }

    /** Reads every job's folder again. A job that cannot be read does not stop the scan. */
    public void rescan() throws IOException {
        Set<String> present = new HashSet<>(data.ids());
        Set<String> ids = new HashSet<>(present);
        index.all().forEach(entry -> ids.add(entry.id()));
        for (String id : ids) {
            if (!present.contains(id) || !index.hasEnded(id)) {
                try {
                    refresh(id);
                } catch (UncheckedIOException e) {
                    Log.fault(e);
                }
            }
        }
    }

    /** Ends a job with the state that the outcome gives, unless it has ended. Returns whether this outcome counts. */
    public boolean end(JobFolder folder, Outcome.Builder outcome) throws IOException {
        outcome.getJobBuilder().clearPhase().setEndTime(Timestamps.now());
        Job job = outcome.getJob();
        boolean counts;
        try {
            counts = folder.end(outcome.build());
        } catch (IOException e) {
            if (folder.isOver()) {
                counts = false;
            } else if (job.hasError()) {
                counts = true;
                unsaved.put(job.getId(), outcome.build());
            } else {
                throw e;
            }
        }
        if (counts) {
            metrics.ended(job);
            Log.ended(job);
        }
        changed(job.getId());
        return counts;
    }

    public void fail(JobFolder folder, Job job, Throwable cause) throws IOException {
        Job.Builder failed = job.toBuilder()
                .setState(JobState.JOB_STATE_FAILED)
                .setError(JobException.of(cause).error());
        end(folder, Outcome.newBuilder().setJob(failed));
    }

    public Job cancel(String id) throws IOException {
        StoredJob job = require(id);
        if (!job.hasEnded()) {
            end(
                    job.folder(),
                    Outcome.newBuilder().setJob(job.job().toBuilder().setState(JobState.JOB_STATE_CANCELLED)));
        }
        return require(id).job();
    }

    /** Removes a job, if it is there. Its worker, wherever it is, stops when it finds the folder gone. */
    public void delete(String id) throws IOException {
        Optional<StoredJob> job = find(id);
        if (job.isPresent()) {
            data.remove(job.get());
        }
        unsaved.remove(id);
        changed(id);
    }

    /** Tries again to publish the failures that a full disk held back. */
    public void retryUnsaved() {
        unsaved.forEach((id, outcome) -> {
            try {
                data.job(id).orElseThrow().end(outcome);
                unsaved.remove(id);
                changed(id);
            } catch (IOException stillFull) {
                // The next round tries again.
            }
        });
    }
}
