package org.maxbalance.server.task;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.maxbalance.BadInputException;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Method;
import org.maxbalance.v1.Objective;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Reducible;
import org.maxbalance.v1.Task;

/** The fields of {@link Options} as people type them. Flags, their help and HTTP parameters all come from here. */
public enum TaskOption {
    AS(
            "matrix|graph",
            "How the values are meant. By default arc lists are graphs, and all else is a matrix.",
            (options, text) -> options.setKind(choice(Kind.values(), text))),
    FORMAT("NAME", "The input's format, in place of detection by content.", Options.Builder::setFormat),
    SHEET("NAME", "The sheet to read from a workbook.", Options.Builder::setSheet),
    RANGE("B2:K11", "The cells to read from a workbook or table.", Options.Builder::setRange),
    VARIABLE("NAME", "The variable or member to read from a MAT file or an archive.", Options.Builder::setVariable),
    DECIMAL("point|comma", "A table's decimal mark.", Options.Builder::setDecimal),
    ENCODING("NAME", "A text file's character set, such as windows-1252.", Options.Builder::setEncoding),
    OBJECTIVE(
            "max|min",
            "Whether the largest weights count (default) or the smallest, as with slacks.",
            (options, text) -> options.setObjective(choice(Objective.values(), text))),
    METHOD(
            "fast|karp",
            "The algorithm: fast (default), or the paper's as written, for small input. Same answer.",
            (options, text) -> options.setMethod(choice(Method.values(), text)),
            options -> options.getMethod() == Method.METHOD_KARP),
    REDUCIBLE(
            "suppress|bound|reject",
            "Arcs between strong components end below the lowest cycle mean (default), below the highest, or are"
                    + " refused.",
            (options, text) -> options.setReducible(choice(Reducible.values(), text)),
            options -> options.getReducibleValue() > Reducible.REDUCIBLE_SUPPRESS_VALUE),
    EPSILON(
            "E",
            "Also push arcs between components to E or beyond: an entry's size, or a graph's weight.",
            (options, text) -> options.setEpsilon(number(text, "a number, such as 1e-6")),
            Options::hasEpsilon),
    NORM(
            "max|1|2|P",
            "Balance each row's P-norm against its column's, for P from 1 up. The default is max.",
            TaskOption::setNorm,
            TaskOptions::balancesNorm),
    POWER_OF_TWO(
            "",
            "Round the factors to powers of two, so that scaling changes no mantissa.",
            (options, text) -> options.setPowerOfTwo(truth(text)),
            Options::getPowerOfTwo),
    HUNGARIAN(
            "",
            "Permute rows and scale on both sides to a unit diagonal, then max-balance.",
            (options, text) -> options.setHungarian(truth(text)),
            Options::getHungarian),
    MILD(
            "",
            "Flatten only the entries that are too large, with factors close to 1. For eigenvectors and solves.",
            (options, text) -> options.setMild(truth(text)),
            Options::getMild),
    SIGNED(
            "",
            "With --norm 1: take a negative cell as a payment the other way, so that signed totals agree.",
            (options, text) -> options.setSigned(truth(text)),
            Options::getSigned),
    TASK(
            "balance|verify|cycle-mean",
            "What to compute. On the command line this is the command.",
            (options, text) -> options.setTask(choice(Task.values(), text)));

    private final String label;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final BiConsumer<Options.Builder, String> setter;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<Options> steersBalancing;

    private final boolean forEveryTask;

    /** An option of every task. */
    TaskOption(String label, String description, BiConsumer<Options.Builder, String> setter) {
        this(label, description, setter, options -> false, true);
    }

    /** An option of balancing alone, with the test of whether it departs from its default. */
    TaskOption(String label, String description, BiConsumer<Options.Builder, String> setter, Predicate<Options> isSet) {
        this(label, description, setter, isSet, false);
    }

    TaskOption(
            String label,
            String description,
            BiConsumer<Options.Builder, String> setter,
            Predicate<Options> steersBalancing,
            boolean forEveryTask) {
        this.label = label;
        this.description = description;
        this.setter = setter;
        this.steersBalancing = steersBalancing;
        this.forEveryTask = forEveryTask;
    }

    /** The name on the command line, such as {@code --power-of-two}. */
    public String flag() {
        return "--" + typed(name());
    }

    /** The name in JSON and in an HTTP query, such as {@code powerOfTwo}. */
    public String jsonName() {
        StringBuilder name = new StringBuilder(typed(name()));
        for (int dash = name.indexOf("-"); dash >= 0; dash = name.indexOf("-")) {
            name.deleteCharAt(dash).setCharAt(dash, Character.toUpperCase(name.charAt(dash)));
        }
        return name.toString();
    }

    /** What stands for the value in help; empty for a switch. */
    public String label() {
        return label;
    }

    /** The help text. */
    public String description() {
        return description;
    }

    /** Whether the option has a meaning in this task. */
    public boolean appliesTo(Task task) {
        return forEveryTask || task == Task.TASK_BALANCE;
    }

    /** Whether the options ask, by this option, for something that only balancing does. */
    boolean steersBalancing(Options options) {
        return steersBalancing.test(options);
    }

    void set(Options.Builder options, String text) {
        try {
            setter.accept(options, text);
        } catch (BadInputException expected) {
            throw new BadInputException(flag() + " is '" + text + "'; give " + expected.getMessage());
        }
    }

    /** Finds a protobuf constant by its full name or by what follows the prefix. Refusals list the choices. */
    private static <E extends Enum<E>> E choice(E[] constants, String text) {
        List<String> choices = new ArrayList<>();
        // The first constant is UNSPECIFIED, and the last UNRECOGNIZED.
        for (E constant : List.of(constants).subList(1, constants.length - 1)) {
            String shortName = typed(constant.name().substring(constant.name().indexOf('_') + 1));
            if (shortName.equals(typed(text)) || constant.name().equals(text)) {
                return constant;
            }
            choices.add(shortName);
        }
        if (constants[0].name().equals(text)) {
            return constants[0];
        }
        throw new BadInputException("one of " + String.join(", ", choices));
    }

    private static void setNorm(Options.Builder options, String text) {
        if (!List.of("max", "inf", "infinity").contains(typed(text))) {
            options.setNorm(number(text, "max, or a number from 1 up"));
        }
    }

    private static double number(String text, String expected) {
        // Unlike Double.parseDouble, this takes neither NaN nor a suffix such as 2f.
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw new BadInputException(expected);
        }
    }

    private static boolean truth(String text) {
        return switch (typed(text)) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new BadInputException("true or false");
        };
    }

    private static String typed(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
