package org.maxbalance.server.task;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.maxbalance.Advice;
import org.maxbalance.Balancing;
import org.maxbalance.CycleMean;
import org.maxbalance.Iteration;
import org.maxbalance.MaxBalance;
import org.maxbalance.Problem;
import org.maxbalance.Verification;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.v1.Cut;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.Summary;

/** Calls the engine for a task, and sums up its answer. */
public final class TaskRun {
    private static final Set<String> TABLE_FORMATS = Set.of("csv", "table", "xlsx");

    private final Problem problem;
    private final org.maxbalance.Options options;
    private final IterationRelay relay;
    private final Summary.Builder summary;
    /** Whether the input is a matrix only because tables are by default. */
    private final boolean kindIsAssumed;

    private final long start = System.nanoTime();

    private TaskRun(
            Problem problem,
            org.maxbalance.Options options,
            IterationRelay relay,
            Summary.Builder summary,
            boolean kindIsAssumed) {
        this.kindIsAssumed = kindIsAssumed;
        this.problem = problem;
        this.options = options;
        this.relay = relay;
        this.summary = summary;
    }

    /**
     * Runs the task on an input that has been read.
     *
     * @throws org.maxbalance.BadInputException if the options do not suit the input or each other
     * @throws org.maxbalance.SolverException if no certified answer was reached
     * @throws java.util.concurrent.CancellationException if the listener cancelled
     */
    public static TaskResult run(ProblemFile input, Options options, TaskListener listener) {
        TaskOptions.validate(options);
        Problem problem = input.problem();
        TaskType task = TaskType.of(options.getTask());
        Summary.Builder summary = Summary.newBuilder()
                .setTask(task.constant())
                .setKind(problem.kind() == Problem.Kind.MATRIX ? Kind.KIND_MATRIX : Kind.KIND_GRAPH)
                .setVertices(problem.size())
                .setFormat(input.format())
                .addAllNotes(input.notes())
                .addAllLeftOut(input.leftOut())
                .addAllWarnings(input.warnings());
        listener.onPhase(Phase.PHASE_SOLVING);
        IterationRelay relay = new IterationRelay(listener, problem.size());
        boolean kindIsAssumed = options.getKind() == Kind.KIND_UNSPECIFIED && TABLE_FORMATS.contains(input.format());
        TaskRun run = new TaskRun(problem, TaskOptions.toEngineOptions(options), relay, summary, kindIsAssumed);
        return switch (task) {
            case BALANCE -> run.balance();
            case VERIFY -> run.verify();
            case CYCLE_MEAN -> run.cycleMean();
            case CYCLE_RATIO -> run.cycleRatio();
        };
    }

    private TaskResult balance() {
        Balancing balancing = MaxBalance.balance(problem, options, relay);
        solved(balancing.arcCount(), balancing.componentCount());
        Problem result = balancing.balanced();
        summary.setImbalance(balancing.imbalance())
                .setSpread(balancing.spread())
                .setBefore(SummaryParts.magnitudes(problem))
                .setAfter(SummaryParts.magnitudes(result));
        List<String> warnings = balancing.warnings();
        summary.addAllWarnings(
                warnings.subList(0, warnings.size() - balancing.advice().size()));
        advise(balancing.advice());
        balancing.matching().map(SummaryParts::spreads).ifPresent(summary::setFactorSpreads);
        if (options.norm() == 1 && problem.kind() == Problem.Kind.MATRIX) {
            SummaryParts.totals(problem, balancing, result).ifPresent(summary::setTotals);
        }
        balancing.criticalCycle().ifPresent(this::describeBest);
        return new TaskResult.Balanced(summary.build(), problem, balancing, result);
    }

    private TaskResult verify() {
        Verification verification = MaxBalance.verify(problem, options, relay);
        solved(verification.arcCount(), verification.componentCount());
        var verdict = org.maxbalance.v1.Verification.newBuilder()
                .setBalanced(verification.isBalanced())
                .setTolerance(verification.tolerance())
                .setArcsBetweenComponents(Math.toIntExact(verification.arcsBetweenComponents()));
        verification
                .worstCut()
                .ifPresent(cut -> verdict.setWorstCut(Cut.newBuilder()
                        .setInside(SummaryParts.vertices(problem, cut.vertices()))
                        .setHeaviestOut(cut.heaviestOut())
                        .setHeaviestIn(cut.heaviestIn())));
        verification
                .brokenHardArc()
                .ifPresent(arc -> verdict.setBrokenHardArc(
                        SummaryParts.vertices(problem, new int[] {problem.row(arc), problem.column(arc)})));
        summary.setImbalance(verification.imbalance()).setVerification(verdict);
        advise(verification.advice());
        return new TaskResult.Verified(summary.build(), problem, verification);
    }

    private TaskResult cycleMean() {
        CycleMean best = MaxBalance.cycleMean(problem, options, relay);
        solved(best.arcCount(), best.componentCount());
        var answer = summary.getCycleMeanBuilder().setAcyclic(best.mean().isEmpty());
        best.mean().ifPresent(answer::setMean);
        if (problem.size() <= SummaryParts.MAX_LISTED) {
            Arrays.stream(best.potential()).forEach(answer::addPotential);
            best.eigenvector(relay).ifPresent(vector -> Arrays.stream(vector).forEach(answer::addEigenvector));
        }
        return bestCycle(best);
    }

    private TaskResult cycleRatio() {
        CycleMean best = MaxBalance.cycleRatio(problem, options, relay);
        solved(best.arcCount(), best.componentCount());
        var answer = summary.getCycleRatioBuilder().setAcyclic(best.mean().isEmpty());
        best.mean().ifPresent(answer::setRatio);
        if (problem.size() <= SummaryParts.MAX_LISTED) {
            Arrays.stream(best.potential()).forEach(answer::addPotential);
        }
        return bestCycle(best);
    }

    private TaskResult bestCycle(CycleMean best) {
        best.cycle().ifPresent(this::describeBest);
        summary.setImbalance(best.error());
        advise(best.advice());
        return new TaskResult.BestCycle(summary.build(), problem, best, relay);
    }

    /** The engine does not know where a problem came from. One that is declared a matrix is not taken for slacks. */
    private void advise(List<Advice> pieces) {
        for (Advice advice : pieces) {
            if (kindIsAssumed || advice.code() != Advice.Code.TABLE_OF_SLACKS) {
                summary.addAdvice(SummaryParts.advice(advice)).addWarnings(advice.message());
            }
        }
    }

    private void describeBest(Iteration cycle) {
        summary.setMaxCycleMean(cycle.mean()).setCriticalCycle(SummaryParts.cycle(problem, cycle));
    }

    private void solved(long arcs, int components) {
        summary.setSolveSeconds((System.nanoTime() - start) / 1e9)
                .setArcs(Math.toIntExact(arcs))
                .setStrongComponents(components)
                .setIterations(relay.count());
    }
}
