package org.maxbalance.server.task;

import static org.maxbalance.server.task.OptionDefinition.aim;
import static org.maxbalance.server.task.OptionDefinition.reading;
import static org.maxbalance.server.task.OptionDefinition.task;
import static org.maxbalance.server.task.OptionValue.DETECT;
import static org.maxbalance.server.task.OptionValue.choice;
import static org.maxbalance.server.task.OptionValue.list;
import static org.maxbalance.server.task.OptionValue.number;
import static org.maxbalance.server.task.OptionValue.onOff;
import static org.maxbalance.server.task.OptionValue.parseNumber;
import static org.maxbalance.server.task.OptionValue.text;
import static org.maxbalance.server.task.OptionValue.typed;
import static org.maxbalance.server.task.TaskType.BALANCE;
import static org.maxbalance.server.task.TaskType.VERIFY;

import java.util.List;
import java.util.Optional;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.io.ReadOptions;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Method;
import org.maxbalance.v1.Objective;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Reducible;
import org.maxbalance.v1.Task;

/**
 * The one definition of each field of {@link Options}. The flag and its help, the HTTP parameter, the OpenAPI text, the
 * page's form and the call of the engine all come from here, in this order.
 */
public enum TaskOption {
    TASK(task(
            "Task", "What to compute.", choice(Task.values(), "balance", Options.Builder::setTask, Options::getTask))),

    OBJECTIVE(aim(
            "Objective",
            "Whether the largest weights count (default) or the smallest, as with slacks.",
            choice(Objective.values(), "max", Options.Builder::setObjective, Options::getObjective),
            (engine, name) -> engine.withObjective(org.maxbalance.Options.Objective.valueOf(name)),
            TaskType.values())),
    RATIO(aim(
            "Use transit times",
            "Count each arc as its weight over its transit time. An arc with the time 0 must end at or below 0.",
            onOff(Options.Builder::setRatio, Options::getRatio),
            org.maxbalance.Options::withRatio,
            BALANCE,
            VERIFY)),
    FIX(aim(
            "Fixed vertices",
            "A vertex that keeps the potential 0, by its name or else its number from 1. Give as many as you need.",
            list("NAME", Options.Builder::addFix, Options::getFixList),
            org.maxbalance.Options::withFixed,
            TaskType.values())),
    NORM(aim(
            "Norm",
            "A number P from 1 up balances each row's P-norm against its column's. 2 gives the least Frobenius norm.",
            number("max|1|2|P", "max", TaskOption::setNorm, TaskOption::finiteNorm),
            org.maxbalance.Options::withNorm,
            BALANCE)),
    REDUCIBLE(aim(
            "Reducible input",
            "Arcs between strong components end below the lowest cycle mean (suppress, the default), end below the"
                    + " highest with milder factors (bound), or are refused (reject).",
            choice(Reducible.values(), "suppress", Options.Builder::setReducible, Options::getReducible),
            (engine, name) -> engine.withReducible(org.maxbalance.Options.Reducible.valueOf(name)),
            BALANCE)),
    EPSILON(aim(
            "Epsilon",
            "Also push arcs between components to this or beyond: an entry's size, or a graph's weight.",
            number(
                    "E",
                    "none",
                    (options, text) -> options.setEpsilon(parseNumber(text, "a number, such as 1e-6")),
                    options -> options.hasEpsilon() ? Optional.of(options.getEpsilon()) : Optional.empty()),
            org.maxbalance.Options::withEpsilon,
            BALANCE)),
    METHOD(aim(
            "Method",
            "The algorithm: fast (default), or the paper's as written, for small input. The answer is the same.",
            choice(Method.values(), "fast", Options.Builder::setMethod, Options::getMethod),
            (engine, name) -> engine.withMethod(org.maxbalance.Options.Method.valueOf(name)),
            BALANCE)),
    POWER_OF_TWO(aim(
            "Powers of two",
            "Round the factors to powers of two, so that scaling is exact, at the price of a little imbalance.",
            onOff(Options.Builder::setPowerOfTwo, Options::getPowerOfTwo),
            org.maxbalance.Options::withPowerOfTwo,
            BALANCE)),
    HUNGARIAN(aim(
            "Hungarian scaling",
            "First permute the rows and scale both sides to a unit diagonal with nothing larger, as for a sparse LU.",
            onOff(Options.Builder::setHungarian, Options::getHungarian),
            org.maxbalance.Options::withHungarian,
            BALANCE)),
    MILD(aim(
            "Mild scaling",
            "Flatten only the entries that are too large, with factors close to 1. For eigenvectors and solves.",
            onOff(Options.Builder::setMild, Options::getMild),
            org.maxbalance.Options::withMild,
            BALANCE)),
    SIGNED(aim(
                    "Signed totals",
                    "With the norm 1, take a negative cell as a payment the other way, so that signed totals agree.",
                    onOff(Options.Builder::setSigned, Options::getSigned),
                    org.maxbalance.Options::withSigned,
                    BALANCE)
            .needing("norm", "1")),

    AS(reading(
            "Read as",
            "A matrix's entries are multiplied by factors, and a graph's weights are shifted. By default arc lists are"
                    + " graphs, and all else is a matrix.",
            choice(Kind.values(), DETECT, Options.Builder::setKind, Options::getKind),
            (read, name) -> read.withKind(Problem.Kind.valueOf(name)))),
    SHEET(reading(
            "Sheet",
            "The sheet to read from a workbook.",
            text("NAME", Options.Builder::setSheet, Options::getSheet),
            ReadOptions::withSheet)),
    RANGE(reading(
            "Range",
            "The cells to read from a workbook or table, such as B2:K11.",
            text("B2:K11", Options.Builder::setRange, Options::getRange),
            ReadOptions::withRange)),
    VARIABLE(reading(
            "Variable",
            "The variable or member to read from a MAT file or an archive.",
            text("NAME", Options.Builder::setVariable, Options::getVariable),
            ReadOptions::withVariable)),
    FROM(reading(
            "From",
            "The column of an edge list in which arcs start, by its heading or its number from 1.",
            text("COLUMN", Options.Builder::setFrom, Options::getFrom),
            ReadOptions::withFrom)),
    TO(reading(
            "To",
            "The column of an edge list in which arcs end.",
            text("COLUMN", Options.Builder::setTo, Options::getTo),
            ReadOptions::withTo)),
    WEIGHT(reading(
            "Weight",
            "The column of an edge list, or the attribute of a graph file, that holds the weights.",
            text("COLUMN", Options.Builder::setWeight, Options::getWeight),
            ReadOptions::withWeight)),
    TRANSIT(reading(
            "Transit time",
            "The column or attribute that holds the transit times. In DIMACS they are an arc's fourth number.",
            text("COLUMN", Options.Builder::setTransit, Options::getTransit),
            ReadOptions::withTransit)),
    HEADER(reading(
            "Headings",
            "Whether the first line of a table or an edge list is headings.",
            text("yes|no", Options.Builder::setHeader, Options::getHeader),
            ReadOptions::withHeader)),
    UNDIRECTED(reading(
            "Undirected",
            "Read each arc of a list or a graph file as an arc in both directions.",
            onOff(Options.Builder::setUndirected, Options::getUndirected),
            ReadOptions::withUndirected)),
    DECIMAL(reading(
            "Decimal mark",
            "A table's decimal mark, which settles whether 1,234 is above a thousand or just above one.",
            text("point|comma", Options.Builder::setDecimal, Options::getDecimal),
            ReadOptions::withDecimal)),
    FORMAT(reading(
            "Format",
            "The input's format, in place of detection by content.",
            text("NAME", Options.Builder::setFormat, Options::getFormat),
            ReadOptions::withFormat)),
    ENCODING(reading(
            "Encoding",
            "A text file's character set, such as windows-1252.",
            text("NAME", Options.Builder::setEncoding, Options::getEncoding),
            ReadOptions::withEncoding));

    @SuppressWarnings("ImmutableEnumChecker") // Its lists are immutable, and its lambdas hold no state.
    private final OptionDefinition definition;

    TaskOption(OptionDefinition definition) {
        this.definition = definition;
    }

    /** The option with this {@link #jsonName()}, if there is one. */
    public static Optional<TaskOption> named(String jsonName) {
        for (TaskOption option : values()) {
            if (option.jsonName().equals(jsonName)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** Its texts, its group and its tasks. */
    public OptionDefinition definition() {
        return definition;
    }

    /** How its value is typed. */
    public OptionValue.Shape shape() {
        return definition.value().shape();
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

    /** Whether the option has a meaning in this task. */
    public boolean appliesTo(TaskType task) {
        return definition.tasks().contains(task);
    }

    /** Whether it says how the input is read. */
    public boolean isForReading() {
        return definition.group() == OptionDefinition.Group.READING;
    }

    /** Whether these options give it another value than its default. */
    public boolean isSet(Options options) {
        return definition.value().getter().apply(options).isPresent();
    }

    void set(Options.Builder options, String text) {
        try {
            definition.value().setter().accept(options, text);
        } catch (BadInputException expected) {
            throw new BadInputException(flag() + " is '" + text + "'; give " + expected.getMessage());
        }
    }

    private static void setNorm(Options.Builder options, String text) {
        if (!List.of("max", "inf", "infinity").contains(typed(text))) {
            options.setNorm(parseNumber(text, "max, or a number from 1 up"));
        }
    }

    private static Optional<Double> finiteNorm(Options options) {
        boolean given = options.hasNorm() && options.getNorm() != Double.POSITIVE_INFINITY;
        return given ? Optional.of(options.getNorm()) : Optional.empty();
    }
}
