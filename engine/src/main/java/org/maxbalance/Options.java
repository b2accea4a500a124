package org.maxbalance;

import java.util.Objects;
import java.util.OptionalDouble;

/** How to balance. Start from {@link #defaults()}; each {@code with} method returns a changed copy. */
public final class Options {
    /** The algorithm. Both give the same answer. */
    public enum Method {
        /** One parametric sweep over all cycle means. */
        FAST,
        /** The paper's algorithm as written. It needs quadratic memory, and refuses large input. */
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

    private Options() {}

    /** Max-balancing by the fast method, with arcs between components suppressed. */
    public static Options defaults() {
        return new Options();
    }

    /** Chooses the algorithm. */
    public Options withMethod(Method method) {
        Options changed = copy();
        changed.method = Objects.requireNonNull(method);
        return changed;
    }

    /** Chooses what happens to arcs between strong components. */
    public Options withReducible(Reducible reducible) {
        Options changed = copy();
        changed.reducible = Objects.requireNonNull(reducible);
        return changed;
    }

    /** Also pushes arcs between components to {@code epsilon} or beyond: an entry's size, or a graph's weight. */
    public Options withEpsilon(double epsilon) {
        if (!Double.isFinite(epsilon)) {
            throw new BadInputException("epsilon is " + epsilon + "; give a finite number");
        }
        Options changed = copy();
        changed.epsilon = OptionalDouble.of(epsilon);
        return changed;
    }

    /** Chooses between balancing the largest and the smallest weights. */
    public Options withObjective(Objective objective) {
        Options changed = copy();
        changed.objective = Objects.requireNonNull(objective);
        return changed;
    }

    /** Balances each row's P-norm against its column's, for P from 1 up. Infinity, the default, max-balances. */
    public Options withNorm(double norm) {
        if (!(norm >= 1)) {
            throw new BadInputException("norm is " + norm + "; give max, or a number from 1 up");
        }
        Options changed = copy();
        changed.norm = norm;
        return changed;
    }

    /** Rounds a matrix's factors to powers of two, so that scaling changes no mantissa. */
    public Options withPowerOfTwo(boolean powerOfTwo) {
        Options changed = copy();
        changed.powerOfTwo = powerOfTwo;
        return changed;
    }

    /** First permutes and scales a matrix on both sides, to a unit diagonal with nothing larger beside it. */
    public Options withHungarian(boolean hungarian) {
        Options changed = copy();
        changed.hungarian = hungarian;
        return changed;
    }

    /** See {@link #withMethod}. */
    public Method method() {
        return method;
    }

    /** See {@link #withReducible}. */
    public Reducible reducible() {
        return reducible;
    }

    /** See {@link #withEpsilon}. */
    public OptionalDouble epsilon() {
        return epsilon;
    }

    /** See {@link #withObjective}. */
    public Objective objective() {
        return objective;
    }

    /** See {@link #withNorm}. */
    public double norm() {
        return norm;
    }

    /** See {@link #withPowerOfTwo}. */
    public boolean powerOfTwo() {
        return powerOfTwo;
    }

    /** See {@link #withHungarian}. */
    public boolean hungarian() {
        return hungarian;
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
        return copy;
    }
}
