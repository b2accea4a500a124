package org.maxbalance.server.cli;

import java.io.IOException;
import java.util.Map;
import org.maxbalance.BadInputException;
import org.maxbalance.server.task.Json;
import org.maxbalance.server.task.Output;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Summary;

/** One task as the arguments ask for it, carried from its input to its files, report and exit status. */
record Request(Input input, Options options, Map<Output, String> targets, boolean json) {
    int run(Runner runner, Console console) throws IOException {
        long piped =
                targets.values().stream().filter(OutputFiles::isStandardOutput).count();
        if (piped + (json ? 1 : 0) > 1) {
            throw new BadInputException(
                    "two outputs would mix on standard output; give - to one at most, and to none" + " with --json");
        }
        input.check();
        Summary summary;
        try (OutputFiles outputs = new OutputFiles(console.out())) {
            for (Map.Entry<Output, String> target : targets.entrySet()) {
                outputs.open(target.getKey(), target.getValue(), input);
            }
            try (ProgressBar progress = new ProgressBar(console)) {
                summary = runner.run(input, options, outputs, progress);
            }
            outputs.finish();
            summary = outputs.keepOriginal(summary);
            // The summary is printed before the files appear, since a summary that cannot be printed fails the run.
            show(summary, piped > 0, console);
            outputs.publish();
        }
        boolean imbalanced =
                summary.hasVerification() && !summary.getVerification().getBalanced();
        return imbalanced ? ExitStatus.IMBALANCE : ExitStatus.DONE;
    }

    private void show(Summary summary, boolean outputIsTaken, Console console) throws IOException {
        String text = json ? Json.print(summary) : Console.printable(Report.of(input.name(), options, summary));
        if (outputIsTaken) {
            console.err().print(text);
        } else {
            console.print(text);
        }
        for (String warning : summary.getWarningsList()) {
            console.tell("warning: " + warning);
        }
    }
}
