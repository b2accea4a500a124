package org.maxbalance.server.job.admission;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.util.Timestamps;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.server.job.retention.Retention;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.job.state.JobIndex;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.DataFolder;
import org.maxbalance.server.store.Scratch.Draft;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.SubmitHeader;
import org.maxbalance.v1.store.Submission;

/** Decides which uploads may start, and which become jobs. */
public final class Admission {
    private static final int MAX_NAME_LENGTH = 1000;

    /** Room for the names of some thousand fixed vertices. */
    private static final int MAX_OPTIONS_BYTES = 64 << 10;

    private final Limits limits;
    private final DataFolder data;
    private final Coordinator coordinator;
    private final JobIndex index;
    private final JobStates states;
    private final Retention retention;
    private final Semaphore uploads;
    private final AtomicLong lastCreateMicros = new AtomicLong();

    /** Jobs that have a place in the queue, but are not in the index yet. */
    private int entering;

    public Admission(
            Limits limits,
            DataFolder data,
            Coordinator coordinator,
            JobIndex index,
            JobStates states,
            Retention retention) {
        this.limits = limits;
        this.data = data;
        this.coordinator = coordinator;
        this.index = index;
        this.states = states;
        this.retention = retention;
        this.uploads = new Semaphore(limits.maxUploads());
    }

    /** Takes one of the places for uploads. It never blocks. */
    public Upload open() {
        if (!uploads.tryAcquire()) {
            throw Refusal.UPLOADS.because("the server is taking " + limits.maxUploads()
                    + " uploads, its limit (--max-uploads); try again later");
        }
        return new Upload(limits, data.scratch(), this, uploads::release);
    }

    /** Refuses an upload whose header already breaks a rule or a limit, before any of the input is sent. */
    Submission.Builder check(SubmitHeader header) throws IOException {
        if (header.getName().length() > MAX_NAME_LENGTH) {
            throw JobException.invalid("the name is longer than " + MAX_NAME_LENGTH + " characters");
        }
        if (header.getOptions().getSerializedSize() > MAX_OPTIONS_BYTES) {
            throw JobException.invalid("the options are longer than " + MAX_OPTIONS_BYTES + " bytes");
        }
        TaskOptions.validate(header.getOptions());
        String requestKey = keyOf(header.getRequestId());
        if (earlier(requestKey).isEmpty()) {
            requireRoomInQueue();
        }
        return Submission.newBuilder()
                .setRequestKey(requestKey)
                .setJob(Job.newBuilder().setName(header.getName()).setOptions(header.getOptions()));
    }

    /** How large a new input may be: unfinished jobs are never deleted, so their inputs must fit the folder's limit. */
    long roomInFolder() {
        return limits.maxDataBytes().isEmpty()
                ? Long.MAX_VALUE
                : limits.maxDataBytes().getAsLong()
                        - index.unfinished().stream()
                                .mapToLong(JobIndex.Entry::inputBytes)
                                .sum();
    }

    /** The process that would have to discard a job that is admitted here. */
    String node() {
        return coordinator.node();
    }

    /** Makes a job of a whole upload, or finds the one that its request id was given. */
    Job admit(Draft draft, Submission.Builder submission) throws IOException {
        Optional<StoredJob> earlier = earlier(submission.getRequestKey());
        if (earlier.isPresent()) {
            return sameRequest(earlier.get(), submission);
        }
        coordinator.requireFit(submission.getMemoryBytes());
        // Many clients can make jobs faster than one thread removes them, so each client waits here until the folder is
        // within its limit.
        retention.enforce();
        enterQueue();
        try {
            submission.getJobBuilder().setCreateTime(Timestamps.fromMicros(nextCreateMicros()));
            String id = data.add(draft, submission.build());
            StoredJob job = states.require(id);
            states.changed(id);
            return sameRequest(job, submission);
        } finally {
            leaveEntrance();
        }
    }

    Optional<StoredJob> earlier(String requestKey) throws IOException {
        Optional<String> id = data.idOfRequest(requestKey);
        // The server that first took this request may have died before it announced the job.
        id.ifPresent(states::changed);
        return id.flatMap(states::find);
    }

    private static Job sameRequest(StoredJob job, Submission.Builder again) {
        Submission first = job.submission();
        if (first.getInputBytes() != again.getInputBytes()
                || first.getInputChecksum() != again.getInputChecksum()
                || !first.getJob().getOptions().equals(again.getJob().getOptions())) {
            throw new JobException(
                    ErrorCode.ERROR_CODE_ALREADY_EXISTS,
                    "this request id was used with another input or other options; give each job an id of its own");
        }
        return job.job();
    }

    private synchronized void enterQueue() {
        requireRoomInQueue();
        entering++;
    }

    private synchronized void leaveEntrance() {
        entering--;
    }

    private synchronized void requireRoomInQueue() {
        int limit = limits.maxQueued();
        if (index.count(JobState.JOB_STATE_QUEUED) + entering >= limit) {
            throw Refusal.QUEUE.because("the queue is full, with " + limit + " jobs (--max-queued); try again later");
        }
    }

    /** The time of submission. It is never the same twice, so that one client's jobs keep their order. */
    private long nextCreateMicros() {
        long now = Timestamps.toMicros(Timestamps.now());
        return lastCreateMicros.updateAndGet(last -> Math.max(last + 1, now));
    }

    private static String keyOf(String requestId) {
        if (requestId.isEmpty()) {
            return "";
        }
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(requestId.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
