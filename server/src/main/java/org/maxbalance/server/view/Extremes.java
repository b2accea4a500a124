package org.maxbalance.server.view;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The value that counts in each cell of a tile: the heaviest, or when minimising the lightest. */
final class Extremes {
    private final BitSet filled = new BitSet(Region.CELLS);
    private final double[] values = new double[Region.CELLS];
    private final boolean bySize;
    private final boolean minimising;

    /** A matrix's entries are compared by their size, and weights as they are. */
    Extremes(boolean bySize, boolean minimising) {
        this.bySize = bySize;
        this.minimising = minimising;
    }

    /** Returns whether the cell now has this value. */
    boolean keep(int cell, double value) {
        double gain = bySize ? Math.abs(value) - Math.abs(values[cell]) : value - values[cell];
        if (filled.get(cell) && !(minimising ? gain < 0 : gain > 0)) {
            return false;
        }
        filled.set(cell);
        values[cell] = value;
        return true;
    }

    /** The indices of the cells that have a value, in increasing order. */
    IntStream cells() {
        return filled.stream();
    }

    double value(int cell) {
        return values[cell];
    }
}
