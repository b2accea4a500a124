package org.maxbalance.server.job;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.maxbalance.server.store.DataFolder;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.ListJobsRequest;
import org.maxbalance.v1.ListJobsResponse;
import org.maxbalance.v1.ListMembersResponse;
import org.maxbalance.v1.Member;

/** All that clients can do with jobs. Event loops may call it; {@link #explain} turns any failure into an answer. */
public final class JobService {
    private final Vertx vertx;
    private final Workshop shop;
    private final Admission admission;
    private final Scheduler scheduler;
    private final Watchers watchers;
    private final Downloads downloads;
    private final Housekeeping housekeeping;
    private final Set<Promise<?>> interruptible = ConcurrentHashMap.newKeySet();
    private volatile boolean ready;

    /** Prepares the service on an open data folder. */
    public JobService(Vertx vertx, Limits limits, DataFolder data, Coordinator coordinator) {
        this.vertx = vertx;
        this.shop = Workshop.open(limits, data, coordinator);
        this.admission = new Admission(shop);
        this.scheduler = new Scheduler(shop);
        this.watchers = new Watchers(vertx, shop);
        this.downloads = new Downloads(vertx, shop);
        this.housekeeping = new Housekeeping(shop);
    }

    /** Reads the data folder, and takes jobs from then on. It blocks. */
    public void start() throws IOException {
        housekeeping.start(scheduler);
        ready = true;
    }

    /** Starts to run jobs. It blocks. */
    public void startWorkers() {
        int workers = shop.limits().workers();
        for (int started = 0; started < workers; started++) {
            WorkerVerticle worker = new WorkerVerticle(scheduler);
            DeploymentOptions options = new DeploymentOptions()
                    .setThreadingModel(ThreadingModel.WORKER)
                    .setWorkerPoolName("maxbalance-worker")
                    .setWorkerPoolSize(workers)
                    .setMaxWorkerExecuteTime(Long.MAX_VALUE)
                    .setMaxWorkerExecuteTimeUnit(TimeUnit.NANOSECONDS);
            vertx.deployVerticle(worker, options).await();
            shop.ledger().listen(id -> worker.wake());
        }
    }

    /** Withdraws readiness, hands running jobs back to the queue, and ends uploads and watches. It blocks briefly. */
    public void stop() {
        ready = false;
        scheduler.stop();
        housekeeping.stop();
        interruptible.forEach(work -> work.tryFail(JobException.stopping()));
    }

    /** Whether jobs are taken. */
    public boolean isReady() {
        return ready;
    }

    /** What the server takes on. */
    public Limits limits() {
        return shop.limits();
    }

    /** Lends an upload to {@code sender}, and commits it if that succeeds. Otherwise nothing is left of it. */
    public Future<Job> upload(Function<Upload, Future<?>> sender) {
        return whileReady(admission::open)
                .compose(upload -> untilStopped(() -> sender.apply(upload))
                        .compose(sent -> blocking(upload::commit))
                        .eventually(() -> run(upload::close)));
    }

    /**
     * Lends a watch of a job to {@code reader}, until that is done.
     *
     * @param hangUp fails when the client has gone
     */
    public <T> Future<T> watch(
            String id, int afterSequence, FrameFormat format, Future<Void> hangUp, Function<Watch, Future<T>> reader) {
        return whileReady(() -> watchers.open(id, afterSequence, format)).compose(watch -> {
            hangUp.onFailure(gone -> watch.close());
            return untilStopped(() -> reader.apply(watch)).andThen(done -> watch.close());
        });
    }

    /** The job as it stands. */
    public Future<Job> get(String id) {
        return blocking(() -> shop.ledger().require(id).job());
    }

    /** A page of jobs, newest first. */
    public Future<ListJobsResponse> list(ListJobsRequest request) {
        return blocking(() -> Listing.page(shop, request));
    }

    /** Ends a job unless it has ended, and returns it in its final state. */
    public Future<Job> cancel(String id) {
        return blocking(() -> shop.ledger().cancel(id));
    }

    /** Stops and removes a job. */
    public Future<Void> delete(String id) {
        return run(() -> shop.ledger().delete(shop.ledger().require(id)));
    }

    /** Results and files. */
    public Downloads downloads() {
        return downloads;
    }

    /**
     * Finds or makes a file of a job that succeeded. It is kept with the job, so a new layout needs a new name.
     *
     * @param name the server's own name for the file, never a client's text
     * @param extraMemoryShare the heap that it takes beyond what the job's run had, as a multiple of that
     */
    public Future<Path> derive(String id, String name, double extraMemoryShare, Deriver deriver) {
        return downloads.make(id, name, 1 + extraMemoryShare, deriver);
    }

    /** The servers that are up. */
    public ListMembersResponse members() {
        return ListMembersResponse.newBuilder()
                .setClustered(shop.coordinator().isShared())
                .addAllMembers(shop.coordinator().members().values().stream()
                        .sorted(Comparator.comparing(Member::getName))
                        .toList())
                .build();
    }

    /** The metrics, in Prometheus's text format. */
    public Future<String> metrics() {
        return blocking(shop.metrics()::scrape);
    }

    /** What to tell a client of a failure. A refusal is counted. */
    public JobException explain(Throwable failure) {
        JobException explained = JobException.of(failure);
        explained.refusal().ifPresent(shop.metrics()::refused);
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
