package org.maxbalance.server.cli;

import java.io.IOException;
import java.util.List;
import org.maxbalance.server.task.Json;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Options;
import picocli.CommandLine.Model.CommandSpec;

/** The command that shows how a file is understood. */
final class InspectCommand extends FileCommand {
    static final String NAME = "inspect";

    InspectCommand(Console console) {
        super(console);
    }

    CommandSpec spec() {
        return describe("Show how a file is understood, without solving.", List.of(), TaskOption::isForReading);
    }

    @Override
    public Integer call() throws IOException {
        Options options = TaskOptions.parse(typedOptions());
        Runner runner = runner();
        Input input = input();
        input.check();
        Inspection inspection;
        try (ProgressBar progress = new ProgressBar(console)) {
            inspection = runner.inspect(input, options, progress);
        }
        console.print(
                wantsJson()
                        ? Json.print(inspection)
                        : Console.printable(InspectionReport.of(input.name(), inspection)));
        inspection.getWarningsList().forEach(warning -> console.tell("warning: " + warning));
        return ExitStatus.DONE;
    }
}
