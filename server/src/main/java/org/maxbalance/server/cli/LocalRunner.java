package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.InputStream;
import org.maxbalance.BadInputException;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.io.ReadOptions;
import org.maxbalance.server.task.Inspections;
import org.maxbalance.server.task.MemoryEstimate;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.server.task.TaskResult;
import org.maxbalance.server.task.TaskRun;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.Summary;

/** Runs a task in this process. */
final class LocalRunner implements Runner {
    @Override
    public Summary run(Input input, Options options, OutputFiles outputs, TaskListener progress) throws IOException {
        ProblemFile file = read(input, options, progress);
        MemoryEstimate.of(options, file.problem()).requireHeap();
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

    @Override
    public Inspection inspect(Input input, Options options, TaskListener progress) throws IOException {
        return Inspections.of(read(input, options, progress));
    }

    private static ProblemFile read(Input input, Options given, TaskListener progress) throws IOException {
        progress.onPhase(Phase.PHASE_READING);
        ReadOptions options = TaskOptions.toReadOptions(given).withProgress(progress::onProgress);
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
