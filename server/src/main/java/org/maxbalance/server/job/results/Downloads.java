package org.maxbalance.server.job.results;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.job.Frames;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.DamagedException;
import org.maxbalance.server.store.EventCursor;
import org.maxbalance.server.store.Records;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.WatchJobResponse;

/** Gives out what a job has made, as files or as chunks. */
public final class Downloads {
    private static final int CHUNK_BYTES = 256 << 10;

    private final Vertx vertx;
    private final JobStates states;
    private final DerivedFiles derived;

    public Downloads(Vertx vertx, JobStates states, DerivedFiles derived) {
        this.vertx = vertx;
        this.states = states;
        this.derived = derived;
    }

    /** Lends the file that a client names to {@code reader}, until that is done. */
    public <T> Future<T> withFile(String id, String name, Function<OpenFile, Future<T>> reader) {
        return lend(open(id, name), reader);
    }

    /**
     * Lends a file of the server's own naming to {@code reader}. It is kept with the job, so a new layout needs a new
     * name. Making it may take as much heap as the job's run did.
     */
    public <T> Future<T> withDerived(String id, String name, Deriver deriver, Function<OpenFile, Future<T>> reader) {
        return lend(derive(id, new DerivedFiles.FileDefinition(name, true, deriver)), reader);
    }

    private <T> Future<T> lend(Future<OpenFile> opening, Function<OpenFile, Future<T>> reader) {
        return opening.compose(file -> Future.succeededFuture(file)
                .compose(reader)
                .eventually(() -> blocking(() -> {
                    file.close();
                    return file;
                })));
    }

    /** The name picks from a fixed list, and never becomes a path. */
    private Future<OpenFile> open(String id, String name) {
        return switch (name) {
            case "input" -> blocking(() -> OpenFile.of(input(states.require(id))));
            case "potential.csv" -> blocking(() -> OpenFile.of(vertexTable(succeeded(id), Output.POTENTIAL)));
            case "cut.csv" -> blocking(() -> OpenFile.of(vertexTable(succeeded(id), Output.CUT)));
            case "summary.json" -> derive(id, new DerivedFiles.FileDefinition(name, false, ResultFiles::writeSummary));
            case "events.jsonl" -> derive(id, new DerivedFiles.FileDefinition(name, false, ResultFiles::writeEvents));
            default -> openResult(id, name);
        };
    }

    private Future<OpenFile> openResult(String id, String name) {
        if (ProblemFile.extensions().stream()
                .flatMap(extension -> Stream.of("result." + extension, "result." + extension + ".gz"))
                .noneMatch(name::equals)) {
            return Future.failedFuture(noSuchFile("a job's files are result.EXT, potential.csv, cut.csv, events.jsonl,"
                    + " summary.json and input, where EXT is one of " + String.join(", ", ProblemFile.extensions())
                    + ", with or without .gz"));
        }
        return derive(id, new DerivedFiles.FileDefinition(name, true, (data, out) -> {
            if (!TaskType.of(data.job().getSummary().getTask()).gives(Output.RESULT)) {
                throw noSuchFile("only the task of balancing gives a result file");
            }
            ResultFiles.writeResult(data, name, out);
        }));
    }

    private Future<OpenFile> derive(String id, DerivedFiles.FileDefinition definition) {
        return blocking(() -> succeeded(id)).compose(job -> derived.open(job, definition));
    }

    /** The bytes of a job's open file from {@code start} up to {@code end}. */
    public Frames bytes(String id, OpenFile file, long start, long end) {
        if (start < 0 || start > end) {
            throw JobException.invalid("the offset is " + start + ", but the file has " + file.length() + " bytes");
        }
        AtomicLong offset = new AtomicLong(start);
        return chunks(id, offset, end, () -> {
            byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, end - offset.get())];
            file.read(ByteBuffer.wrap(chunk), offset.getAndAdd(chunk.length));
            return Optional.of(chunk);
        });
    }

    /** The result's arrays, as serialized {@link Result}s. */
    public Future<Frames> resultChunks(String id, boolean omitEntries) {
        return blocking(() -> {
            StoredJob job = succeeded(id);
            AtomicLong offset = new AtomicLong();
            return chunks(id, offset, job.outcome().getResultBytes(), () -> {
                Records.Entry record = Records.require(job.attempt().result(), offset.get());
                offset.set(record.end());
                // The entries are stored last, so the first of them ends the stream.
                return omitEntries && ResultRecords.holdsEntries(record)
                        ? Optional.empty()
                        : Optional.of(record.payload());
            });
        });
    }

    private Frames chunks(String id, AtomicLong offset, long end, Callable<Optional<byte[]>> read) {
        return () -> offset.get() >= end
                ? Future.succeededFuture(Optional.empty())
                : blocking(() -> {
                    try {
                        return read.call();
                    } catch (IOException e) {
                        // If the job was deleted meanwhile, report the deletion rather than the failure that it caused.
                        states.require(id);
                        throw e;
                    }
                });
    }

    /**
     * One iteration of a job that has reached it, running or ended. A very long cycle is cut to the arcs that fit one
     * message.
     */
    public Future<Iteration> iteration(String id, int sequence) {
        return blocking(() -> {
            StoredJob job = states.require(id);
            EventCursor.Batch batch = sequence < 1 ? null : new EventCursor(sequence - 1).next(job);
            if (batch == null) {
                throw new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "the job has no iteration " + sequence);
            }
            return WatchJobResponse.parseFrom(batch.bytes()).getIterations(0);
        });
    }

    private StoredJob succeeded(String id) {
        StoredJob job = states.require(id);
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

    private static Path vertexTable(StoredJob job, Output table) throws IOException {
        if (!TaskType.of(job.job().getSummary().getTask()).gives(table)) {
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

    private static JobException noSuchFile(String reason) {
        return new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "there is no such file: " + reason);
    }

    private <T> Future<T> blocking(Callable<T> work) {
        return vertx.executeBlocking(work, false);
    }
}
