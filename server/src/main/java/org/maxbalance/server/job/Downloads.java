package org.maxbalance.server.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.store.DamagedException;
import org.maxbalance.server.store.EventCursor;
import org.maxbalance.server.store.Records;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.server.task.Json;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Task;
import org.maxbalance.v1.WatchJobResponse;

/** Gives out what a job has made, as files or as chunks. */
public final class Downloads {
    private static final int CHUNK_BYTES = 256 << 10;

    private final Vertx vertx;
    private final Workshop shop;
    private final DerivedFiles derived;

    /** The bytes that were asked for, and the length of the whole file. */
    public record File(long length, Frames chunks) {}

    Downloads(Vertx vertx, Workshop shop) {
        this.vertx = vertx;
        this.shop = shop;
        this.derived = new DerivedFiles(vertx, shop);
    }

    /** Finds or makes the file that a client names. The name picks from a fixed list, and never becomes a path. */
    private Future<Path> locate(String id, String name) {
        return switch (name) {
            case "input" -> blocking(() -> input(shop.ledger().require(id)));
            case "potential.csv" -> blocking(() -> vertexTable(succeeded(id), false));
            case "cut.csv" -> blocking(() -> vertexTable(succeeded(id), true));
            case "summary.json" -> make(id, "summary.json", 0, Downloads::writeSummary);
            case "events.jsonl" -> make(id, "events.jsonl", 0, Downloads::writeEvents);
            default ->
                ProblemFile.extensions().stream()
                        .flatMap(extension -> Stream.of("result." + extension, "result." + extension + ".gz"))
                        .filter(name::equals)
                        .findAny()
                        .map(known -> make(id, known, 1, (data, out) -> writeResult(data, known, out)))
                        .orElseGet(() -> Future.failedFuture(noSuchFile("a job's files are result.EXT, potential.csv,"
                                + " cut.csv, events.jsonl, summary.json and input, where EXT is one of "
                                + String.join(", ", ProblemFile.extensions()) + ", with or without .gz")));
        };
    }

    /**
     * Finds or makes a file of the server's own naming.
     *
     * @param memoryShare the heap to reserve for making it, as a multiple of what the job's run had
     */
    Future<Path> make(String id, String name, double memoryShare, Deriver deriver) {
        return blocking(() -> succeeded(id))
                .compose(job -> blocking(() -> Files.exists(job.folder().derived(name)))
                        .compose(exists -> exists
                                ? Future.succeededFuture(job.folder().derived(name))
                                : derived.make(job, name, memoryFor(job, memoryShare), deriver)));
    }

    private long memoryFor(StoredJob job, double share) {
        long total = shop.memory().total();
        if (share > 0 && job.memoryBytes() > total) {
            throw MemoryBudget.neverFits(job.memoryBytes(), total);
        }
        return Math.min(total, (long) (job.memoryBytes() * share));
    }

    /** A file's bytes from an offset on. */
    public Future<File> file(String id, String name, long start) {
        return locate(id, name)
                .compose(path -> blocking(() -> {
                    long length = Files.size(path);
                    if (start < 0 || start > length) {
                        throw JobException.invalid(
                                "the offset is " + start + ", but the file has " + length + " bytes");
                    }
                    AtomicLong offset = new AtomicLong(start);
                    Frames chunks = chunks(id, offset, length, () -> {
                        try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
                            byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, length - offset.get())];
                            in.seek(offset.getAndAdd(chunk.length));
                            in.readFully(chunk);
                            return chunk;
                        }
                    });
                    return new File(length, chunks);
                }));
    }

    /** The result's arrays, as serialized {@link org.maxbalance.v1.Result}s. */
    public Future<Frames> resultChunks(String id) {
        return blocking(() -> {
            StoredJob job = succeeded(id);
            AtomicLong offset = new AtomicLong();
            return chunks(id, offset, job.outcome().getResultBytes(), () -> {
                Records.Entry entry = Records.require(job.attempt().result(), offset.get());
                offset.set(entry.end());
                return entry.payload();
            });
        });
    }

    private Frames chunks(String id, AtomicLong offset, long end, Callable<byte[]> read) {
        return () -> offset.get() >= end
                ? Future.succeededFuture(Optional.empty())
                : blocking(() -> {
                    try {
                        return Optional.of(read.call());
                    } catch (IOException e) {
                        // If the job was deleted meanwhile, say that.
                        shop.ledger().require(id);
                        throw e;
                    }
                });
    }

    /** One iteration of any job that has come so far. Of a very long one, only the arcs that fit a message. */
    public Future<Iteration> iteration(String id, int sequence) {
        return blocking(() -> {
            StoredJob job = shop.ledger().require(id);
            EventCursor.Batch batch = sequence < 1 ? null : new EventCursor(sequence - 1).next(job);
            if (batch == null) {
                throw new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "the job has no iteration " + sequence);
            }
            return WatchJobResponse.parseFrom(batch.bytes()).getIterations(0);
        });
    }

    private StoredJob succeeded(String id) {
        StoredJob job = shop.ledger().require(id);
        if (job.hasSucceeded()) {
            return job;
        }
        String reason = switch (job.job().getState()) {
            case JOB_STATE_FAILED -> "it failed: " + job.job().getError().getMessage();
            case JOB_STATE_CANCELLED -> "it was cancelled";
            default -> "it has not ended yet";
        };
        throw new JobException(ErrorCode.ERROR_CODE_FAILED_PRECONDITION, "the job has no result, because " + reason);
    }

    private static Path input(StoredJob job) throws IOException {
        if (job.submission().getArrays()) {
            throw noSuchFile("the job's input came as arrays, not as a file");
        }
        return ofLength(job.folder().input(), job.submission().getInputBytes());
    }

    private static Path vertexTable(StoredJob job, boolean cut) throws IOException {
        if (cut != (job.job().getSummary().getTask() == Task.TASK_VERIFY)) {
            throw noSuchFile("the task of verifying gives cut.csv, and the others give potential.csv");
        }
        return ofLength(job.attempt().potential(), job.outcome().getPotentialBytes());
    }

    private static Path ofLength(Path file, long length) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != length) {
            throw new DamagedException(file);
        }
        return file;
    }

    private static void writeSummary(JobData data, OutputStream out) throws IOException {
        out.write(Json.print(data.job().getSummary()).getBytes(UTF_8));
    }

    private static void writeResult(JobData data, String name, OutputStream out) throws IOException {
        if (data.job().getSummary().getTask() != Task.TASK_BALANCE) {
            throw noSuchFile("only the task of balancing gives a result file");
        }
        Problem result = data.result();
        ProblemFile.of(result, data.stored().outcome().getForm()).write(result, name, out);
    }

    private static void writeEvents(JobData data, OutputStream out) throws IOException {
        EventCursor cursor = new EventCursor(0);
        Iteration.Builder unfinished = Iteration.newBuilder();
        for (EventCursor.Batch batch; (batch = cursor.next(data.stored())) != null; ) {
            WatchJobResponse events = WatchJobResponse.parseFrom(batch.bytes());
            StringBuilder lines = new StringBuilder();
            if (events.hasMoreArcs()) {
                unfinished.addAllTails(events.getMoreArcs().getTailsList());
                unfinished.addAllHeads(events.getMoreArcs().getHeadsList());
                if (!events.getArcsFollow()) {
                    appendLine(lines, unfinished.build());
                }
            } else if (events.getArcsFollow()) {
                unfinished = events.getIterations(0).toBuilder();
            } else {
                events.getIterationsList().forEach(iteration -> appendLine(lines, iteration));
            }
            out.write(lines.toString().getBytes(UTF_8));
        }
    }

    private static void appendLine(StringBuilder lines, Iteration iteration) {
        Json.append(lines, iteration);
        lines.append('\n');
    }

    private static JobException noSuchFile(String reason) {
        return new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "there is no such file: " + reason);
    }

    private <T> Future<T> blocking(Callable<T> work) {
        return vertx.executeBlocking(work, false);
    }
}
