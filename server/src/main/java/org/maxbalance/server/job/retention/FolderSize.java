package org.maxbalance.server.job.retention;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.maxbalance.server.job.state.JobIndex;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.DataFolder;
import org.maxbalance.server.store.JobFolder;
import org.maxbalance.v1.JobState;

/**
 * The room that the data folder takes on disk. A job is measured when the size is next asked for after a change, so
 * asking costs time in proportion to the changes, and a server that never asks pays nothing. Asking blocks.
 */
public final class FolderSize {
    private final DataFolder data;
    private final JobIndex index;
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final Map<String, Long> jobBytes = new ConcurrentHashMap<>();

    /** Only jobs that have derived files, in the order in which they got their newest. */
    private final Map<String, Derived> derived = new LinkedHashMap<>();

    private long jobTotal;

    /**
     * A job's derived files.
     *
     * @param seenAtNanos when they were first measured as they are
     */
    record Derived(String id, long bytes, long seenAtNanos) {}

    /** Create it before the states are first read, so that it hears of every job. */
    public FolderSize(DataFolder data, JobIndex index, JobStates states) {
        this.data = data;
        this.index = index;
        states.listen(this::noteChange);
    }

    /** A job that came and went unmeasured is forgotten, which bounds the set. */
    private void noteChange(String id) {
        if (index.get(id).isPresent() || jobBytes.containsKey(id)) {
            changed.add(id);
        } else {
            changed.remove(id);
        }
    }

    /** The size of all that servers have written in the folder. */
    public synchronized long bytes() throws IOException {
        index.unfinished().stream()
                .filter(job -> job.state() == JobState.JOB_STATE_RUNNING)
                .forEach(job -> changed.add(job.id()));
        for (String id : List.copyOf(changed)) {
            measure(id);
        }
        return jobTotal + data.bytesBesideJobs();
    }

    /** The derived files as last measured, oldest first. */
    synchronized List<Derived> derived() {
        return List.copyOf(derived.values());
    }

    /** Measures one job again, and returns by how much it has shrunk. */
    synchronized long measure(String id) throws IOException {
        // The job is entered before it is measured, so that a deletion during the measuring is noted as a change.
        long before = jobBytes.computeIfAbsent(id, unused -> 0L);
        changed.remove(id);
        JobIndex.Entry entry = index.get(id).orElse(null);
        long now = 0;
        long derivedBytes = 0;
        if (entry == null) {
            jobBytes.remove(id);
        } else {
            JobFolder folder = data.job(id).orElseThrow();
            now = folder.bytes() + data.bytesOfRequest(entry.requestKey());
            derivedBytes = folder.derivedBytes();
            jobBytes.put(id, now);
        }
        jobTotal += now - before;
        Derived known = derived.get(id);
        if (known == null || known.bytes() != derivedBytes) {
            derived.remove(id);
            if (derivedBytes > 0) {
                derived.put(id, new Derived(id, derivedBytes, System.nanoTime()));
            }
        }
        return before - now;
    }
}
