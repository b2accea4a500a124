package org.maxbalance.server.view;

import org.maxbalance.v1.TileView;

/** The square that a tile covers: its corner is at these positions, and each cell covers {@code step} of them each way. */
record Region(Order order, int row, int column, int step) {
    static final int SIDE = 256;
    static final int CELLS = SIDE * SIDE;

    /** The cell at these positions, or -1 if they are outside. */
    int cell(int atRow, int atColumn) {
        int down = atRow - row;
        int across = atColumn - column;
        return covers(down) && covers(across) ? down / step * SIDE + across / step : -1;
    }

    /** Whether the square reaches this far from its corner. */
    boolean covers(int distance) {
        return distance >= 0 && distance < (long) step * SIDE;
    }

    TileView.Builder emptyTile() {
        return TileView.newBuilder().setRow(row).setColumn(column).setStep(step);
    }
}
