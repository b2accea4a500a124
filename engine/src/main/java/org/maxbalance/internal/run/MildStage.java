package org.maxbalance.internal.run;

import java.util.Arrays;
import java.util.Optional;
import org.maxbalance.internal.balance.Caps;
import org.maxbalance.internal.balance.MildPotential;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.check.CapCertificate;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.result.Reweighting;

/** Takes a matrix's max-balancing potential on to its mild scaling, and judges the result. */
final class MildStage {
    private final Weights weights;
    private final Optional<HungarianStage> hungarian;
    private final Cancellation cancellation;
    private final Caps caps;
    /** The potential to stay close to: zero, or the one that shares each pivot evenly between its row and column. */
    private final double[] target;

    private final double tolerance;

    /**
     * Sets the caps.
     *
     * @param guide a max-balancing solution, whose potential this stage takes over
     */
    MildStage(
            ProblemData matrix,
            Weights weights,
            Solution guide,
            Optional<HungarianStage> hungarian,
            Cancellation cancellation) {
        this.weights = weights;
        this.hungarian = hungarian;
        this.cancellation = cancellation;
        Contractions log = guide.contractions();
        double bound = Math.min(
                hungarian.isPresent() ? 0 : Double.POSITIVE_INFINITY,
                log.count() > 0 ? log.mean(0) : Double.POSITIVE_INFINITY);
        if (guide.components().count() > 1) {
            Placement.place(weights.arcs(), guide.components(), guide.potential(), bound, cancellation);
        }
        caps = hungarian.isPresent() ? Caps.ofUnitDiagonal(weights.arcs(), guide) : similarityCaps(matrix, guide);
        target = hungarian.map(HungarianStage::evenPotential).orElseGet(() -> new double[matrix.size()]);
        tolerance = Math.max(weights.tolerance(guide.potential()), weights.tolerance(new double[] {1}));
    }

    MildPotential find() {
        return MildPotential.find(caps, target, cancellation);
    }

    /** The most by which an entry is above its cap, if that is rounding and no smaller spread would do. */
    double certifiedExcess(MildPotential answer) {
        double excess = excess(answer.potential());
        if (!(excess <= tolerance)) {
            throw SolverFailure.uncertified("an entry's logarithm is above its cap by " + excess);
        }
        double shortfall = CapCertificate.shortfall(
                weights.arcs(), caps::of, answer.potential(), target, answer.forcingPath(), cancellation);
        if (!(shortfall <= tolerance)) {
            throw SolverFailure.uncertified("the spread's logarithm may be larger than needed by " + shortfall);
        }
        return excess;
    }

    double excess(double[] potential) {
        return CapCertificate.excess(weights.arcs(), caps::of, potential, cancellation);
    }

    /** The logarithm of the least factor by which the caps shrink the largest entry. */
    double shrinkage() {
        Arcs arcs = weights.arcs();
        double heaviest = Parallel.max(arcs.count(), cancellation, (from, to) -> {
            double weight = Arcs.ABSENT;
            for (int arc = from; arc < to; arc++) {
                weight = Math.max(weight, arcs.weight(arc));
            }
            return weight;
        });
        return Math.max(0, heaviest - caps.highestLevel());
    }

    /** Whether the mild scaling's spread is at most a bound. */
    boolean spreadsAtMost(double bound) {
        if (hungarian.isEmpty()) {
            return MildPotential.staysWithin(caps, target, bound, cancellation);
        }
        // The rows' and the columns' potentials are each the offset from the target, plus or minus the target.
        if (MildPotential.staysWithin(caps, target, bound - Reweighting.spread(target), cancellation)) {
            return true;
        }
        return MildPotential.staysWithin(caps, target, bound, cancellation)
                && hungarian.get().reweighting(find().potential()).spread() <= bound;
    }

    /** A complex diagonal's width is taken across the box around it, which is at most the root of 2 too wide. */
    private Caps similarityCaps(ProblemData matrix, Solution guide) {
        double[] real = new double[matrix.size()];
        double[] imaginary = new double[matrix.size()];
        double[] logarithms = new double[matrix.size()];
        Arrays.fill(logarithms, Double.NEGATIVE_INFINITY);
        for (int entry : matrix.diagonalEntries()) {
            int vertex = matrix.row(entry);
            real[vertex] = matrix.value(entry) / 2;
            imaginary[vertex] = matrix.imaginary(entry) / 2;
            logarithms[vertex] = weights.arcs().weight(entry);
        }
        // The parts were halved, so that no difference overflows.
        double width = Elementary.logAbs(Reweighting.spread(real), Reweighting.spread(imaginary)) + Elementary.LN_2;
        return Caps.ofSimilarity(weights.arcs(), guide, logarithms, width);
    }
}
