package org.maxbalance.server.service;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.admission.Admission;
import org.maxbalance.server.job.admission.Inspector;
import org.maxbalance.server.job.admission.StoredInputs;
import org.maxbalance.server.job.admission.Upload;
import org.maxbalance.server.job.results.DerivedFiles;
import org.maxbalance.server.job.results.Downloads;
import org.maxbalance.server.job.retention.FolderSize;
import org.maxbalance.server.job.retention.Retention;
import org.maxbalance.server.job.running.Scheduler;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.job.state.JobIndex;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.job.state.Listing;
import org.maxbalance.server.job.state.Metrics;
import org.maxbalance.server.job.watching.FrameFormat;
import org.maxbalance.server.job.watching.Watch;
import org.maxbalance.server.job.watching.Watchers;
import org.maxbalance.server.store.DataFolder;
import org.maxbalance.server.view.LiveViews;
import org.maxbalance.server.view.Views;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.ListJobsRequest;
import org.maxbalance.v1.ListJobsResponse;
import org.maxbalance.v1.ListMembersResponse;
import org.maxbalance.v1.Member;

/** All that clients can do with jobs. Event loops may call it; {@link #explain} turns any failure into an answer. */
public final class JobService {
    private final Vertx vertx;
    private final Limits limits;
    private final Coordinator coordinator;
    private final JobIndex index = new JobIndex();
    private final Metrics metrics;
    private final JobStates states;
    private final Admission admission;
    private final StoredInputs storedInputs;
    private final Inspector inspector;
    private final Scheduler scheduler;
    private final Watchers watchers;
    private final DerivedFiles derived;
    private final Downloads downloads;
    private final LiveViews liveViews;
    private final Views views;
    private final FolderSize folderSize;
    private final Retention retention;
    private final BackgroundTasks backgroundTasks;
    private final Set<Promise<?>> interruptible = ConcurrentHashMap.newKeySet();
    private volatile boolean ready;

    /** Prepares the service on an open data folder. */
    public JobService(Vertx vertx, Limits limits, DataFolder data, Coordinator coordinator) {
        this.vertx = vertx;
        this.limits = limits;
        this.coordinator = coordinator;
        MemoryBudget memory = new MemoryBudget(limits.memoryBytes());
        metrics = new Metrics(index, coordinator);
        states = new JobStates(data, coordinator, index, metrics);
        storedInputs = new StoredInputs(vertx, limits, states);
        inspector = new Inspector(vertx, limits, memory, storedInputs);
        liveViews = new LiveViews(vertx, coordinator, data.scratch());
        scheduler = new Scheduler(limits, coordinator, index, states, metrics, memory, liveViews);
        watchers = new Watchers(vertx, limits, states);
        derived = new DerivedFiles(vertx, limits, states, memory);
        downloads = new Downloads(vertx, states, derived);
        views = new Views(vertx, states, downloads, liveViews);
        folderSize = new FolderSize(data, index, states);
        retention = new Retention(limits, data, index, states, folderSize, watchers::isWatched);
        admission = new Admission(limits, data, coordinator, index, states, retention);
        backgroundTasks = new BackgroundTasks(coordinator, states, data.scratch());
        metrics.gauge("watchers", "Open watches", watchers::count);
        metrics.gauge("data.bytes", "The size of the data folder on disk", this::dataBytes);
        metrics.gauge("disk.free.bytes", "The room that is left on the data folder's disk", data::freeBytes);
    }

    /** Reads the data folder, and takes jobs from then on. It blocks. */
    public void start() throws IOException {
        liveViews.start();
        backgroundTasks.start(scheduler, retention, derived, storedInputs);
        ready = true;
    }

    /** Starts to run jobs. It blocks. */
    public void startWorkers() {
        scheduler.startWorkers(vertx);
    }

    /** The size of the data folder on disk. It blocks. */
    public long dataBytes() {
        try {
            return folderSize.bytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Withdraws readiness, hands running jobs back to the queue, and ends uploads and watches. It blocks briefly. */
    public void stop() {
        ready = false;
        scheduler.stop();
        backgroundTasks.stop();
        interruptible.forEach(work -> work.tryFail(JobException.stopping()));
    }

    /** Whether jobs are taken. */
    public boolean isReady() {
        return ready;
    }

    /** What the server takes on. */
    public Limits limits() {
        return limits;
    }

    /** Lends an upload to {@code sender}, and commits it if that succeeds. Otherwise nothing is left of it. */
    public Future<Job> upload(Function<Upload, Future<?>> sender) {
        return receive(sender, upload -> blocking(upload::commit));
    }

    /**
     * Lends an upload to {@code sender}, and reads it if that succeeds.
     *
     * @param key under which to keep the upload for a while; empty to leave nothing of it
     * @param hangUp fails when the client has gone
     */
    public Future<Inspection> inspect(Function<Upload, Future<?>> sender, String key, Future<Void> hangUp) {
        return receive(
                sender, upload -> untilStopped(() -> inspector.inspect(upload, key, () -> hangUp.failed() || !ready)));
    }

    private <T> Future<T> receive(Function<Upload, Future<?>> sender, Function<Upload, Future<T>> use) {
        return whileReady(admission::open)
                .compose(upload -> untilStopped(() -> sender.apply(upload))
                        .compose(sent -> use.apply(upload))
                        .eventually(() -> run(upload::close)));
    }

    /**
     * Lends a watch of a job to {@code reader}, until that is done.
     *
     * @param hangUp fails when the client has gone
     */
    public <T> Future<T> watch(
            String id, int afterSequence, FrameFormat format, Future<Void> hangUp, Function<Watch, Future<T>> reader) {
        return lend(() -> watchers.open(id, afterSequence, format), hangUp, reader);
    }

    /**
     * The job once it has ended, or as it stands when the time is up. The wait counts as a watch.
     *
     * @param hangUp fails when the client has gone
     */
    public Future<Job> awaitEnd(String id, Duration patience, Future<Void> hangUp) {
        return lend(
                        () -> watchers.openStates(id),
                        hangUp,
                        watch -> watch.sendAll(frame -> Future.succeededFuture(), limits.idle())
                                .map(ended -> watch.job())
                                .timeout(patience.toMillis(), TimeUnit.MILLISECONDS))
                .recover(failure -> failure instanceof TimeoutException ? get(id) : Future.failedFuture(failure));
    }

    private <T> Future<T> lend(Supplier<Watch> opener, Future<Void> hangUp, Function<Watch, Future<T>> reader) {
        return whileReady(opener).compose(watch -> {
            hangUp.onFailure(gone -> watch.close());
            return untilStopped(() -> reader.apply(watch)).andThen(done -> watch.close());
        });
    }

    /** The job as it stands. */
    public Future<Job> get(String id) {
        return blocking(() -> states.require(id).job());
    }

    /** A page of jobs, newest first. */
    public Future<ListJobsResponse> list(ListJobsRequest request) {
        return blocking(() -> Listing.page(index, states, request));
    }

    /** Ends a job unless it has ended, and returns it in its final state. */
    public Future<Job> cancel(String id) {
        return blocking(() -> states.cancel(id));
    }

    /** Stops and removes a job. */
    public Future<Void> delete(String id) {
        return run(() -> states.delete(states.require(id).id()));
    }

    /** The files that need not be sent again. */
    public StoredInputs storedInputs() {
        return storedInputs;
    }

    /** Results and files. */
    public Downloads downloads() {
        return downloads;
    }

    /** What the page draws. */
    public Views views() {
        return views;
    }

    /** The servers that are up. */
    public ListMembersResponse members() {
        return ListMembersResponse.newBuilder()
                .setClustered(coordinator.isShared())
                .addAllMembers(coordinator.members().values().stream()
                        .sorted(Comparator.comparing(Member::getName))
                        .toList())
                .build();
    }

    /** The metrics, in Prometheus's text format. */
    public Future<String> metrics() {
        return blocking(metrics::scrape);
    }

    /** What to tell a client of a failure. A refusal is counted. */
    public JobException explain(Throwable failure) {
        JobException explained = JobException.of(failure);
        explained.refusal().ifPresent(metrics::refused);
        return explained;
    }

    /** Does short work that blocks, away from the event loop. */
    public <T> Future<T> blocking(Callable<T> work) {
        return vertx.executeBlocking(work, false);
    }

    /** Short work that blocks and gives no value. */
    public interface Step {
        /** Does the work. */
        void run() throws IOException;
    }

    /** Like {@link #blocking}, for work that gives no value. */
    public Future<Void> run(Step step) {
        return blocking(() -> {
                    step.run();
                    return step;
                })
                .mapEmpty();
    }

    private <T> Future<T> whileReady(Supplier<T> opener) {
        return ready ? Future.succeededFuture(opener).map(Supplier::get) : Future.failedFuture(JobException.stopping());
    }

    /** The work's outcome on the caller's context, or a failure as soon as the server stops. */
    private <T> Future<T> untilStopped(Supplier<? extends Future<? extends T>> work) {
        Promise<T> outcome = Promise.promise();
        interruptible.add(outcome);
        Future.succeededFuture(work)
                .compose(starter -> starter.get().<T>map(value -> value))
                .onComplete(outcome::tryComplete, outcome::tryFail);
        return Future.fromCompletionStage(outcome.future().toCompletionStage(), vertx.getOrCreateContext())
                .andThen(done -> interruptible.remove(outcome));
    }
}
