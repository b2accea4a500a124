package org.maxbalance.server.job.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.maxbalance.Balancing;
import org.maxbalance.Matching;
import org.maxbalance.Problem;
import org.maxbalance.server.store.Records;
import org.maxbalance.server.task.TaskResult;
import org.maxbalance.v1.Result;

/** Stores a result as the very {@link Result} chunks that clients are sent: vertices, then names, then entries. */
public final class ResultRecords {
    /** The mark of a record with a value for each of some vertices. */
    static final long VERTICES = 1;

    /** The mark of a record with names or entries. */
    static final long PROBLEM = 2;

    /** No vertex or entry takes over 44 bytes, so a chunk stays well under 1 MiB. */
    private static final int ITEMS_PER_CHUNK = 16_384;

    private static final int NAME_CHARACTERS_PER_CHUNK = 1 << 16;

    private ResultRecords() {}

    /** Takes the chunks of a result, each with the mark of its record. */
    public interface Sink {
        void accept(long mark, Result chunk) throws IOException;
    }

    public static void write(Problem input, TaskResult result, OutputStream out, DoubleConsumer progress)
            throws IOException {
        forEachChunk(input, result, (mark, chunk) -> Records.write(out, mark, chunk), progress);
    }

    public static void forEachChunk(Problem input, TaskResult result, Sink out, DoubleConsumer progress)
            throws IOException {
        if (result.potential().isPresent()) {
            writeChunks(out, VERTICES, input.size(), vertexFields(input, result), share -> {});
        }
        writeNames(result.result().orElse(input).names(), out);
        if (result.result().isPresent()) {
            Problem balanced = result.result().get();
            writeChunks(out, PROBLEM, balanced.entryCount(), entryFields(balanced), progress);
        }
    }

    static boolean holdsEntries(Records.Entry record) throws IOException {
        return record.mark() == PROBLEM && Result.parseFrom(record.payload()).getValuesCount() > 0;
    }

    private static ObjIntConsumer<Result.Builder> vertexFields(Problem input, TaskResult result) {
        double[] potential = result.potential().orElseThrow();
        if (result.balancing().isEmpty()) {
            double[] cycleTimes = result.cycleTimes().orElseThrow();
            return (chunk, vertex) -> chunk.addPotential(potential[vertex]).addCycleTimes(cycleTimes[vertex]);
        }
        Balancing balancing = result.balancing().get();
        int[] components = balancing.components();
        int[] permutation = balancing.permutation();
        ObjIntConsumer<Result.Builder> scaling =
                balancing.matching().map(ResultRecords::matchingFields).orElseGet(() -> factorField(input, balancing));
        return (chunk, vertex) -> {
            chunk.addPotential(potential[vertex])
                    .addComponents(components[vertex])
                    .addPermutation(permutation[vertex]);
            scaling.accept(chunk, vertex);
        };
    }

    private static ObjIntConsumer<Result.Builder> factorField(Problem input, Balancing balancing) {
        if (input.kind() == Problem.Kind.GRAPH) {
            return (chunk, vertex) -> {};
        }
        double[] factors = balancing.factors();
        return (chunk, vertex) -> chunk.addFactors(factors[vertex]);
    }

    private static ObjIntConsumer<Result.Builder> matchingFields(Matching matching) {
        int[] rows = matching.rows();
        double[] rowPotential = matching.rowPotential();
        double[] columnPotential = matching.columnPotential();
        return (chunk, vertex) -> chunk.addMatchedRows(rows[vertex])
                .addRowPotential(rowPotential[vertex])
                .addColumnPotential(columnPotential[vertex]);
    }

    private static ObjIntConsumer<Result.Builder> entryFields(Problem problem) {
        return (chunk, entry) -> {
            chunk.addRows(problem.row(entry)).addColumns(problem.column(entry)).addValues(problem.value(entry));
            if (problem.isComplex()) {
                chunk.addImaginary(problem.imaginary(entry));
            }
            if (problem.hasTransitTimes()) {
                chunk.addTransitTimes(problem.transitTime(entry));
            }
        };
    }

    /** Making a chunk costs about as much as writing it, so a free core makes the next one meanwhile. */
    private static void writeChunks(
            Sink out, long mark, int count, ObjIntConsumer<Result.Builder> fields, DoubleConsumer progress)
            throws IOException {
        ForkJoinTask<Result> next = chunk(fields, 0, count);
        next.invoke();
        for (int from = 0; from < count; from += ITEMS_PER_CHUNK) {
            Result made = next.join();
            int to = Math.min(count, from + ITEMS_PER_CHUNK);
            if (to < count) {
                next = chunk(fields, to, count).fork();
            }
            out.accept(mark, made);
            progress.accept((double) to / count);
        }
    }

    @SuppressWarnings("IgnoredPureGetter") // A message remembers its size, which takes a pass over its numbers.
    private static ForkJoinTask<Result> chunk(ObjIntConsumer<Result.Builder> fields, int from, int count) {
        return ForkJoinTask.adapt(() -> {
            Result.Builder chunk = Result.newBuilder();
            for (int item = from; item < Math.min(count, from + ITEMS_PER_CHUNK); item++) {
                fields.accept(chunk, item);
            }
            Result made = chunk.build();
            made.getSerializedSize();
            return made;
        });
    }

    private static void writeNames(List<String> names, Sink out) throws IOException {
        for (int vertex = 0; vertex < names.size(); ) {
            Result.Builder chunk = Result.newBuilder();
            for (int characters = 0; vertex < names.size() && characters < NAME_CHARACTERS_PER_CHUNK; vertex++) {
                chunk.addNames(names.get(vertex));
                characters += names.get(vertex).length() + 1;
            }
            out.accept(PROBLEM, chunk.build());
        }
    }
}
