package org.maxbalance.server.view;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import org.maxbalance.v1.TileView;

/** Gathers a tile of extreme entries in one sequential pass over all entries, in a megabyte of memory. */
final class Tile {
    static final int SIDE = 256;

    private final BitSet filled = new BitSet(SIDE * SIDE);
    private final double[] before = new double[SIDE * SIDE];
    private final double[] after = new double[SIDE * SIDE];
    private final Order order;
    private final int firstRow;
    private final int firstColumn;
    private final int step;

    /** Prepares the tile whose corner is at these positions. It serves once. */
    Tile(Order order, int firstRow, int firstColumn, int step) {
        this.order = order;
        this.firstRow = firstRow;
        this.firstColumn = firstColumn;
        this.step = step;
    }

    TileView read(ViewFile file, boolean withResult) throws IOException {
        Header header = file.header();
        file.scanEntries(block -> gather(block, header));
        TileView.Builder view = TileView.newBuilder()
                .setRow(firstRow)
                .setColumn(firstColumn)
                .setStep(step)
                .setRange(header.range());
        for (int cell = filled.nextSetBit(0); cell >= 0; cell = filled.nextSetBit(cell + 1)) {
            view.addCells(cell).addBefore(before[cell]);
            if (withResult) {
                view.addAfter(after[cell]);
            }
        }
        if (step == 1) {
            for (int row = firstRow; row < Math.min(header.size(), firstRow + SIDE); row++) {
                view.addRowLabels(file.label(file.matchedRow(file.vertexAt(order, row))));
            }
            for (int column = firstColumn; column < Math.min(header.size(), firstColumn + SIDE); column++) {
                view.addColumnLabels(file.label(file.vertexAt(order, column)));
            }
        }
        return view.build();
    }

    private void gather(ByteBuffer block, Header header) {
        long span = (long) step * SIDE;
        int positionsAt = order == Order.INPUT ? 0 : 2 * Integer.BYTES;
        for (int at = 0; at < block.limit(); at += Header.ENTRY_BYTES) {
            int down = block.getInt(at + positionsAt) - firstRow;
            int across = block.getInt(at + positionsAt + Integer.BYTES) - firstColumn;
            if (down >= 0 && down < span && across >= 0 && across < span) {
                int cell = down / step * SIDE + across / step;
                keepExtreme(before, cell, block.getDouble(at + 4 * Integer.BYTES), header);
                keepExtreme(after, cell, block.getDouble(at + 4 * Integer.BYTES + Double.BYTES), header);
                filled.set(cell);
            }
        }
    }

    private void keepExtreme(double[] cells, int cell, double value, Header header) {
        double gain = header.matrix() ? Math.abs(value) - Math.abs(cells[cell]) : value - cells[cell];
        if (!filled.get(cell) || (header.minimising() ? gain < 0 : gain > 0)) {
            cells[cell] = value;
        }
    }
}
