package org.maxbalance.internal.advice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.RigidGroups;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.problem.Loops;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings;
import org.maxbalance.internal.problem.Settings.Objective;
import org.maxbalance.internal.problem.Weights;

/** Decides when each piece of advice is given, and words it. A rule first makes sure that its remedy would work. */
public final class AdviceRules {
    private static final double LN_10 = StrictMath.log(10);

    /**
     * Below this spread, max-balancing did no worse than LAPACK's balancing on any eigenproblem of docs/comparison.md.
     */
    private static final double RISKY_FOR_EIGENVECTORS = 5 * LN_10;

    /** Below this spread, no solve of docs/comparison.md gained from mild scaling. */
    public static final double RISKY_FOR_A_SOLVE = 30 * LN_10;

    /** Mild scaling is advised only if it divides the spread by 100. */
    private static final double WORTHWHILE_CUT = 2 * LN_10;

    /** Factors that spread further do not fit in doubles, so a cut that leaves this much helps nobody. */
    private static final double UNUSABLE = 600 * LN_10;

    private AdviceRules() {}

    /** Advises mild scaling. That is tried out only if the spread is wide, so a well-scaled matrix pays nothing. */
    public static Optional<Finding> wideSpread(
            ProblemData problem, Settings settings, double spread, DoublePredicate mildSpreadsAtMost) {
        // Epsilon asks for a wide spread, and the 1-norm is for totals, which mild scaling does not balance.
        boolean applies = problem.isMatrix()
                && settings.objective() == Objective.MAX
                && !settings.mild()
                && settings.epsilon().isEmpty()
                && settings.norm() != 1;
        double risky = settings.hungarian() ? RISKY_FOR_A_SOLVE : RISKY_FOR_EIGENVECTORS;
        // A solve tolerates many digits, so there mild scaling must leave the risky range or halve them.
        double goal = Math.min(spread - WORTHWHILE_CUT, settings.hungarian() ? Math.max(risky, spread / 2) : spread);
        if (!applies || spread < risky || !mildSpreadsAtMost.test(Math.min(goal, UNUSABLE))) {
            return Optional.empty();
        }
        String remedy = settings.balancesNorm() ? "--mild in place of --norm" : "--mild";
        return Optional.of(new Finding(
                Finding.Code.WIDE_SPREAD,
                danger(settings, spread) + "; " + remedy + " spreads them at least 100 times less",
                settings.balancesNorm() ? Map.of("mild", "true", "norm", "") : Map.of("mild", "true")));
    }

    /**
     * A warning for a mild scaling that may still cost eigenvectors their accuracy, as on Hessenberg matrices. Undoing it
     * magnifies their errors by up to the spread, and those errors are smaller only by as much as the matrix has shrunk.
     */
    public static Optional<String> wideMildSpread(Settings settings, double spread, DoubleSupplier shrinkage) {
        return settings.hungarian()
                        || spread < RISKY_FOR_EIGENVECTORS
                        || spread - shrinkage.getAsDouble() < RISKY_FOR_EIGENVECTORS
                ? Optional.empty()
                : Optional.of(danger(settings, spread)
                        + "; check their residuals on the input, beside those without scaling");
    }

    /** What a wide spread may do to the next step. */
    public static String danger(Settings settings, double spread) {
        return "the factors spread over " + Math.round(spread / LN_10) + " digits, which can ruin "
                + (settings.hungarian() ? "the solution of a linear system" : "eigenvectors")
                + " when the scaling is undone";
    }

    public static Optional<Finding> negativeCells(Accounts accounts, double[] potential) {
        if (!accounts.signsKeepTotalsApart(potential)) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                Finding.Code.NEGATIVE_CELLS,
                "negative cells were balanced by their size, so the accounts' row and column totals do not agree;"
                        + " --signed takes such a cell as a payment the other way",
                Map.of("signed", "true")));
    }

    /**
     * Finds the arcs that no potential moves, and that stay beyond the highest of the others. A matrix gets none of this
     * advice, since its diagonal is expected to stand out.
     */
    public static Optional<Finding> loopBeyondBound(
            ProblemData problem, Settings settings, Weights weights, Solution solution, Cancellation cancellation) {
        if (problem.isMatrix() || settings.balancesNorm()) {
            return Optional.empty();
        }
        Arcs arcs = weights.arcs();
        double[] potential = solution.potential();
        Contractions log = solution.contractions();
        double bound = log.iterations() > 0
                ? log.mean(log.firstIteration())
                : arcs.heaviest(arc -> solution.components().separates(arcs, arc), potential, cancellation);
        // A mean is rounded, and a loop that ties with it is not beyond it.
        double limit = bound + 0x1p-40 * Math.abs(bound);
        int[] loops = IntStream.range(0, bound == Arcs.ABSENT ? 0 : arcs.count())
                .filter(new RigidGroups(arcs, solution)::pins)
                .filter(loop -> arcs.excess(loop, potential, limit) > 0)
                .toArray();
        if (loops.length == 0) {
            return Optional.empty();
        }
        int worst = Arrays.stream(loops)
                .reduce(loops[0], (a, b) -> arcs.excess(b, potential, 0) > arcs.excess(a, potential, 0) ? b : a);
        String task = settings.ratio() ? "cycle-ratio" : "cycle-mean";
        Map<String, String> changes = new HashMap<>(Map.of("task", task));
        leaveOut(changes, "ratio", settings.ratio());
        leaveOut(changes, "method", settings.karp());
        leaveOut(changes, "reducible", settings.reducible() != Settings.Reducible.SUPPRESS);
        leaveOut(changes, "epsilon", settings.epsilon().isPresent());
        String tail = Phrases.name(problem, problem.row(worst));
        String loop = problem.row(worst) == problem.column(worst)
                ? "the loop at " + tail
                : "the arc from " + tail + " to " + Phrases.name(problem, problem.column(worst))
                        + ", a loop since its ends cannot move apart,";
        return Optional.of(new Finding(
                Finding.Code.LOOP_BEYOND_BOUND,
                loop + " stays at " + Phrases.number(Loops.ratio(problem, weights, worst, potential))
                        + (settings.objective() == Objective.MIN ? ", below" : ", above") + " the "
                        + Phrases.number(weights.restore(bound)) + " that the arcs between vertices reach"
                        + (loops.length > 1 ? ", and is the worst of " + loops.length + " such loops" : "")
                        + "; no potential moves a loop, and " + task + " gives the bound with loops counted",
                changes));
    }

    /**
     * The advice that needs no answer, and so holds for every task.
     *
     * @param toRatios the change that makes this task use transit times
     */
    public static List<Finding> onInput(ProblemData problem, Settings settings, Map<String, String> toRatios) {
        return Stream.concat(
                        tableOfSlacks(problem, settings).stream(),
                        ignoredTransitTimes(problem, settings, toRatios).stream())
                .toList();
    }

    /** A P-norm gets none of this advice, because no option makes it use transit times. */
    private static Optional<Finding> ignoredTransitTimes(
            ProblemData problem, Settings settings, Map<String, String> toRatios) {
        if (settings.ratio()
                || settings.balancesNorm()
                || problem.transitsOrOnes().areOnes()) {
            return Optional.empty();
        }
        Map<String, String> changes = new HashMap<>(toRatios);
        leaveOut(changes, "method", settings.karp());
        return Optional.of(new Finding(
                Finding.Code.TRANSIT_TIMES_IGNORED,
                "the arcs have transit times, but each arc was counted as one step; "
                        + toRatios.getOrDefault("task", "--ratio") + " divides weights by transit times",
                changes));
    }

    /**
     * Advises reading a matrix as a graph if it looks like a table of slacks. The signs are a negative cell, whose sign
     * a matrix ignores, or names with an empty diagonal.
     */
    private static Optional<Finding> tableOfSlacks(ProblemData problem, Settings settings) {
        if (problem.isGraph() || settings.objective() == Objective.MAX || problem.isComplex()) {
            return Optional.empty();
        }
        boolean negative = IntStream.range(0, problem.entryCount()).anyMatch(entry -> problem.value(entry) < 0);
        boolean paths = !problem.names().isEmpty()
                && Arrays.stream(problem.diagonalEntries()).allMatch(entry -> problem.value(entry) == 0);
        if (!negative && !paths) {
            return Optional.empty();
        }
        Map<String, String> changes = new HashMap<>(Map.of("as", "graph"));
        leaveOut(changes, "powerOfTwo", settings.powerOfTwo());
        return Optional.of(new Finding(
                Finding.Code.TABLE_OF_SLACKS,
                "the table was read as a matrix, whose cells are multiplied by factors"
                        + (negative ? " and count without their signs" : "")
                        + "; if they are slacks, read it with --as graph",
                changes));
    }

    private static void leaveOut(Map<String, String> changes, String option, boolean given) {
        if (given) {
            changes.put(option, "");
        }
    }
}
