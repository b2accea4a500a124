package org.maxbalance.internal.balance;

import java.util.Arrays;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;

/**
 * The potential that meets the caps and stays closest to a target: the midpoint of the least one at or above the target
 * and the greatest one at or below it. Both meet the caps, so their midpoint does too.
 *
 * <p>Let L be the greatest sum of the target's excesses along a path. Neither potential is further than L from the
 * target, so the midpoint less the target spreads over at most L. That path forces a spread of L on every potential that
 * meets the caps, so none does better.
 *
 * @param potential with mean zero
 * @param forcingPath the vertices of that path
 */
@SuppressWarnings("ArrayRecordComponent") // Handed to the certificate without copies, and never compared.
public record MildPotential(double[] potential, int[] forcingPath) {
    /** Takes two searches for shortest paths, side by side. */
    public static MildPotential find(Caps caps, double[] target, Cancellation cancellation) {
        double[] negated = Arrays.stream(target).map(value -> -value).toArray();
        LeastRaise[] raises = new LeastRaise[2];
        Parallel.pieces(
                raises.length,
                caps.arcs().count(),
                side -> raises[side] = side == 0
                        ? LeastRaise.of(caps, target, cancellation)
                        : LeastRaise.of(caps.reversed(), negated, cancellation));
        LeastRaise up = raises[0];
        LeastRaise down = raises[1];
        double[] potential = new double[target.length];
        Arrays.setAll(potential, vertex -> target[vertex] + (up.at(vertex) - down.at(vertex)) / 2);
        Placement.centre(potential);
        return new MildPotential(potential, up.forcingPath());
    }

    /** Whether L is at most a bound. That is much cheaper to decide than the potential is to find. */
    public static boolean staysWithin(Caps caps, double[] target, double bound, Cancellation cancellation) {
        return !LeastRaise.exceeds(caps, target, bound, cancellation);
    }
}
