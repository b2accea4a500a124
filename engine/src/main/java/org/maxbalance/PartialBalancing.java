package org.maxbalance;

import org.maxbalance.internal.problem.Indices;
import org.maxbalance.internal.result.SettledClusters;

/**
 * What a run of max-balancing has settled so far. An entry is settled once both its ends lie in one cluster, because no
 * later iteration changes it. Mild scaling and rounding to powers of two come after all iterations, and do not show here.
 *
 * <p>It costs nothing until {@link #update()} is first called, and then 12 bytes a vertex. One thread at a time may use
 * it, and the solver never waits for that thread. To keep it is to keep the run's weights in memory.
 */
public final class PartialBalancing {
    private final SettledClusters clusters;

    PartialBalancing(SettledClusters clusters) {
        this.clusters = clusters;
    }

    /**
     * Catches up with the solver, in about O(n) time. The other methods answer as of the last call, so call this first.
     *
     * @return how many iterations there have been
     */
    public int update() {
        return clusters.update();
    }

    /**
     * {@return the cluster of a vertex, as a number from 0 that is less than the problem's size}
     *
     * @param vertex a column, or a row of the result
     * @throws IndexOutOfBoundsException if there is no such vertex
     * @throws IllegalStateException if {@link #update()} has not been called
     */
    public int cluster(int vertex) {
        return updated()
                .cluster(Indices.check("vertex", vertex, clusters.problem().size()));
    }

    /**
     * {@return the row that an entry has in the result} Only Hungarian scaling moves it.
     *
     * @param entry the entry's number in the input
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public int row(int entry) {
        return clusters.problem().row(clusters.problem().checkEntry(entry));
    }

    /**
     * {@return an entry's final weight up to rounding, in additive units; NaN if it is not settled}
     *
     * @param entry the entry's number in the input
     * @throws IndexOutOfBoundsException if there is no such entry
     * @throws IllegalStateException if {@link #update()} has not been called
     */
    public double weight(int entry) {
        return updated().weight(clusters.problem().checkEntry(entry));
    }

    private SettledClusters updated() {
        if (!clusters.isUpdated()) {
            throw new IllegalStateException("nothing is known of the clusters yet; call update() first");
        }
        return clusters;
    }
}
