package org.maxbalance.server.task;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.maxbalance.io.ReadOptions;
import org.maxbalance.v1.Options;

/**
 * All that is known of one {@link TaskOption}.
 *
 * @param title what the page's form calls it
 * @param description the help text
 * @param tasks the tasks in which it has a meaning
 * @param needs the other options that it is refused without, by their JSON names and with their typed values
 * @param reader passes the value on to the engine's readers
 * @param solver passes the value on to the engine's solvers
 */
public record OptionDefinition(
        Group group,
        String title,
        String description,
        OptionValue<?> value,
        List<TaskType> tasks,
        Map<String, String> needs,
        BiFunction<ReadOptions, Options, ReadOptions> reader,
        BiFunction<org.maxbalance.Options, Options, org.maxbalance.Options> solver) {
    /** What an option decides: the task itself, what the answer should achieve, or how the input is read. */
    public enum Group {
        TASK,
        AIM,
        READING
    }

    static OptionDefinition task(String title, String description, OptionValue<?> value) {
        return new OptionDefinition(
                Group.TASK,
                title,
                description,
                value,
                List.of(TaskType.values()),
                Map.of(),
                (read, options) -> read,
                (engine, options) -> engine);
    }

    /** An option that steers the solver in the given tasks. {@code with} is called only if it is set. */
    static <T> OptionDefinition aim(
            String title,
            String description,
            OptionValue<T> value,
            BiFunction<org.maxbalance.Options, T, org.maxbalance.Options> with,
            TaskType... tasks) {
        return new OptionDefinition(
                Group.AIM,
                title,
                description,
                value,
                List.of(tasks),
                Map.of(),
                (read, options) -> read,
                pass(value, with));
    }

    /** An option that steers the reader, in every task. {@code with} is called only if it is set. */
    static <T> OptionDefinition reading(
            String title, String description, OptionValue<T> value, BiFunction<ReadOptions, T, ReadOptions> with) {
        return new OptionDefinition(
                Group.READING,
                title,
                description,
                value,
                List.of(TaskType.values()),
                Map.of(),
                pass(value, with),
                (engine, options) -> engine);
    }

    OptionDefinition needing(String option, String text) {
        return new OptionDefinition(group, title, description, value, tasks, Map.of(option, text), reader, solver);
    }

    private static <S, T> BiFunction<S, Options, S> pass(OptionValue<T> value, BiFunction<S, T, S> with) {
        return (settings, options) -> value.getter()
                .apply(options)
                .map(given -> with.apply(settings, given))
                .orElse(settings);
    }
}
