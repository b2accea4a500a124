package org.maxbalance.server.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.io.ReadOptions;
import org.maxbalance.server.store.DamagedException;
import org.maxbalance.server.store.Records;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.v1.InputFacts;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Matrix;
import org.maxbalance.v1.store.Submission;

/** Turns a job's stored input into a problem, within the server's limits. */
public record InputReader(Limits limits, Submission submission, Path file) {
    private static final Duration LONGEST_PEEK = Duration.ofMillis(500);

    public static InputFacts facts(ProblemFile input) {
        Problem problem = input.problem();
        return InputFacts.newBuilder()
                .setVertices(problem.size())
                .setEntries(problem.entryCount())
                .setKind(problem.kind() == Problem.Kind.GRAPH ? Kind.KIND_GRAPH : Kind.KIND_MATRIX)
                .setExtension(input.extension())
                .build();
    }

    /**
     * The heap that a run needs, as far as the start of a file tells. That is exact where a header declares the size,
     * and otherwise a lower bound.
     */
    public long peekMemoryNeeded() throws IOException {
        AtomicLong needed = new AtomicLong();
        long deadline = System.nanoTime() + LONGEST_PEEK.toNanos();
        ReadOptions peek = readOptions()
                .withMaxHeapBytes(Long.MAX_VALUE)
                .withCancellation(() -> System.nanoTime() - deadline > 0)
                .withMemoryGate(bytes -> {
                    needed.set(bytes);
                    throw new CancellationException();
                });
        try {
            ProblemFile.read(file, peek);
        } catch (CancellationException | BadInputException seenEnough) {
            // What is wrong with the content is the job's failure, and no reason to refuse it.
        }
        return needed.get();
    }

    /**
     * Reads the input. The callback is told how much heap the run needs before that is allocated, and may throw to stop
     * the read.
     */
    public ProblemFile read(TaskListener listener, LongConsumer reserveMemory) throws IOException {
        if (submission.getArrays()) {
            return ProblemFile.of(readArrays(listener));
        }
        checkIntact(listener);
        return ProblemFile.read(
                file,
                readOptions()
                        .withProgress(listener::onProgress)
                        .withCancellation(listener::isCancelled)
                        .withMemoryGate(reserveMemory));
    }

    private ReadOptions readOptions() {
        return TaskOptions.toReadOptions(submission.getJob().getOptions())
                .withFileName(submission.getJob().getName())
                .withMaxVertices(limits.maxVertices())
                .withMaxEntries(limits.maxArcs());
    }

    private void checkIntact(TaskListener listener) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != submission.getInputBytes()) {
            throw new DamagedException(file);
        }
        CRC32C checksum = new CRC32C();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count; (count = in.read(buffer)) >= 0; ) {
                stopIfCancelled(listener);
                checksum.update(buffer, 0, count);
            }
        }
        if ((int) checksum.getValue() != submission.getInputChecksum()) {
            throw new DamagedException(file);
        }
    }

    private Problem readArrays(TaskListener listener) throws IOException {
        Records.Entry first = Records.require(file, 0);
        Kind asked = submission.getJob().getOptions().getKind();
        Kind kind = asked == Kind.KIND_UNSPECIFIED ? Kind.forNumber((int) first.mark()) : asked;
        Matrix opening = Matrix.parseFrom(first.payload());
        ProblemAssembler assembler = new ProblemAssembler(kind, opening.getSize(), submission.getEntries());
        assembler.add(opening);
        Records.forEach(file, first.end(), submission.getInputBytes(), entry -> {
            stopIfCancelled(listener);
            assembler.add(Matrix.parseFrom(entry.payload()));
            listener.onProgress((double) entry.end() / submission.getInputBytes());
        });
        return assembler.build();
    }

    private static void stopIfCancelled(TaskListener listener) {
        if (listener.isCancelled()) {
            throw new CancellationException();
        }
    }
}
