package org.maxbalance.server.cli;

import static org.maxbalance.server.cli.Figures.count;
import static org.maxbalance.server.cli.Figures.exponential;
import static org.maxbalance.server.cli.Figures.rounded;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.AccountTotals;
import org.maxbalance.v1.CellChange;
import org.maxbalance.v1.Cut;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Magnitudes;
import org.maxbalance.v1.Objective;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Summary;
import org.maxbalance.v1.Totals;
import org.maxbalance.v1.Verification;
import org.maxbalance.v1.VertexList;

/** Formats a run's summary as the few lines that the command line prints. */
final class Report {
    private static final int HEADING_WIDTH = 17;
    private static final int MAX_NAMED = 12;

    private final StringBuilder text = new StringBuilder();
    private final Options options;
    private final Summary summary;
    private final boolean matrix;
    private final boolean minimum;
    private final boolean ratios;

    private Report(Options options, Summary summary) {
        this.options = options;
        this.summary = summary;
        this.matrix = summary.getKind() == Kind.KIND_MATRIX;
        this.minimum = options.getObjective() == Objective.OBJECTIVE_MIN;
        this.ratios = TaskOptions.usesRatios(options);
    }

    static String of(String inputName, Options options, Summary summary) {
        Report report = new Report(options, summary);
        report.describeInput(inputName);
        Runnable answer = switch (TaskType.of(summary.getTask())) {
            case BALANCE -> report::describeBalancing;
            case VERIFY -> report::describeVerdict;
            case CYCLE_MEAN ->
                () -> report.describeBestCycle(summary.getCycleMean().getPotentialList());
            case CYCLE_RATIO ->
                () -> report.describeBestCycle(summary.getCycleRatio().getPotentialList());
        };
        answer.run();
        return report.text.toString();
    }

    private void describeInput(String name) {
        int size = summary.getVertices();
        String shape = matrix ? size + " x " + size + " matrix" : "graph, " + count(size, "vertex", "vertices");
        text.append(name + ": " + shape + ", " + count(summary.getArcs(), "arc", "arcs") + ", ")
                .append(count(summary.getStrongComponents(), "strong component", "strong components") + "\n");
        for (String note : summary.getNotesList()) {
            line("Read", note);
        }
        if (options.getFixCount() > 0) {
            VertexList fixed = VertexList.newBuilder()
                    .setCount(options.getFixCount())
                    .addAllLabels(options.getFixList())
                    .build();
            line("Fixed", names(fixed, ", ") + (fixed.getCount() > 1 ? ", which count as one vertex" : ""));
        }
    }

    /** The first lines report what the options aim at: the diagonal, the totals, or the largest or smallest weight. */
    private void describeBalancing() {
        if (options.getHungarian()) {
            describeDiagonal();
        }
        if (summary.hasTotals()) {
            describeTotals(summary.getTotals());
        }
        // Weights with different transit times cannot be compared, so there the critical cycle's ratio leads.
        if (ratios) {
            describeCycle();
        } else {
            describeExtreme(minimum);
            describeExtreme(!minimum);
        }
        if (matrix) {
            change("Frobenius norm", Magnitudes::hasFrobeniusNorm, Magnitudes::getFrobeniusNorm, "");
        }
        if (!options.getHungarian()) {
            double spread = summary.getSpread();
            line(matrix ? "Spread of D" : "Spread of p", matrix ? exponential(spread) : rounded(spread, 6));
        }
        if (TaskOption.NORM.isSet(options)) {
            line("Residual", rounded(summary.getImbalance(), 2) + ", after " + effort("step"));
        } else if (options.getMild()) {
            line("Certified", mildClaim() + ", after " + effort("iteration"));
        } else {
            if (!ratios) {
                describeCycle();
            }
            String bound = "at most " + Figures.roundedUp(summary.getImbalance());
            line("Imbalance", bound + ", certified, after " + effort("iteration"));
        }
    }

    private String mildClaim() {
        if (options.getPowerOfTwo()) {
            return "no entry is more than " + Figures.roundedUp(Math.exp(summary.getImbalance())) + " times its cap";
        }
        return options.getHungarian()
                ? "no entry is above its cap, and no cap is above 1"
                : "no entry is above its cap, with the least spread that allows it";
    }

    private void describeDiagonal() {
        if (summary.getAfter().hasLargestDiagonal()) {
            line("Diagonal", diagonalRange(summary.getBefore()) + " -> " + diagonalRange(summary.getAfter()));
        }
        line("Row spread", exponential(summary.getFactorSpreads().getRows()));
        line("Column spread", exponential(summary.getFactorSpreads().getColumns()));
    }

    private static String diagonalRange(Magnitudes sizes) {
        String smallest = sizes.hasSmallestDiagonal() ? rounded(sizes.getSmallestDiagonal(), 6) : "out of range";
        String largest = sizes.hasLargestDiagonal() ? rounded(sizes.getLargestDiagonal(), 6) : "out of range";
        return smallest.equals(largest) ? "all " + largest : smallest + " to " + largest;
    }

    private void describeTotals(Totals totals) {
        line("Worst gap before", gap(totals.getBefore()));
        line("Worst gap after", gap(totals.getAfter()));
        String heading = "Changed most";
        for (CellChange cell : totals.getMostChangedList()) {
            String place = "row " + cell.getRowLabel() + ", column " + cell.getColumnLabel();
            line(heading, rounded(cell.getBefore(), 6) + " -> " + rounded(cell.getAfter(), 6) + " in " + place);
            heading = "";
        }
    }

    private static String gap(AccountTotals account) {
        double row = account.getRowTotal();
        double column = account.getColumnTotal();
        return rounded(Math.abs(row - column), 3) + " at " + account.getLabel() + ": row " + rounded(row, 7)
                + ", column " + rounded(column, 7);
    }

    /** Balancing cannot change a loop, so a loop that is worse than every other arc is reported separately. */
    private void describeExtreme(boolean smallest) {
        Magnitudes after = summary.getAfter();
        double loop = smallest ? after.getSmallestDiagonal() : after.getLargestDiagonal();
        boolean worse = smallest ? loop < after.getSmallest() : loop > after.getLargest();
        boolean named = !matrix && smallest == minimum && after.hasLargestDiagonal() && worse;
        change(
                (smallest ? "Smallest " : "Largest ") + (matrix ? "entry" : "weight"),
                smallest ? Magnitudes::hasSmallest : Magnitudes::hasLargest,
                smallest ? Magnitudes::getSmallest : Magnitudes::getLargest,
                named ? ", but a loop stays at " + rounded(loop, 6) : "");
    }

    private String effort(String unit) {
        return count(summary.getIterations(), unit, unit + "s") + " in " + rounded(summary.getSolveSeconds(), 2) + " s";
    }

    private void describeBestCycle(List<Double> potential) {
        describeCycle();
        if (summary.hasMaxCycleMean()) {
            String claim = "no cycle's " + (ratios ? "ratio" : "mean") + " is " + (minimum ? "lower" : "higher");
            line("Certified", claim + " by more than " + Figures.roundedUp(summary.getImbalance()));
        }
        if (summary.getVertices() > MAX_NAMED) {
            line("Potential", "--potential FILE writes it");
        } else if (!potential.isEmpty()) {
            line(
                    "Potential",
                    String.join(
                            ", ",
                            potential.stream().map(value -> rounded(value, 6)).toList()));
        }
    }

    private void describeCycle() {
        if (!summary.hasMaxCycleMean()) {
            String loops = summary.hasCycleRatio() ? "" : "loops aside, ";
            line(
                    "Critical cycle",
                    ratios ? "none: " + loops + "no cycle takes any transit time" : "none: the graph is acyclic");
            return;
        }
        VertexList cycle = summary.getCriticalCycle();
        line(
                "Critical cycle",
                names(cycle, " -> ") + (cycle.getCount() <= MAX_NAMED ? " -> " + cycle.getLabels(0) : ""));
        double mean = summary.getMaxCycleMean();
        line(
                ratios ? "Cycle ratio" : "Cycle mean",
                rounded(mean, 10) + (matrix ? " (geometric mean " + exponential(mean) + ")" : ""));
    }

    private void describeVerdict() {
        Verification verification = summary.getVerification();
        String balanced = (minimum ? "min-balanced" : "max-balanced") + (ratios ? " in its ratios" : "");
        double imbalance = summary.getImbalance();
        if (verification.getBalanced()) {
            line("Verdict", balanced + ": no cut is out by more than " + Figures.roundedUp(imbalance));
        } else if (verification.hasBrokenHardArc()) {
            line("Verdict", "not " + balanced + ": a hard arc is " + (minimum ? "below" : "above") + " 0");
            line("Worst hard arc", names(verification.getBrokenHardArc(), " -> "));
        } else {
            Cut cut = verification.getWorstCut();
            String gap = isHard(cut.getHeaviestOut()) || isHard(cut.getHeaviestIn())
                    ? "of balance"
                    : "by " + rounded(imbalance, 6) + (matrix ? " (a factor of " + exponential(imbalance) + ")" : "");
            line("Verdict", "not " + balanced + ": a cut is out " + gap);
            String extreme = minimum ? "Lightest" : "Heaviest";
            line("Worst cut", names(cut.getInside(), ", "));
            line(extreme + " out", value(cut.getHeaviestOut()));
            line(extreme + " in", value(cut.getHeaviestIn()));
        }
        if (verification.getArcsBetweenComponents() > 0) {
            line(
                    "Left out",
                    count(verification.getArcsBetweenComponents(), "arc", "arcs")
                            + " between components, which no potential can balance");
        }
    }

    private void change(String heading, Predicate<Magnitudes> has, ToDoubleFunction<Magnitudes> get, String remark) {
        Magnitudes before = summary.getBefore();
        Magnitudes after = summary.getAfter();
        if (has.test(before) || has.test(after)) {
            line(
                    heading,
                    (has.test(before) ? rounded(get.applyAsDouble(before), 6) : "out of range") + " -> "
                            + (has.test(after) ? rounded(get.applyAsDouble(after), 6) : "out of range") + remark);
        }
    }

    /** An arc's weight as the input has it: for a matrix, the size of the entry. */
    private String value(double weight) {
        if (isHard(weight)) {
            return (weight > 0) == minimum ? "only hard arcs, with room to spare" : "a hard arc at 0";
        }
        return matrix ? exponential(weight) : rounded(weight, 6);
    }

    private static boolean isHard(double ratio) {
        return Double.isInfinite(ratio);
    }

    private static String names(VertexList vertices, String separator) {
        List<String> named = vertices.getLabelsList().subList(0, Math.min(MAX_NAMED, vertices.getLabelsCount()));
        String rest =
                vertices.getCount() > named.size() ? separator + "... (" + vertices.getCount() + " vertices)" : "";
        return String.join(separator, named) + rest;
    }

    private void line(String heading, String content) {
        text.append(headed(heading, content));
    }

    /** A line of a report, with its break. */
    static String headed(String heading, String content) {
        return heading + " ".repeat(HEADING_WIDTH - heading.length()) + content.replace('\n', ' ') + "\n";
    }
}
