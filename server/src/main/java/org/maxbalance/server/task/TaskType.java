package org.maxbalance.server.task;

import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.v1.Task;

/**
 * The one definition of each task. The commands, the OpenAPI text, the page's form and a job's files come from here.
 * Switches over it have no default, so the compiler finds every place that a new task must reach.
 */
public enum TaskType {
    BALANCE("Balance", "Balance a matrix or a graph.", Output.RESULT, Output.POTENTIAL, Output.EVENTS),
    VERIFY("Verify", "Tell whether a file is max-balanced as it stands; if not, find its worst cut.", Output.CUT),
    CYCLE_MEAN(
            "Find the cycle mean",
            "Find the best cycle (loops count), its mean and an optimal potential.",
            Output.POTENTIAL,
            Output.EVENTS),
    CYCLE_RATIO(
            "Find the cycle ratio",
            "Find the best ratio of a cycle's weight to its transit time, with an optimal potential.",
            Output.POTENTIAL,
            Output.EVENTS);

    private static final String PREFIX = "TASK_";

    private final String title;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Output> outputs;

    TaskType(String title, String description, Output... outputs) {
        this.title = title;
        this.description = description;
        this.outputs = List.of(outputs);
    }

    /** The task that a constant of the API stands for. An unspecified task is balancing. */
    public static TaskType of(Task task) {
        if (task == Task.UNRECOGNIZED) {
            throw new BadInputException("the task is one that this version of maxbalance does not know");
        }
        return task == Task.TASK_UNSPECIFIED ? BALANCE : valueOf(task.name().substring(PREFIX.length()));
    }

    /** The API's constant for this task. */
    public Task constant() {
        return Task.valueOf(PREFIX + name());
    }

    /** The name on the command line and in an HTTP query, such as {@code cycle-mean}. */
    public String command() {
        return OptionValue.typed(name());
    }

    /** What the page's form calls it. */
    public String title() {
        return title;
    }

    /** The help text. */
    public String description() {
        return description;
    }

    /** The files that it can write, beside its summary. */
    public List<Output> outputs() {
        return outputs;
    }

    /** Whether it can write this file. */
    public boolean gives(Output output) {
        return outputs.contains(output);
    }
}
