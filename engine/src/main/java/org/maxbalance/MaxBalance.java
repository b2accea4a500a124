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
     * @throws BadInputException if the options do not suit the problem, hard arcs deadlock, or the answer does not fit in doubles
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
        return cycleMean(problem, Options.defaults().withObjective(objective), listener);
    }

    /**
     * Like {@link #cycleMean(Problem, Objective, Listener)}, with fixed vertices too.
     *
     * @param options of which only the objective and the fixed vertices count
     */
    public static CycleMean cycleMean(Problem problem, Options options, Listener listener) {
        return new CycleMeanFinder(problem, forCycles(options, false), listener).run();
    }

    /** Finds the greatest ratio of a cycle's weight to its transit time. */
    public static CycleMean cycleRatio(Problem problem) {
        return cycleRatio(problem, Options.defaults(), SILENT);
    }

    /**
     * Finds the greatest or least ratio of a cycle's weight to its {@linkplain Problem#withTransitTimes transit time},
     * and certifies it. Loops and parallel arcs count. The listener is told of the cycle.
     *
     * @param options of which only the objective and the fixed vertices count
     * @throws BadInputException for a deadlock, which is a cycle without transit time that weighs more than zero (less,
     *     for MIN); for a fixed vertex that does not exist; or if the answer does not fit in doubles
     * @throws SolverException if no certified answer was reached
     * @throws java.util.concurrent.CancellationException if the listener cancelled the run
     */
    public static CycleMean cycleRatio(Problem problem, Options options, Listener listener) {
        return new CycleMeanFinder(problem, forCycles(options, true), listener).run();
    }

    private static Options forCycles(Options options, boolean ratio) {
        return Options.defaults()
                .withObjective(options.objective())
                .withFixed(options.fixed())
                .withRatio(ratio);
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
        return verify(problem, Options.defaults().withObjective(objective), listener);
    }

    /**
     * Like {@link #verify(Problem, Objective, Listener)}, for a balance of ratios or with fixed vertices too.
     *
     * @param options of which only the objective, the ratio and the fixed vertices count
     */
    public static Verification verify(Problem problem, Options options, Listener listener) {
        return new Verification(problem, forCycles(options, options.ratio()), listener::isCancelled);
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
