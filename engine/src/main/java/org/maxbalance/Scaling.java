package org.maxbalance;

import org.maxbalance.internal.graph.Components;

/** The part of a {@link Balancing} that differs between the kinds of balance: how the result is made. */
interface Scaling {
    /** The potential itself. Never written to. */
    double[] sharedPotential();

    Problem apply();

    /** The vertices, component by component. */
    int[] order(Components components);
}
