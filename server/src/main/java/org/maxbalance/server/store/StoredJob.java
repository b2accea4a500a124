package org.maxbalance.server.store;

import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.store.Outcome;
import org.maxbalance.v1.store.Submission;

/**
 * What a job's folder held at one moment.
 *
 * @param job the job as clients see it
 * @param outcome empty but for a job that has ended
 * @param crashes how many attempts were not released, and belong to a process that is gone
 * @param memoryBytes the heap that a run is expected to need
 */
public record StoredJob(
        JobFolder folder, Submission submission, Job job, Outcome outcome, int crashes, long memoryBytes) {
    /** The {@code summary_revision} of the outcomes that this release writes. */
    public static final int SUMMARY_REVISION = 1;

    /** Whether a state is final. */
    public static boolean isFinal(JobState state) {
        return state != JobState.JOB_STATE_QUEUED && state != JobState.JOB_STATE_RUNNING;
    }

    /** The job's id. */
    public String id() {
        return job.getId();
    }

    /** Whether the job's state is final. */
    public boolean hasEnded() {
        return isFinal(job.getState());
    }

    /** Whether the job has a result. */
    public boolean hasSucceeded() {
        return job.getState() == JobState.JOB_STATE_SUCCEEDED;
    }

    /** The attempt whose files count: the one that ended the job, else the latest. Its files may not exist. */
    public AttemptFolder attempt() {
        return folder.attempt(job.getAttempts());
    }

    /** The same job after this outcome. */
    public StoredJob endedBy(Outcome ending) {
        return new StoredJob(folder, submission, ending.getJob(), ending, crashes, ending.getMemoryBytes());
    }
}
