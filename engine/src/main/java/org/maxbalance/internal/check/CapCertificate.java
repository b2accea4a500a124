package org.maxbalance.internal.check;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;

/**
 * Checks a mild scaling of a matrix in O(m) time, without a search.
 *
 * <p>Two things are claimed. No arc is above its cap. And the potential less its target has the least spread that allows
 * this: a path of arcs at their caps leads from its lowest vertex to its highest, so bringing those two closer would
 * lift one of these arcs above its cap.
 */
public final class CapCertificate {
    private static final double UNPROVED = Double.POSITIVE_INFINITY;
    private static final int NONE = -1;

    private CapCertificate() {}

    /** The most by which an arc is above its cap, or zero. It is NaN if the potential holds one. */
    public static double excess(Arcs arcs, IntToDoubleFunction caps, double[] potential, Cancellation cancellation) {
        return Math.max(0, Parallel.max(arcs.count(), cancellation, (from, to) -> {
            double worst = 0;
            for (int arc = from; arc < to; arc++) {
                if (arcs.crosses(arc)) {
                    worst = Math.max(worst, arcs.weight(arc, potential) - caps.applyAsDouble(arc));
                }
            }
            return worst;
        }));
    }

    /**
     * The most by which an arc of the path is below its cap, or the path's ends fall short of the spread. It is infinite
     * if the vertices are no path.
     */
    public static double shortfall(
            Arcs arcs,
            IntToDoubleFunction caps,
            double[] potential,
            double[] target,
            int[] path,
            Cancellation cancellation) {
        if (path.length == 0) {
            return arcs.size() == 0 ? 0 : UNPROVED;
        }
        double[] offsets = new double[potential.length];
        Arrays.setAll(offsets, vertex -> potential[vertex] - target[vertex]);
        var range = Arrays.stream(offsets).summaryStatistics();
        double worst = Math.max(offsets[path[0]] - range.getMin(), range.getMax() - offsets[path[path.length - 1]]);
        int[] next = new int[arcs.size()];
        Arrays.fill(next, NONE);
        for (int step = 1; step < path.length; step++) {
            next[path[step - 1]] = path[step];
        }
        int found = 0;
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (next[arcs.tail(arc)] == arcs.head(arc) && arcs.crosses(arc)) {
                next[arcs.tail(arc)] = NONE;
                found++;
                worst = Math.max(worst, caps.applyAsDouble(arc) - arcs.weight(arc, potential));
            }
        }
        return found == path.length - 1 ? worst : UNPROVED;
    }
}
