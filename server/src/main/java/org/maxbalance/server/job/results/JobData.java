package org.maxbalance.server.job.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.server.job.InputReader;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.ProblemAssembler;
import org.maxbalance.server.store.EventCursor;
import org.maxbalance.server.store.Records;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.InputFacts;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.Matrix;
import org.maxbalance.v1.Result;
import org.maxbalance.v1.WatchJobResponse;

/** The input and result of a job that succeeded. Each method reads from disk anew, and none solves again. */
public final class JobData {
    private final Limits limits;
    private final StoredJob stored;

    JobData(Limits limits, StoredJob stored) {
        this.limits = limits;
        this.stored = stored;
    }

    /** The job, with its summary. */
    public Job job() {
        return stored.job();
    }

    /** The problem that was given. */
    public Problem input() throws IOException {
        return new InputReader(limits, stored.submission(), stored.folder().input())
                .read(new TaskListener() {}, reservedAlready -> {})
                .problem();
    }

    /** The balanced problem, with the input's entries in their order. Only the task of balancing has one. */
    public Problem result() throws IOException {
        InputFacts facts = job().getInput();
        ProblemAssembler assembler = new ProblemAssembler(facts.getKind(), facts.getVertices(), facts.getEntries());
        forEach(
                ResultRecords.PROBLEM,
                chunk -> assembler.add(Matrix.newBuilder()
                        .addAllRows(chunk.getRowsList())
                        .addAllColumns(chunk.getColumnsList())
                        .addAllValues(chunk.getValuesList())
                        .addAllImaginary(chunk.getImaginaryList())
                        .addAllTransitTimes(chunk.getTransitTimesList())
                        .addAllNames(chunk.getNamesList())
                        .build()));
        return assembler.build();
    }

    /** Each vertex's potential; empty for the task of verifying. */
    public double[] potential() throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        forEach(ResultRecords.VERTICES, chunk -> chunk.getPotentialList().forEach(values::add));
        return values.build().toArray();
    }

    /** Each vertex's strong component; empty but for the task of balancing. */
    public int[] components() throws IOException {
        return vertexNumbers(Result::getComponentsList);
    }

    /** The order that shows the block structure; empty but for the task of balancing. */
    public int[] permutation() throws IOException {
        return vertexNumbers(Result::getPermutationList);
    }

    /** The input row of each row of the result; empty but for Hungarian scaling. */
    public int[] matchedRows() throws IOException {
        return vertexNumbers(Result::getMatchedRowsList);
    }

    /** The first iteration, if there was one. A very long cycle is cut to the arcs that fit one message. */
    public Optional<Iteration> firstIteration() throws IOException {
        EventCursor.Batch batch = new EventCursor(0).next(stored);
        return batch == null
                ? Optional.empty()
                : Optional.of(WatchJobResponse.parseFrom(batch.bytes()).getIterations(0));
    }

    StoredJob stored() {
        return stored;
    }

    private int[] vertexNumbers(Function<Result, List<Integer>> field) throws IOException {
        IntStream.Builder values = IntStream.builder();
        forEach(ResultRecords.VERTICES, chunk -> field.apply(chunk).forEach(values::add));
        return values.build().toArray();
    }

    private void forEach(long mark, Consumer<Result> action) throws IOException {
        Records.forEach(stored.attempt().result(), 0, stored.outcome().getResultBytes(), entry -> {
            if (entry.mark() == mark) {
                action.accept(Result.parseFrom(entry.payload()));
            }
        });
    }
}
