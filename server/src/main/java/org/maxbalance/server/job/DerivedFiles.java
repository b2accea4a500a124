package org.maxbalance.server.job;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.maxbalance.server.store.StoredJob;

/** Makes files from results when they are first asked for: once, within the memory budget, and kept with the job. */
final class DerivedFiles {
    private static final int THREADS = 16;
    private static final int MAX_PENDING = 1024;
    private static final Duration LONGEST_WAIT_FOR_MEMORY = Duration.ofSeconds(60);

    private final Vertx vertx;
    private final Workshop shop;
    private final WorkerExecutor makers;
    private final Map<Path, CompletableFuture<Path>> pending = new HashMap<>();

    DerivedFiles(Vertx vertx, Workshop shop) {
        this.vertx = vertx;
        this.shop = shop;
        this.makers = vertx.createSharedWorkerExecutor("maxbalance-files", THREADS, 1, TimeUnit.DAYS);
    }

    /** The file, made with this much heap reserved unless it exists. Those who ask meanwhile share the making. */
    synchronized Future<Path> make(StoredJob job, String name, long memoryBytes, Deriver deriver) {
        Path path = job.folder().derived(name);
        CompletableFuture<Path> making = pending.get(path);
        if (making == null) {
            if (pending.size() >= MAX_PENDING) {
                throw Refusal.DOWNLOADS.because("the server is making too many files; try again later");
            }
            making = new CompletableFuture<>();
            pending.put(path, making);
            CompletableFuture<Path> made = making;
            makers.executeBlocking(() -> write(job, name, memoryBytes, deriver), false)
                    .andThen(unused -> forget(path))
                    .onComplete(made::complete, made::completeExceptionally);
        }
        return Future.fromCompletionStage(making, vertx.getOrCreateContext());
    }

    private synchronized void forget(Path path) {
        pending.remove(path);
    }

    private Path write(StoredJob job, String name, long memoryBytes, Deriver deriver)
            throws IOException, InterruptedException {
        Path path = job.folder().derived(name);
        if (Files.exists(path)) {
            return path;
        }
        MemoryBudget.Lease lease = shop.memory()
                .await(memoryBytes, LONGEST_WAIT_FOR_MEMORY)
                .orElseThrow(() -> Refusal.DOWNLOADS.because(
                        "running jobs hold the memory that it takes to make this file; try again later"));
        try (lease) {
            job.folder().writeDerived(name, out -> deriver.write(new JobData(shop.limits(), job), out));
        } catch (IOException e) {
            // If the job was deleted meanwhile, say that.
            shop.ledger().require(job.id());
            throw e;
        }
        return path;
    }
}
