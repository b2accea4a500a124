package org.maxbalance.server.job.admission;

import com.google.protobuf.util.Timestamps;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.ProblemAssembler;
import org.maxbalance.server.job.results.ResultRecords;
import org.maxbalance.server.store.TemporaryMode;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.server.task.TaskResult;
import org.maxbalance.server.task.TaskRun;
import org.maxbalance.v1.BalanceRequest;
import org.maxbalance.v1.BalanceResponse;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Matrix;
import org.maxbalance.v1.Method;

/**
 * Answers a small {@code Balance} call in memory, for {@link TemporaryMode}. No job is made: its folder, its place in the
 * queue and its watch would cost many times as much as the solving.
 */
public final class DirectRun {
    /** The size of the largest request that is answered in memory: a little more than a dense 100 x 100 matrix. */
    public static final int MOST_BYTES = 96 << 10;

    private static final int MOST_VERTICES = 1000;

    private DirectRun() {}

    /** Whether the run is short, and its iterations are few. */
    public static boolean suits(BalanceRequest request) {
        return request.getDiscard()
                && !request.getOmitEntries()
                && request.hasMatrix()
                && request.getMatrix().getSize() <= MOST_VERTICES
                && !request.getOptions().hasNorm()
                && request.getOptions().getMethod() != Method.METHOD_KARP;
    }

    /**
     * The iterations, the result and the ended job, which has no id. They share one message, since each costs a write.
     * It blocks, and throws what the run does.
     */
    public static BalanceResponse answer(BalanceRequest request, Limits limits, BooleanSupplier unwanted)
            throws IOException {
        Problem problem = problem(request, limits);
        BalanceResponse.Builder answer = BalanceResponse.newBuilder();
        TaskResult result = TaskRun.run(ProblemFile.of(problem), request.getOptions(), new TaskListener() {
            @Override
            public void onIteration(Iteration iteration) {
                answer.addIterations(iteration);
            }

            @Override
            public boolean isCancelled() {
                return unwanted.getAsBoolean();
            }
        });
        ResultRecords.forEachChunk(problem, result, (mark, chunk) -> answer.mergeResult(chunk), share -> {});
        return answer.setJob(Job.newBuilder()
                        .setState(JobState.JOB_STATE_SUCCEEDED)
                        .setEndTime(Timestamps.now())
                        .setSummary(result.summary()))
                .build();
    }

    private static Problem problem(BalanceRequest request, Limits limits) {
        Matrix matrix = request.getMatrix();
        ArrayChunkCheck chunkCheck = new ArrayChunkCheck(limits);
        chunkCheck.add(Kind.KIND_MATRIX, matrix);
        chunkCheck.checkComplete();
        ProblemAssembler assembler =
                new ProblemAssembler(request.getOptions().getKind(), matrix.getSize(), chunkCheck.entries());
        assembler.add(matrix);
        return assembler.build();
    }
}
