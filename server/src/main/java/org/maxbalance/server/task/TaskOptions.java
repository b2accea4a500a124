package org.maxbalance.server.task;

import java.util.Arrays;
import java.util.Map;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.io.ReadOptions;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Method;
import org.maxbalance.v1.Objective;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Reducible;
import org.maxbalance.v1.Task;

/** Takes the API's {@link Options} from text, checks them, and hands them on to the reader and the solver. */
public final class TaskOptions {
    private TaskOptions() {}

    /** Parses and validates options given as text, by their {@link TaskOption#jsonName()}. */
    public static Options parse(Map<String, String> texts) {
        Options.Builder builder = Options.newBuilder();
        texts.forEach((name, text) -> named(name).set(builder, text));
        Options options = builder.build();
        validate(options);
        return options;
    }

    /** Throws {@link BadInputException} for options that no input could make sense of. */
    public static void validate(Options options) {
        if (options.getTask() == Task.UNRECOGNIZED
                || options.getKind() == Kind.UNRECOGNIZED
                || options.getMethod() == Method.UNRECOGNIZED
                || options.getReducible() == Reducible.UNRECOGNIZED
                || options.getObjective() == Objective.UNRECOGNIZED) {
            throw new BadInputException("an option has a value that this version of maxbalance does not know");
        }
        for (TaskOption option : TaskOption.values()) {
            if (!option.appliesTo(task(options)) && option.steersBalancing(options)) {
                throw new BadInputException(option.flag() + " applies only to balancing; leave it out");
            }
        }
        toReadOptions(options);
        toEngineOptions(options).check();
    }

    /** The task that the options ask for, with the default filled in. */
    public static Task task(Options options) {
        return options.getTask() == Task.TASK_UNSPECIFIED ? Task.TASK_BALANCE : options.getTask();
    }

    /** The part of the options that says how to read the input. */
    public static ReadOptions toReadOptions(Options options) {
        ReadOptions read = ReadOptions.defaults()
                .withFormat(options.getFormat())
                .withSheet(options.getSheet())
                .withRange(options.getRange())
                .withVariable(options.getVariable())
                .withDecimal(options.getDecimal())
                .withEncoding(options.getEncoding());
        return switch (options.getKind()) {
            case KIND_MATRIX -> read.withKind(Problem.Kind.MATRIX);
            case KIND_GRAPH -> read.withKind(Problem.Kind.GRAPH);
            default -> read;
        };
    }

    static org.maxbalance.Options toEngineOptions(Options options) {
        var engine = org.maxbalance.Options.defaults()
                .withPowerOfTwo(options.getPowerOfTwo())
                .withHungarian(options.getHungarian())
                .withMild(options.getMild())
                .withSigned(options.getSigned());
        if (options.getMethod() == Method.METHOD_KARP) {
            engine = engine.withMethod(org.maxbalance.Options.Method.KARP);
        }
        if (options.getObjective() == Objective.OBJECTIVE_MIN) {
            engine = engine.withObjective(org.maxbalance.Options.Objective.MIN);
        }
        if (options.hasEpsilon()) {
            engine = engine.withEpsilon(options.getEpsilon());
        }
        if (options.hasNorm()) {
            engine = engine.withNorm(options.getNorm());
        }
        return switch (options.getReducible()) {
            case REDUCIBLE_BOUND -> engine.withReducible(org.maxbalance.Options.Reducible.BOUND);
            case REDUCIBLE_REJECT -> engine.withReducible(org.maxbalance.Options.Reducible.REJECT);
            default -> engine;
        };
    }

    /** Whether the options ask for a finite P-norm in place of max-balancing. */
    public static boolean balancesNorm(Options options) {
        return options.hasNorm() && options.getNorm() != Double.POSITIVE_INFINITY;
    }

    private static TaskOption named(String name) {
        for (TaskOption option : TaskOption.values()) {
            if (option.jsonName().equals(name)) {
                return option;
            }
        }
        var names = Arrays.stream(TaskOption.values()).map(TaskOption::jsonName).toList();
        throw new BadInputException("there is no option '" + name + "'; the options are " + String.join(", ", names));
    }
}
