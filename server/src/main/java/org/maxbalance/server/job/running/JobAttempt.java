package org.maxbalance.server.job.running;

import com.google.protobuf.util.Timestamps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.maxbalance.PartialBalancing;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.job.InputReader;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Log;
import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.results.ResultRecords;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.job.state.Metrics;
import org.maxbalance.server.store.AttemptFolder;
import org.maxbalance.server.store.DurableFile;
import org.maxbalance.server.store.EventLog;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.server.store.TemporaryMode;
import org.maxbalance.server.task.MemoryEstimate;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.server.task.TaskResult;
import org.maxbalance.server.task.TaskRun;
import org.maxbalance.server.view.LiveView;
import org.maxbalance.server.view.LiveViews;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.store.Outcome;
import org.maxbalance.v1.store.Status;

/**
 * One attempt at a job. The worker's thread only notes its progress in fields and appends to the log; another thread
 * {@linkplain #tick ticks}, and so shows that progress. The solver therefore never waits for a watcher or for a sync.
 */
final class JobAttempt implements TaskListener {
    private final Limits limits;
    private final Coordinator coordinator;
    private final JobStates states;
    private final Metrics metrics;
    private final LiveViews views;
    private final StoredJob stored;
    private final MemoryBudget.Lease lease;
    private final AttemptFolder attempt;

    private final long startNanos = System.nanoTime();
    private long inputMemory;
    private boolean ownsAttempt;
    private @Nullable LiveView view;

    private volatile Job job;
    private volatile double progress;
    private volatile int clusters;
    private volatile long memoryNeeded;

    private volatile boolean stopped;
    private volatile @Nullable Exception tickFailure;

    /** Set while the attempt is open. It is changed, like the two fields below, only under this object's lock. */
    private volatile @Nullable EventLog log;

    private Job shownJob;
    private long shownLogBytes;

    JobAttempt(
            StoredJob stored,
            MemoryBudget.Lease lease,
            Limits limits,
            Coordinator coordinator,
            JobStates states,
            Metrics metrics,
            LiveViews views) {
        this.limits = limits;
        this.coordinator = coordinator;
        this.states = states;
        this.metrics = metrics;
        this.views = views;
        this.stored = stored;
        this.lease = lease;
        this.memoryNeeded = stored.memoryBytes();
        this.inputMemory = stored.submission().getMemoryBytes();
        Job started = stored.submission().getJob().toBuilder()
                .setState(JobState.JOB_STATE_RUNNING)
                .setPhase(Phase.PHASE_READING)
                .setStartTime(Timestamps.now())
                .setMember(coordinator.self().getName())
                .setAttempts(stored.job().getAttempts() + 1)
                .build();
        this.job = started;
        this.shownJob = started;
        this.attempt = stored.folder().attempt(started.getAttempts());
    }

    /** Ends the job, or hands it back to the queue. */
    void execute() throws IOException {
        try (EventLog events = begin()) {
            if (events != null) {
                solve(events);
            }
        } catch (IOException | RuntimeException | Error failure) {
            removeResultUnlessPublished();
            Throwable cause = tickFailure != null ? tickFailure : failure;
            if (cause instanceof CancellationException || stored.folder().isOver()) {
                handBack();
            } else {
                states.fail(stored.folder(), current(), cause);
            }
        } finally {
            if (view != null) {
                view.close();
            }
            synchronized (this) {
                log = null;
            }
        }
    }

    private synchronized @Nullable EventLog begin() throws IOException {
        if (!stopped && stored.folder().begin(status(job).build())) {
            ownsAttempt = true;
            log = new EventLog(attempt.events());
            metrics.started(job);
            states.changed(stored.id());
        }
        return log;
    }

    private void solve(EventLog events) throws IOException {
        ProblemFile input = new InputReader(
                        limits, stored.submission(), stored.folder().input())
                .read(this, bytes -> {
                    inputMemory = bytes;
                    reserve(bytes);
                });
        // The page asks for views as soon as a job shows its input, so the views are opened first.
        view = views.open(job, input.problem(), bytes -> lease.tryGrowTo(memoryNeeded + bytes));
        job = job.toBuilder().setInput(InputReader.facts(input)).build();
        reserve(MemoryEstimate.of(job.getOptions(), input.problem(), inputMemory)
                .enough());
        TaskResult result = TaskRun.run(input, job.getOptions(), this);

        onPhase(Phase.PHASE_WRITING);
        Outcome.Builder outcome = Outcome.newBuilder()
                .setForm(input.form())
                .setMemoryBytes(inputMemory)
                .setSummaryRevision(StoredJob.SUMMARY_REVISION);
        try (DurableFile arrays = new DurableFile(attempt.result());
                DurableFile potential = new DurableFile(attempt.potential())) {
            ResultRecords.write(
                    input.problem(), result, new StoppableOutput(arrays, this::isCancelled), this::onProgress);
            // The Python package reads a balancing's potential from the arrays, and numbers are slow to print.
            if (!TemporaryMode.IS_ON || result.balancing().isEmpty()) {
                result.writePotential(new StoppableOutput(potential, this::isCancelled));
            }
            outcome.setResultBytes(arrays.length()).setPotentialBytes(potential.length());
            outcome.setEventsBytes(events.flush());
            arrays.sync();
            potential.sync();
        }
        events.sync();
        attempt.sync();
        outcome.setJob(current().toBuilder()
                .setState(JobState.JOB_STATE_SUCCEEDED)
                .setProgress(1)
                .setSummary(result.summary()));
        if (states.end(stored.folder(), outcome)) {
            stored.folder().removeAttemptsBefore(job.getAttempts());
        } else {
            removeResultUnlessPublished();
        }
    }

    /** Looks at the folder, because publishing can take effect and yet report a failure. */
    private void removeResultUnlessPublished() throws IOException {
        boolean published = states.find(stored.id())
                .filter(now -> now.hasSucceeded() && now.attempt().equals(attempt))
                .isPresent();
        if (ownsAttempt && !published) {
            attempt.removeResult();
        }
    }

    /** Some inputs show their size only as they are read. One that outgrows the free memory goes back to wait. */
    private void reserve(long bytes) {
        coordinator.requireFit(bytes);
        memoryNeeded = Math.max(memoryNeeded, bytes);
        if (!lease.tryGrowTo(bytes)) {
            // Asking for more than is known to be needed keeps the number of restarts logarithmic in the input's size.
            memoryNeeded = Math.max(bytes, Math.min(2 * bytes, limits.memoryBytes()));
            throw new CancellationException();
        }
    }

    @Override
    public void onPhase(Phase phase) {
        progress = 0;
        job = job.toBuilder().setPhase(phase).build();
    }

    @Override
    public void onProgress(double share) {
        progress = share;
    }

    @Override
    public void onStart(PartialBalancing balancing) {
        Objects.requireNonNull(view).follow(balancing);
    }

    @Override
    public void onIteration(Iteration iteration) {
        EventLog events = log;
        if (events == null) {
            throw new CancellationException();
        }
        try {
            events.append(iteration);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        clusters = iteration.getClusters();
    }

    @Override
    public boolean isCancelled() {
        return stopped;
    }

    /** Shows what has happened since the last tick, and stops the run if the job has ended in some other way or is out of time. */
    synchronized void tick() {
        EventLog events = log;
        if (events == null || stopped) {
            return;
        }
        try {
            stopped = stored.folder().isOver();
            if (!stopped) {
                show(events);
                requireTimeLeft();
            }
        } catch (IOException | JobException e) {
            tickFailure = e;
            stopped = true;
        }
    }

    private void requireTimeLeft() {
        Duration limit = limits.maxJobTime().orElse(null);
        if (limit != null && System.nanoTime() - startNanos > limit.toNanos()) {
            throw new JobException(
                    ErrorCode.ERROR_CODE_DEADLINE_EXCEEDED,
                    "the job ran past the server's limit of " + limit.toSeconds() + " s (--max-job-seconds)");
        }
    }

    private void show(EventLog events) throws IOException {
        Job now = current();
        long logBytes = events.flush();
        if (logBytes != shownLogBytes && coordinator.isShared()) {
            events.sync();
        }
        if (!now.equals(shownJob)) {
            attempt.writeStatus(status(now).build());
        }
        shownJob = now;
        shownLogBytes = logBytes;
    }

    /** Stops the run, and queues the job again without counting a crash. It does not wait for the worker. */
    synchronized void handBack() {
        stopped = true;
        if (log != null && !stored.folder().isOver()) {
            try {
                attempt.writeStatus(status(job).setReleased(true).build());
            } catch (IOException e) {
                Log.fault(e);
            }
            states.changed(stored.id());
        }
        log = null;
    }

    private Job current() {
        return job.toBuilder().setProgress(progress).setClusters(clusters).build();
    }

    private Status.Builder status(Job shown) {
        return Status.newBuilder().setJob(shown).setNode(coordinator.node()).setMemoryBytes(memoryNeeded);
    }
}
