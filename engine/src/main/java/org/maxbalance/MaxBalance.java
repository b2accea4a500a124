package org.maxbalance;

import org.maxbalance.Options.Objective;

/**
 * The entry points of the library.
 *
 * <pre>{@code
 * Problem matrix = Problem.matrix(new double[][] {{1, 100}, {0.01, 1}});
 * Balancing balancing = MaxBalance.balance(matrix);
 * Problem scaled = balancing.balanced();
 * }</pre>
 *
 * <p>The same input and options give the same bits on every run and machine. Runs share no state, so any number may go
 * on at once. Large ones also use the common fork-join pool.
 */
public final class MaxBalance {
    static final Listener SILENT = new Listener() {};

    private MaxBalance() {}

    /** Max-balances with the {@linkplain Options#defaults() default options}. */
    public static Balancing balance(Problem problem) {
        return balance(problem, Options.defaults());
    }

    /** Balances without a listener. */
    public static Balancing balance(Problem problem, Options options) {
        return balance(problem, options, SILENT);
    }

    /**
     * Finds the potential under which each cut's heaviest arc out equals its heaviest arc in, or the other
     * balance that the options ask for, and certifies it.
     *
     * @throws BadInputException if the options do not suit the problem, or the answer does not fit in doubles
     * @throws SolverException if no certified answer was reached
     * @throws java.util.concurrent.CancellationException if the listener cancelled the run
     */
    public static Balancing balance(Problem problem, Options options, Listener listener) {
        options.check(problem.kind());
        return new MaxBalancer(problem, options, listener).run();
    }

    /** Finds the maximum cycle mean. */
    public static CycleMean cycleMean(Problem problem) {
        return cycleMean(problem, Objective.MAX, SILENT);
    }

    /**
     * Finds the maximum or minimum cycle mean, and certifies it. Loops count. The listener is told of the cycle.
     *
     * @throws BadInputException if the potential does not fit in doubles
     * @throws SolverException if no certified answer was reached
     * @throws java.util.concurrent.CancellationException if the listener cancelled the run
     */
    public static CycleMean cycleMean(Problem problem, Objective objective, Listener listener) {
        return new CycleMeanFinder(problem, objective, listener).run();
    }

    /** Checks whether a problem is max-balanced as it stands. */
    public static Verification verify(Problem problem) {
        return verify(problem, Objective.MAX, SILENT);
    }

    /**
     * Finds the worst cut inside any strong component, in O(m log m) time for m arcs.
     *
     * @throws java.util.concurrent.CancellationException if the listener cancelled the run
     */
    public static Verification verify(Problem problem, Objective objective, Listener listener) {
        return Verification.of(problem, objective, listener::isCancelled);
    }

    /**
     * Estimates the bytes of heap that it takes to hold a problem, balance it and hold the result.
     *
     * @param dense whether the problem {@linkplain Problem#isDense() is dense}
     */
    public static long memoryNeeded(long vertices, long entries, boolean dense) {
        double bytes = 260.0 * vertices + (dense ? 36.0 : 68.0) * entries;
        return (long) bytes;
    }
}
