package org.maxbalance.server.view;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.maxbalance.v1.TileView;

/** Gathers a tile of extreme entries in one sequential pass over a view file, in a megabyte of memory. */
final class Tile {
    private final Region region;
    private final Extremes before;
    private final Extremes after;

    private Tile(Region region, Header header) {
        this.region = region;
        this.before = new Extremes(header.matrix(), header.minimising());
        this.after = new Extremes(header.matrix(), header.minimising());
    }

    static TileView read(ViewFile file, Region region, boolean withResult) throws IOException {
        Header header = file.header();
        Tile tile = new Tile(region, header);
        file.scanEntries(tile::gather);
        TileView.Builder view = region.emptyTile().setRange(header.range());
        tile.before.cells().forEach(cell -> {
            view.addCells(cell).addBefore(tile.before.value(cell));
            if (withResult) {
                view.addAfter(tile.after.value(cell));
            }
        });
        if (region.step() == 1) {
            for (int row = region.row(); row < Math.min(header.size(), region.row() + Region.SIDE); row++) {
                view.addRowLabels(file.label(file.matchedRow(file.vertexAt(region.order(), row))));
            }
            int end = Math.min(header.size(), region.column() + Region.SIDE);
            for (int column = region.column(); column < end; column++) {
                view.addColumnLabels(file.label(file.vertexAt(region.order(), column)));
            }
        }
        return view.build();
    }

    private void gather(ByteBuffer block) {
        int positionsAt = region.order() == Order.INPUT ? 0 : 2 * Integer.BYTES;
        for (int at = 0; at < block.limit(); at += Header.ENTRY_BYTES) {
            int cell = region.cell(block.getInt(at + positionsAt), block.getInt(at + positionsAt + Integer.BYTES));
            if (cell >= 0) {
                before.keep(cell, block.getDouble(at + 4 * Integer.BYTES));
                after.keep(cell, block.getDouble(at + 4 * Integer.BYTES + Double.BYTES));
            }
        }
    }
}
