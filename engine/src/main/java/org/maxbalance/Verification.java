package org.maxbalance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.run.VerifyRun;

/**
 * How far a problem is from max-balanced, in additive units. Only cuts inside strong components count, since no
 * potential can balance an arc between two.
 *
 * <p>In a balance of ratios, an arc counts with its weight over its transit time. A hard arc at zero keeps a cut from
 * moving its way, as an arc of infinite ratio would; one that is not yet at zero does not count.
 */
public final class Verification {
    /** A part of one strong component, and the arcs between it and the rest of that component. */
    public static final class Cut {
        private final VerifyRun.Cut cut;

        private Cut(VerifyRun.Cut cut) {
            this.cut = cut;
        }

        /** {@return the part's vertices, ascending} It takes time linear in their number. */
        public int[] vertices() {
            return cut.vertices().clone();
        }

        /**
         * {@return the weight of the heaviest arc that leaves the part (of the lightest, for MIN)} It is infinite if
         * only hard arcs leave.
         */
        public double heaviestOut() {
            return cut.heaviestOut();
        }

        /** {@return the weight of the heaviest arc that enters the part (of the lightest, for MIN)} */
        public double heaviestIn() {
            return cut.heaviestIn();
        }

        /** {@return the first vertices and the two weights, on one line} */
        @Override
        public String toString() {
            return "Cut[vertices=" + Phrases.list(cut.vertices()) + ", heaviestOut=" + Phrases.number(heaviestOut())
                    + ", heaviestIn=" + Phrases.number(heaviestIn()) + "]";
        }
    }

    private final VerifyRun.Result result;
    private final Optional<Cut> worstCut;
    private final List<Advice> advice;

    Verification(VerifyRun.Result result) {
        this.result = result;
        worstCut = result.worstCut().map(Cut::new);
        advice = Advice.from(result.advice());
    }

    /** {@return whether the imbalance is within the tolerance, and no hard arc is broken} */
    public boolean isBalanced() {
        return imbalance() <= tolerance() && brokenHardArc().isEmpty();
    }

    /**
     * {@return in a balance of ratios, the entry of the hard arc that is furthest above zero (below, for MIN), if any
     * is}
     */
    public OptionalInt brokenHardArc() {
        return result.brokenHardArc();
    }

    /** {@return other options that would probably serve the next step better} Most answers have none. */
    public List<Advice> advice() {
        return advice;
    }

    /** {@return the gap between the worst cut's two weights, or the largest double if it is beyond that} */
    public double imbalance() {
        return worstCut.map(cut -> Math.min(Double.MAX_VALUE, Math.abs(cut.heaviestIn() - cut.heaviestOut())))
                .orElse(0.0);
    }

    /**
     * {@return the imbalance that is put down to rounding} It is 1e-9 times the size of the worst cut's weights or, if
     * that is more, of a typical weight. A typical weight is 1 for a matrix, and the median for a graph, whose unit is
     * the user's.
     */
    public double tolerance() {
        return result.tolerance();
    }

    /** {@return the cut with the largest imbalance; empty if every cut is balanced exactly} */
    public Optional<Cut> worstCut() {
        return worstCut;
    }

    /** {@return the number of strong components} */
    public int componentCount() {
        return result.componentCount();
    }

    /** {@return the number of arcs, without loops and a matrix's zeros} */
    public long arcCount() {
        return result.arcCount();
    }

    /** {@return the number of arcs that lead from one strong component to another} */
    public long arcsBetweenComponents() {
        return result.arcsBetweenComponents();
    }

    /** {@return the verdict and the worst cut, on one line} */
    @Override
    public String toString() {
        return "Verification[" + (isBalanced() ? "balanced" : "not balanced") + ", imbalance="
                + Phrases.number(imbalance())
                + (brokenHardArc().isPresent()
                        ? ", brokenHardArc=" + brokenHardArc().getAsInt()
                        : "") + (worstCut.isPresent() ? ", worstCut=" + worstCut.get() : "") + "]";
    }
}
