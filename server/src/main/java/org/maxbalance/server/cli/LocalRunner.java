package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.InputStream;
import org.maxbalance.BadInputException;
import org.maxbalance.MaxBalance;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.io.ReadOptions;
import org.maxbalance.server.task.ExtraMemory;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.server.task.TaskResult;
import org.maxbalance.server.task.TaskRun;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.Summary;

/** Runs a task in this process. */
final class LocalRunner implements Runner {
    @Override
    public Summary run(Input input, Options options, OutputFiles outputs, TaskListener progress) throws IOException {
        progress.onPhase(Phase.PHASE_READING);
        ProblemFile file = read(input, TaskOptions.toReadOptions(options).withProgress(progress::onProgress));
        requireHeap(file.problem(), options);
        String resultName = outputs.resultName(file.extension());
        if (outputs.has(Output.RESULT)) {
            file.checkWritable(resultName);
        }
        outputs.checkVertices(file.problem().size());
        TaskResult result = solve(file, options, outputs, progress);
        progress.onPhase(Phase.PHASE_WRITING);
        outputs.write(Output.RESULT, out -> file.write(result.result().orElseThrow(), resultName, out));
        outputs.write(Output.POTENTIAL, result::writePotential);
        outputs.write(Output.CUT, result::writePotential);
        return result.summary();
    }

    private static ProblemFile read(Input input, ReadOptions options) throws IOException {
        try {
            if (input.isRegularFile()) {
                return ProblemFile.read(input.path(), options);
            }
            try (InputStream stream = input.open()) {
                return ProblemFile.read(stream, options);
            }
        } catch (BadInputException refusal) {
            throw new BadInputException(input.name() + ": " + refusal.getMessage());
        }
    }

    /** Reading has checked what plain max-balancing needs. */
    private static void requireHeap(Problem problem, Options options) {
        long plain = MaxBalance.memoryNeeded(problem.size(), problem.entryCount(), problem.isDense());
        ExtraMemory extra = ExtraMemory.of(options, problem);
        long heap = Runtime.getRuntime().maxMemory();
        if (extra.least() > 0 && plain + extra.least() > heap) {
            long megabytes = ((plain + extra.enough()) >> 20) + 1;
            throw new BadInputException("with these options the run needs up to " + megabytes
                    + " MiB of memory, and the heap's limit is " + (heap >> 20)
                    + " MiB; give Java more, as with JAVA_OPTS=-Xmx" + (megabytes + megabytes / 8) + "m");
        }
    }

    private static TaskResult solve(ProblemFile file, Options options, OutputFiles outputs, TaskListener progress)
            throws IOException {
        if (!outputs.has(Output.EVENTS)) {
            return TaskRun.run(file, options, progress);
        }
        try (EventWriter events = new EventWriter(outputs.stream(Output.EVENTS), progress)) {
            return TaskRun.run(file, options, events);
        }
    }
}
