package org.maxbalance.server.cli;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.server.task.TaskType;
import picocli.CommandLine.Model.CommandSpec;

/** The command that runs one task on a file. */
final class TaskCommand extends FileCommand {
    private final TaskType task;

    TaskCommand(TaskType task, Console console) {
        super(console);
        this.task = task;
    }

    CommandSpec spec() {
        return describe(
                task.description(), task.outputs(), option -> option != TaskOption.TASK && option.appliesTo(task));
    }

    @Override
    public Integer call() throws IOException {
        Map<Output, String> targets = new EnumMap<>(Output.class);
        for (Output output : task.outputs()) {
            String target = given(output.flag());
            if (target != null) {
                targets.put(output, target);
            }
        }
        List<Map.Entry<String, String>> texts = typedOptions();
        texts.add(0, Map.entry(TaskOption.TASK.jsonName(), task.command()));
        return new Request(input(), TaskOptions.parse(texts), targets, wantsJson()).run(runner(), console);
    }
}
