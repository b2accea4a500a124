package org.maxbalance.server.job.results;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.DurableFile;
import org.maxbalance.server.store.StoredJob;

/**
 * Makes files from results when they are first asked for: once, within the memory budget, and kept with the job. On a
 * full disk such a file is kept in memory instead, for as long as it is being read.
 */
public final class DerivedFiles {
    private static final int THREADS = 16;
    private static final int MAX_PENDING = 1024;
    private static final Duration LONGEST_WAIT_FOR_MEMORY = Duration.ofSeconds(60);

    /**
     * How long a file in memory is kept after its last use. A page asks for one tile after another, and should not wait
     * for the file to be made each time.
     */
    private static final Duration KEPT_IN_MEMORY = Duration.ofSeconds(10);

    /** A folder at its limit may lose a file again between its making and its opening. */
    private static final int MAX_MAKINGS = 3;

    private final Vertx vertx;
    private final Limits limits;
    private final JobStates states;
    private final MemoryBudget memory;
    private final WorkerExecutor makers;
    private final Map<Path, CompletableFuture<Path>> pending = new HashMap<>();
    private final Map<Path, MemoryFile> inMemory = new HashMap<>();

    /**
     * How to make a file.
     *
     * @param name the server's own name for it, never a client's text
     * @param holdsProblem whether making it takes as much heap as the job's run did, rather than next to none
     */
    record FileDefinition(String name, boolean holdsProblem, Deriver deriver) {}

    public DerivedFiles(Vertx vertx, Limits limits, JobStates states, MemoryBudget memory) {
        this.vertx = vertx;
        this.limits = limits;
        this.states = states;
        this.memory = memory;
        this.makers = vertx.createSharedWorkerExecutor("maxbalance-files", THREADS, 1, TimeUnit.DAYS);
    }

    /** Opens a file of a job that succeeded, and makes it first if it must. */
    Future<OpenFile> open(StoredJob job, FileDefinition definition) {
        return open(job, definition, MAX_MAKINGS);
    }

    private Future<OpenFile> open(StoredJob job, FileDefinition definition, int makingsLeft) {
        Path path = job.folder().derived(definition.name());
        return vertx.executeBlocking(() -> openIfMade(path), false).compose(file -> {
            if (file.isPresent()) {
                return Future.succeededFuture(file.get());
            }
            if (makingsLeft == 0) {
                throw Refusal.DOWNLOADS.because("the data folder is too full to keep this file; try again later");
            }
            return make(job, definition, path).compose(made -> open(job, definition, makingsLeft - 1));
        });
    }

    private Optional<OpenFile> openIfMade(Path path) throws IOException {
        try {
            return Optional.of(OpenFile.of(path));
        } catch (NoSuchFileException notOnDisk) {
            synchronized (this) {
                return Optional.ofNullable(inMemory.get(path)).map(MemoryFile::open);
            }
        }
    }

    /** Makes a file. Requests that arrive while it is being made wait for the same work. */
    private synchronized Future<Path> make(StoredJob job, FileDefinition definition, Path path) {
        CompletableFuture<Path> making = pending.get(path);
        if (making == null) {
            if (pending.size() >= MAX_PENDING) {
                throw Refusal.DOWNLOADS.because("the server is making too many files; try again later");
            }
            making = new CompletableFuture<>();
            pending.put(path, making);
            CompletableFuture<Path> made = making;
            makers.executeBlocking(() -> write(job, definition, path), false)
                    .andThen(unused -> forget(path))
                    .onComplete(made::complete, made::completeExceptionally);
        }
        return Future.fromCompletionStage(making, vertx.getOrCreateContext());
    }

    private synchronized void forget(Path path) {
        pending.remove(path);
    }

    private Path write(StoredJob job, FileDefinition definition, Path path) throws IOException, InterruptedException {
        if (Files.exists(path) || isInMemory(path)) {
            return path;
        }
        DurableFile.Content content = out -> definition.deriver().write(new JobData(limits, job), out);
        MemoryBudget.Lease lease = reserve(definition.holdsProblem() ? job.memoryBytes() : 0);
        try (lease) {
            try {
                job.folder().writeDerived(definition.name(), content);
                states.changed(job.id());
            } catch (IOException e) {
                // If the job was deleted meanwhile, report the deletion rather than the failure that it caused.
                states.require(job.id());
                if (!JobException.isDiskFull(e)) {
                    throw e;
                }
                writeInMemory(path, content);
            }
        }
        return path;
    }

    private void writeInMemory(Path path, DurableFile.Content content) throws IOException, InterruptedException {
        MemoryFile file = new MemoryFile(reserve(0));
        try {
            content.writeTo(file);
        } catch (IOException | RuntimeException | Error failure) {
            file.release();
            throw failure;
        }
        file.markUsed();
        synchronized (this) {
            inMemory.put(path, file);
        }
    }

    private MemoryBudget.Lease reserve(long bytes) throws InterruptedException {
        if (bytes > memory.total()) {
            throw MemoryBudget.neverFits(bytes, memory.total());
        }
        return memory.await(bytes, LONGEST_WAIT_FOR_MEMORY)
                .orElseThrow(() -> Refusal.DOWNLOADS.because(
                        "running jobs hold the memory that it takes to make this file; try again later"));
    }

    private synchronized boolean isInMemory(Path path) {
        return inMemory.containsKey(path);
    }

    /** Frees the memory of files that nobody reads any more. */
    public synchronized void releaseUnused() {
        for (Iterator<MemoryFile> files = inMemory.values().iterator(); files.hasNext(); ) {
            MemoryFile file = files.next();
            if (file.isUnusedFor(KEPT_IN_MEMORY)) {
                files.remove();
                file.release();
            }
        }
    }
}
