package org.maxbalance;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.maxbalance.Options.Objective;
import org.maxbalance.internal.problem.InputFailure;
import org.maxbalance.internal.problem.Settings;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.run.BalanceRun;
import org.maxbalance.internal.run.CycleRun;
import org.maxbalance.internal.run.RunObserver;
import org.maxbalance.internal.run.VerifyRun;

/**
 * The entry points of the library.
 *
 * <pre>{@code
 * Problem matrix = Problem.matrix(new double[][] {{1, 100}, {0.01, 1}});
 * Balancing balancing = MaxBalance.balance(matrix);
 * double[][] scaled = balancing.balanced().toDense();
 * }</pre>
 *
 * <p>The same input and options give the same bits on every run and machine. Runs share no state, so any number may go
 * on at once. Large ones also use the common fork-join pool.
 *
 * <p>Balancing, cycle means and cycle ratios all use a parametric sweep, which takes O(n + m) memory. Its measured time
 * is close to linear in the number of entries, but no such bound is proved.
 */
public final class MaxBalance {
    static final Listener SILENT = new Listener() {};

    private MaxBalance() {}

    /**
     * Max-balances with the {@linkplain Options#defaults() default options}, at the cost of one sweep.
     *
     * @param problem the graph or matrix
     * @return the certified answer
     * @throws BadInputException if the answer does not fit in doubles
     * @throws SolverException if no certified answer was reached
     */
    public static Balancing balance(Problem problem) {
        return balance(problem, Options.defaults());
    }

    /**
     * Balances as {@link #balance(Problem, Options, Listener)} does, without a listener.
     *
     * @param problem the graph or matrix
     * @param options the balance to find
     * @return the certified answer
     * @throws BadInputException if the options do not suit the problem, hard arcs deadlock, or the answer does not fit
     *     in doubles
     * @throws SolverException if no certified answer was reached
     */
    public static Balancing balance(Problem problem, Options options) {
        return balance(problem, options, SILENT);
    }

    /**
     * Finds the potential under which each cut's heaviest arc out equals its heaviest arc in, or the other balance that
     * the options ask for, and certifies it. It costs one sweep, and whatever the options say that they add.
     *
     * @param problem the graph or matrix
     * @param options the balance to find
     * @param listener is told of the run's progress, and may cancel it
     * @return the certified answer
     * @throws BadInputException if the options do not suit the problem, hard arcs deadlock, or the answer does not fit
     *     in doubles
     * @throws SolverException if no certified answer was reached
     * @throws CancellationException if the listener cancelled the run
     */
    public static Balancing balance(Problem problem, Options options, Listener listener) {
        requireArguments(problem, options, listener);
        options.check(problem.kind());
        try {
            return new Balancing(BalanceRun.run(problem.data(), options.settings(), observer(listener)));
        } catch (InputFailure failure) {
            throw BadInputException.from(failure);
        } catch (SolverFailure failure) {
            throw new SolverException(failure);
        }
    }

    /**
     * Finds the maximum cycle mean, as {@link #cycleMean(Problem, Objective, Listener)} does.
     *
     * @param problem the graph or matrix
     * @return the mean, with a cycle and a potential that prove it
     * @throws BadInputException if the potential does not fit in doubles
     * @throws SolverException if no certified answer was reached
     */
    public static CycleMean cycleMean(Problem problem) {
        return cycleMean(problem, Objective.MAX, SILENT);
    }

    /**
     * Finds the maximum or minimum cycle mean, and certifies it. Loops count. It costs a sweep that stops at its first
     * cycle.
     *
     * @param problem the graph or matrix
     * @param objective whether the largest or the smallest mean is wanted
     * @param listener is told of the cycle, and may cancel the run
     * @return the mean, with a cycle and a potential that prove it
     * @throws BadInputException if the potential does not fit in doubles
     * @throws SolverException if no certified answer was reached
     * @throws CancellationException if the listener cancelled the run
     */
    public static CycleMean cycleMean(Problem problem, Objective objective, Listener listener) {
        return cycleMean(problem, Options.defaults().withObjective(objective), listener);
    }

    /**
     * Finds a cycle mean as {@link #cycleMean(Problem, Objective, Listener)} does, with fixed vertices too.
     *
     * @param problem the graph or matrix
     * @param options of which only the objective and the fixed vertices count
     * @param listener is told of the cycle, and may cancel the run
     * @return the mean, with a cycle and a potential that prove it
     * @throws BadInputException if a fixed vertex does not exist, or the potential does not fit in doubles
     * @throws SolverException if no certified answer was reached
     * @throws CancellationException if the listener cancelled the run
     */
    public static CycleMean cycleMean(Problem problem, Options options, Listener listener) {
        return bestCycle(problem, options, false, listener);
    }

    /**
     * Finds the greatest cycle ratio, as {@link #cycleRatio(Problem, Options, Listener)} does.
     *
     * @param problem the graph, with its transit times
     * @return the ratio, with a cycle and a potential that prove it
     * @throws BadInputException for a deadlock, or if the answer does not fit in doubles
     * @throws SolverException if no certified answer was reached
     */
    public static CycleMean cycleRatio(Problem problem) {
        return cycleRatio(problem, Options.defaults(), SILENT);
    }

    /**
     * Finds the greatest or least ratio of a cycle's weight to its {@linkplain Problem#withTransitTimes transit time},
     * and certifies it. Loops and parallel arcs count. It costs a sweep that stops at its first cycle.
     *
     * @param problem the graph, with its transit times; without them each arc has the time 1
     * @param options of which only the objective and the fixed vertices count
     * @param listener is told of the cycle, and may cancel the run
     * @return the ratio, with a cycle and a potential that prove it
     * @throws BadInputException for a deadlock, which is a cycle without transit time that weighs more than zero (less,
     *     for MIN); for a fixed vertex that does not exist; or if the answer does not fit in doubles
     * @throws SolverException if no certified answer was reached
     * @throws CancellationException if the listener cancelled the run
     */
    public static CycleMean cycleRatio(Problem problem, Options options, Listener listener) {
        return bestCycle(problem, options, true, listener);
    }

    /**
     * Checks whether a problem is max-balanced as it stands, in O(m log m) time.
     *
     * @param problem the graph or matrix
     * @return the verdict and the worst cut
     */
    public static Verification verify(Problem problem) {
        return verify(problem, Objective.MAX, SILENT);
    }

    /**
     * Finds the worst cut inside any strong component, in O(m log m) time.
     *
     * @param problem the graph or matrix
     * @param objective whether the heaviest or the lightest arcs should be balanced
     * @param listener is only asked whether to cancel
     * @return the verdict and the worst cut
     * @throws CancellationException if the listener cancelled the run
     */
    public static Verification verify(Problem problem, Objective objective, Listener listener) {
        return verify(problem, Options.defaults().withObjective(objective), listener);
    }

    /**
     * Verifies as {@link #verify(Problem, Objective, Listener)} does, for a balance of ratios or with fixed vertices too.
     *
     * @param problem the graph or matrix
     * @param options of which only the objective, the ratio and the fixed vertices count
     * @param listener is only asked whether to cancel
     * @return the verdict and the worst cut
     * @throws BadInputException if a fixed vertex does not exist, or the transit times cannot be used
     * @throws CancellationException if the listener cancelled the run
     */
    public static Verification verify(Problem problem, Options options, Listener listener) {
        requireArguments(problem, options, listener);
        try {
            return new Verification(
                    VerifyRun.run(problem.data(), forCycles(options, options.ratio()), listener::isCancelled));
        } catch (InputFailure failure) {
            throw BadInputException.from(failure);
        }
    }

    /**
     * Estimates the heap that it takes to hold a problem, max-balance it and hold the result. The estimate suits
     * random graphs. A large mesh, or an input with many equal weights, can need half as much again.
     *
     * @param vertices the number of vertices
     * @param entries the number of entries
     * @param dense whether the problem {@linkplain Problem#isDense() is dense}
     * @return the estimate in bytes
     */
    public static long memoryNeeded(long vertices, long entries, boolean dense) {
        double bytes = 260.0 * vertices + (dense ? 36.0 : 68.0) * entries;
        return (long) bytes;
    }

    private static CycleMean bestCycle(Problem problem, Options options, boolean ratio, Listener listener) {
        requireArguments(problem, options, listener);
        CycleMean best;
        try {
            best = new CycleMean(CycleRun.run(problem.data(), forCycles(options, ratio), observer(listener)));
        } catch (InputFailure failure) {
            throw BadInputException.from(failure);
        } catch (SolverFailure failure) {
            throw new SolverException(failure);
        }
        best.cycle().ifPresent(listener::onIteration);
        return best;
    }

    private static Settings forCycles(Options options, boolean ratio) {
        return Options.defaults()
                .withObjective(options.objective())
                .withFixed(options.fixed())
                .withRatio(ratio)
                .settings();
    }

    private static void requireArguments(Problem problem, Options options, Listener listener) {
        Objects.requireNonNull(problem, "problem is null");
        Objects.requireNonNull(options, "options is null");
        Objects.requireNonNull(listener, "listener is null");
    }

    /** Passes the stages' reports on to a listener, in the public types. */
    static RunObserver observer(Listener listener) {
        return new RunObserver(
                clusters -> listener.onStart(new PartialBalancing(clusters)),
                cycle -> listener.onIteration(new Iteration(cycle)),
                listener::onResidual,
                listener::onChecking,
                listener::isCancelled);
    }
}
