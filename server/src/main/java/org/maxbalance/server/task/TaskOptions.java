package org.maxbalance.server.task;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.maxbalance.BadInputException;
import org.maxbalance.io.ReadOptions;
import org.maxbalance.v1.Options;

/** Takes the API's {@link Options} from text, checks them, and hands them on to the reader and the solver. */
public final class TaskOptions {
    private TaskOptions() {}

    /** Parses and validates options given as text, by their {@link TaskOption#jsonName()}. Only a list may repeat. */
    public static Options parse(Collection<Map.Entry<String, String>> texts) {
        Options.Builder builder = Options.newBuilder();
        Set<TaskOption> seen = EnumSet.noneOf(TaskOption.class);
        for (Map.Entry<String, String> text : texts) {
            TaskOption option = TaskOption.named(text.getKey()).orElseThrow(() -> unknown(text.getKey()));
            if (!seen.add(option) && option.shape() != OptionValue.Shape.LIST) {
                throw new BadInputException("the parameter '" + text.getKey() + "' is given more than once");
            }
            option.set(builder, text.getValue());
        }
        Options options = builder.build();
        validate(options);
        return options;
    }

    /** Throws {@link BadInputException} for options that no input could make sense of. */
    public static void validate(Options options) {
        TaskType task = TaskType.of(options.getTask());
        for (TaskOption option : TaskOption.values()) {
            if (option.isSet(options) && !option.appliesTo(task)) {
                var tasks = option.definition().tasks().stream().map(TaskType::command);
                throw new BadInputException(
                        option.flag() + " applies only to " + String.join(", ", tasks.toList()) + "; leave it out");
            }
        }
        toReadOptions(options);
        toEngineOptions(options).check();
    }

    /** Whether the run divides weights by transit times. */
    public static boolean usesRatios(Options options) {
        return options.getRatio() || TaskType.of(options.getTask()) == TaskType.CYCLE_RATIO;
    }

    /** The part of the options that says how to read the input. */
    public static ReadOptions toReadOptions(Options options) {
        ReadOptions read = ReadOptions.defaults();
        for (TaskOption option : TaskOption.values()) {
            read = option.definition().reader().apply(read, options);
        }
        return read;
    }

    static org.maxbalance.Options toEngineOptions(Options options) {
        var engine = org.maxbalance.Options.defaults();
        for (TaskOption option : TaskOption.values()) {
            engine = option.definition().solver().apply(engine, options);
        }
        return engine;
    }

    private static BadInputException unknown(String name) {
        var names = Arrays.stream(TaskOption.values()).map(TaskOption::jsonName).toList();
        return new BadInputException("there is no option '" + name + "'; the options are " + String.join(", ", names));
    }
}
