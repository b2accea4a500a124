package org.maxbalance;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.maxbalance.internal.problem.Settings;

/**
 * How to balance. Start from {@link #defaults()}; each {@code with} method returns a changed copy. A single value is
 * checked when it is given, and a combination by {@link #check()}, so the order of the calls does not matter.
 */
public final class Options {
    /** The algorithm. Both give the same answer. */
    public enum Method {
        /** One parametric sweep over all cycle means. */
        FAST,
        /** Schneider and Schneider's algorithm. It takes O(n&sup2;m) time and O(n&sup2;) memory, and refuses large input. */
        KARP
    }

    /** What happens to arcs between strong components, which no potential can balance. */
    public enum Reducible {
        /** They end at or below the lowest contracted mean, so every cut that splits a component is balanced. */
        SUPPRESS,
        /** They end at or below the highest contracted mean: the least largest weight, with a milder potential. */
        BOUND,
        /** They are refused. */
        REJECT
    }

    /** Which end of the weights is balanced. */
    public enum Objective {
        /** The heaviest arcs of every cut. */
        MAX,
        /** The lightest arcs of every cut, as in slack balancing. */
        MIN
    }

    private Method method = Method.FAST;
    private Reducible reducible = Reducible.SUPPRESS;
    private OptionalDouble epsilon = OptionalDouble.empty();
    private Objective objective = Objective.MAX;
    private double norm = Double.POSITIVE_INFINITY;
    private boolean powerOfTwo;
    private boolean hungarian;
    private boolean mild;
    private boolean signed;
    private boolean ratio;
    private List<String> fixed = List.of();

    private Options() {}

    /** {@return the options for max-balancing by the fast method, with arcs between components suppressed} */
    public static Options defaults() {
        return new Options();
    }

    /**
     * Chooses the algorithm.
     *
     * @param method the algorithm; the default is FAST
     * @return the changed copy
     */
    public Options withMethod(Method method) {
        Options changed = copy();
        changed.method = Objects.requireNonNull(method, "method is null");
        return changed;
    }

    /**
     * Chooses what happens to arcs between strong components.
     *
     * @param reducible the treatment; the default is SUPPRESS
     * @return the changed copy
     */
    public Options withReducible(Reducible reducible) {
        Options changed = copy();
        changed.reducible = Objects.requireNonNull(reducible, "reducible is null");
        return changed;
    }

    /**
     * Also pushes the arcs between strong components down to a bound (up, for MIN).
     *
     * @param epsilon the bound: a graph's weight, or the size of a matrix's entry, which must then be above 0
     * @return the changed copy
     * @throws BadInputException if it is not finite
     */
    public Options withEpsilon(double epsilon) {
        if (!Double.isFinite(epsilon)) {
            throw new BadInputException("epsilon is " + epsilon + "; give a finite number");
        }
        Options changed = copy();
        changed.epsilon = OptionalDouble.of(epsilon);
        return changed;
    }

    /**
     * Chooses between balancing the largest and the smallest weights.
     *
     * @param objective the end to balance; the default is MAX
     * @return the changed copy
     */
    public Options withObjective(Objective objective) {
        Options changed = copy();
        changed.objective = Objects.requireNonNull(objective, "objective is null");
        return changed;
    }

    /**
     * Balances each row's P-norm against its column's, by Newton steps that start from the max-balance. The diagonal
     * and the arcs between components do not count, and a graph's weights stand for logarithms of entries.
     *
     * @param norm P, from 1 up; infinity, the default, max-balances
     * @return the changed copy
     * @throws BadInputException if it is below 1 or NaN
     */
    public Options withNorm(double norm) {
        if (!(norm >= 1)) {
            throw new BadInputException("norm is " + norm + "; give max, or a number from 1 up");
        }
        Options changed = copy();
        changed.norm = norm;
        return changed;
    }

    /**
     * Rounds a matrix's factors to powers of two, so that scaling changes no mantissa. It adds O(m log m) time.
     *
     * @param powerOfTwo whether to round
     * @return the changed copy
     */
    public Options withPowerOfTwo(boolean powerOfTwo) {
        Options changed = copy();
        changed.powerOfTwo = powerOfTwo;
        return changed;
    }

    /**
     * First permutes and scales a matrix on both sides, to a unit diagonal with nothing larger beside it. It adds the
     * cost of finding a perfect matching of the greatest weight.
     *
     * @param hungarian whether to do so
     * @return the changed copy
     */
    public Options withHungarian(boolean hungarian) {
        Options changed = copy();
        changed.hungarian = hungarian;
        return changed;
    }

    /**
     * Scales a matrix only until no entry is too large, with the least spread of the factors that does so. The result
     * is not max-balanced. Choose this when eigenvectors, or the solution of a linear system, are to be scaled back. It
     * adds a search for shortest paths to the cost of max-balancing.
     *
     * @param mild whether to scale mildly
     * @return the changed copy
     */
    public Options withMild(boolean mild) {
        Options changed = copy();
        changed.mild = mild;
        return changed;
    }

    /**
     * With the norm 1, makes each row's signed total equal its column's. A negative entry counts as a payment the other
     * way, and is divided by the factor that would multiply a positive one. The result is then not {@code D A D^-1}.
     *
     * @param signed whether signs count
     * @return the changed copy
     */
    public Options withSigned(boolean signed) {
        Options changed = copy();
        changed.signed = signed;
        return changed;
    }

    /**
     * Balances each arc's ratio of weight to {@linkplain Problem#withTransitTimes transit time}, and keeps the hard
     * arcs met. Means are then ratios. Where all transit times are 1, or none are given, nothing changes.
     *
     * @param ratio whether transit times count
     * @return the changed copy
     */
    public Options withRatio(boolean ratio) {
        Options changed = copy();
        changed.ratio = ratio;
        return changed;
    }

    /**
     * Keeps some vertices at the potential 0, such as a chip's ports. They count as one vertex: a path from one of them
     * to another is a cycle, and an arc between two is a loop. A label that the problem lacks is refused by the run.
     *
     * @param labels each a vertex's {@linkplain Problem#label label}: its name, or else its number counted from 1
     * @return the changed copy
     */
    public Options withFixed(List<String> labels) {
        Options changed = copy();
        changed.fixed = List.copyOf(labels);
        return changed;
    }

    /**
     * Refuses options that make no sense together, whatever the input. Balancing does so too; this is for finding out
     * before a large file is read.
     *
     * @throws BadInputException with the reason
     */
    public void check() {
        boolean min = objective == Objective.MIN;
        refuse(hungarian && balancesNorm(), "--hungarian and --norm", "only max-balancing keeps every entry at most 1");
        refuse(hungarian && min, "--hungarian and --objective min", "Hungarian scaling bounds the largest entries");
        refuse(hungarian && powerOfTwo, "--hungarian and --power-of-two", "powers of two give no unit diagonal");
        refuse(balancesNorm() && min, "--norm and --objective min", "a P-norm has no smallest weights to balance");
        refuse(
                balancesNorm() && method == Method.KARP,
                "--norm and --method karp",
                "the paper's algorithm only max-balances");
        refuse(
                epsilon.isPresent() && reducible == Reducible.REJECT,
                "--epsilon and --reducible reject",
                "epsilon moves only the arcs between components, which reject refuses");
        refuse(mild && balancesNorm(), "--mild and --norm", "mild scaling caps single entries and balances no sums");
        refuse(mild && min, "--mild and --objective min", "mild scaling caps the largest entries");
        refuse(mild && epsilon.isPresent(), "--mild and --epsilon", "mild scaling has its own cap between components");
        refuse(ratio && balancesNorm(), "--ratio and --norm", "a P-norm has no use for transit times");
        refuse(
                ratio && method == Method.KARP,
                "--ratio and --method karp",
                "the paper's algorithm has no transit times");
        refuse(ratio && hungarian, "--ratio and --hungarian", "a matrix has no transit times");
        refuse(ratio && mild, "--ratio and --mild", "a matrix has no transit times");
        boolean fixes = !fixed.isEmpty();
        refuse(fixes && balancesNorm(), "--fix and --norm", "a fixed vertex's row and column cannot be made equal");
        refuse(fixes && hungarian, "--fix and --hungarian", "a unit diagonal needs every row and column to move");
        refuse(fixes && mild, "--fix and --mild", "mild scaling chooses for itself which vertices stay");
        if (signed && norm != 1) {
            throw new BadInputException("--signed balances row and column totals, so it needs --norm 1; add that");
        }
    }

    /**
     * Checks as {@link #check()} does, and also refuses options that do not suit a kind of problem.
     *
     * @param kind the kind of the problem that is to be balanced
     * @throws BadInputException with the reason
     */
    public void check(Problem.Kind kind) {
        check();
        if (kind == Problem.Kind.GRAPH && (hungarian || powerOfTwo || mild || signed)) {
            String flag = hungarian ? "--hungarian" : powerOfTwo ? "--power-of-two" : mild ? "--mild" : "--signed";
            throw new BadInputException(flag
                    + " scales a matrix's entries, but the input is a graph with additive weights;"
                    + " leave it out, or read the weights as entries with --as matrix");
        }
        if (kind == Problem.Kind.MATRIX && epsilon.orElse(1) <= 0) {
            throw new BadInputException("epsilon is " + epsilon.getAsDouble()
                    + ", but for a matrix it is an entry's size; give a number above 0");
        }
    }

    /** {@return the algorithm} See {@link #withMethod}. */
    public Method method() {
        return method;
    }

    /** {@return the treatment of arcs between components} See {@link #withReducible}. */
    public Reducible reducible() {
        return reducible;
    }

    /** {@return the bound on arcs between components, if any} See {@link #withEpsilon}. */
    public OptionalDouble epsilon() {
        return epsilon;
    }

    /** {@return the end of the weights that is balanced} See {@link #withObjective}. */
    public Objective objective() {
        return objective;
    }

    /** {@return P, which is infinite for max-balancing} See {@link #withNorm}. */
    public double norm() {
        return norm;
    }

    /** {@return whether factors are rounded to powers of two} See {@link #withPowerOfTwo}. */
    public boolean powerOfTwo() {
        return powerOfTwo;
    }

    /** {@return whether Hungarian scaling is asked for} See {@link #withHungarian}. */
    public boolean hungarian() {
        return hungarian;
    }

    /** {@return whether mild scaling is asked for} See {@link #withMild}. */
    public boolean mild() {
        return mild;
    }

    /** {@return whether signed totals are balanced} See {@link #withSigned}. */
    public boolean signed() {
        return signed;
    }

    /** {@return whether transit times count} See {@link #withRatio}. */
    public boolean ratio() {
        return ratio;
    }

    /** {@return the labels of the fixed vertices} See {@link #withFixed}. */
    public List<String> fixed() {
        return fixed;
    }

    /** {@return the options that differ from the defaults, as in {@code Options[norm=2, powerOfTwo]}} */
    @Override
    public String toString() {
        return "Options[" + settings().describe() + "]";
    }

    Settings settings() {
        return new Settings(
                method == Method.KARP,
                switch (reducible) {
                    case SUPPRESS -> Settings.Reducible.SUPPRESS;
                    case BOUND -> Settings.Reducible.BOUND;
                    case REJECT -> Settings.Reducible.REJECT;
                },
                epsilon,
                objective == Objective.MAX ? Settings.Objective.MAX : Settings.Objective.MIN,
                norm,
                powerOfTwo,
                hungarian,
                mild,
                signed,
                ratio,
                fixed);
    }

    private boolean balancesNorm() {
        return norm != Double.POSITIVE_INFINITY;
    }

    private static void refuse(boolean given, String pair, String reason) {
        if (given) {
            throw new BadInputException(pair + " do not go together: " + reason + "; leave one out");
        }
    }

    private Options copy() {
        Options copy = new Options();
        copy.method = method;
        copy.reducible = reducible;
        copy.epsilon = epsilon;
        copy.objective = objective;
        copy.norm = norm;
        copy.powerOfTwo = powerOfTwo;
        copy.hungarian = hungarian;
        copy.mild = mild;
        copy.signed = signed;
        copy.ratio = ratio;
        copy.fixed = fixed;
        return copy;
    }
}
