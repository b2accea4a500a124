package org.maxbalance.server.view;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.maxbalance.PartialBalancing;
import org.maxbalance.Problem;
import org.maxbalance.v1.Objective;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.SettledPart;
import org.maxbalance.v1.TileView;
import org.maxbalance.v1.WeightRange;

/** Draws tiles of a running job, each in one pass over the entries. One thread draws, and interrupting it ends the pass. */
final class LiveTiles {
    /**
     * The bytes for each vertex: the engine's 12, and an int each for the positions, the clusters' sizes and the sizes'
     * starts.
     */
    private static final int BYTES_PER_VERTEX = 24;

    /**
     * The bytes for a tile: its arrays and, for each filled cell, its part of the message and of the growing JSON text.
     */
    private static final int BYTES_PER_CELL = 24;

    private static final int BYTES_PER_FILLED_CELL = 300;
    private static final int ENTRIES_PER_BLOCK = 1 << 12;

    private final Problem input;
    private final Options options;
    private final boolean matrix;
    private final boolean minimising;
    private volatile @Nullable PartialBalancing balancing;
    private @Nullable WeightRange range;

    LiveTiles(Problem input, Options options) {
        this.input = input;
        this.options = options;
        this.matrix = input.kind() == Problem.Kind.MATRIX;
        this.minimising = options.getObjective() == Objective.OBJECTIVE_MIN;
    }

    void follow(PartialBalancing started) {
        balancing = started;
    }

    /** The heap that drawing takes beside the run's own. */
    long memoryNeeded() {
        return (long) BYTES_PER_VERTEX * input.size()
                + (long) BYTES_PER_CELL * Region.CELLS
                + (long) BYTES_PER_FILLED_CELL * Math.min(Region.CELLS, input.entryCount());
    }

    TileView draw(Region region) {
        Pass pass = new Pass(region, balancing);
        for (int from = 0; from < input.entryCount(); from += ENTRIES_PER_BLOCK) {
            if (Thread.currentThread().isInterrupted()) {
                throw LiveView.gone();
            }
            pass.gather(from, from + Math.min(ENTRIES_PER_BLOCK, input.entryCount() - from));
        }
        return pass.tile().setRange(range()).build();
    }

    /** The input's range, since the result's is not known yet. Hungarian scaling will bring entries to the weight 0. */
    private WeightRange range() {
        if (range == null) {
            WeightRange own = ColourRange.of(input, input, minimising);
            range = !options.getHungarian()
                    ? own
                    : own.toBuilder()
                            .setLow(Math.min(0, own.getLow()))
                            .setHigh(Math.max(0, own.getHigh()))
                            .build();
        }
        return range;
    }

    /** Each vertex's position with the clusters together, the largest first, and else as in the input. */
    private int[] positionsByCluster(PartialBalancing clusters) {
        int size = input.size();
        int[] positions = new int[size];
        int[] ofCluster = new int[size];
        for (int vertex = 0; vertex < size; vertex++) {
            positions[vertex] = clusters.cluster(vertex);
            ofCluster[positions[vertex]]++;
        }
        // A counting sort: first where the clusters of each size start, then where each cluster does.
        int[] ofSize = new int[size + 1];
        for (int members : ofCluster) {
            ofSize[members] += members;
        }
        for (int members = size, start = 0; members > 0; members--) {
            int taken = ofSize[members];
            ofSize[members] = start;
            start += taken;
        }
        for (int cluster = 0; cluster < size; cluster++) {
            int members = ofCluster[cluster];
            ofCluster[cluster] = ofSize[members];
            ofSize[members] += members;
        }
        for (int vertex = 0; vertex < size; vertex++) {
            positions[vertex] = ofCluster[positions[vertex]]++;
        }
        return positions;
    }

    private final class Pass {
        private final Region region;
        private final @Nullable PartialBalancing settled;
        private final int iterations;

        /** Empty where each vertex is at its own position. */
        private final int[] positions;

        private final Extremes before = new Extremes(matrix, minimising);
        private final Extremes settledWeights = new Extremes(false, minimising);
        private final BitSet negative = new BitSet(Region.CELLS);
        private final int[] entries = new int[Region.CELLS];
        private final int[] settledEntries = new int[Region.CELLS];

        /** The input row at each of the tile's rows, where a cell is one entry and rows may have moved; else -1. */
        private final int[] inputRows = new int[Region.SIDE];

        private final int[] blockRows = new int[ENTRIES_PER_BLOCK];
        private final int[] blockColumns = new int[ENTRIES_PER_BLOCK];
        private final int[] blockEntries = new int[ENTRIES_PER_BLOCK];
        private final int[] blockCells = new int[ENTRIES_PER_BLOCK];
        private final double[] blockWeights = new double[ENTRIES_PER_BLOCK];

        Pass(Region region, @Nullable PartialBalancing settled) {
            this.region = region;
            this.settled = settled;
            iterations = settled == null ? 0 : settled.update();
            positions = settled == null || region.order() == Order.INPUT ? new int[0] : positionsByCluster(settled);
            Arrays.fill(inputRows, -1);
        }

        /** The two look-ups miss the cache. In short loops of their own, the processor overlaps the misses. */
        void gather(int from, int to) {
            for (int entry = from; entry < to; entry++) {
                blockRows[entry - from] = position(settled == null ? input.row(entry) : settled.row(entry));
                blockColumns[entry - from] = position(input.column(entry));
            }
            int count = 0;
            for (int entry = from; entry < to; entry++) {
                int row = blockRows[entry - from];
                if (region.step() == 1 && region.covers(row - region.row())) {
                    inputRows[row - region.row()] = input.row(entry);
                }
                int cell = region.cell(row, blockColumns[entry - from]);
                if (cell >= 0 && ViewData.shows(input, entry)) {
                    blockCells[count] = cell;
                    blockEntries[count++] = entry;
                }
            }
            for (int index = 0; index < count; index++) {
                blockWeights[index] = settled == null ? Double.NaN : settled.weight(blockEntries[index]);
            }
            for (int index = 0; index < count; index++) {
                add(blockCells[index], ViewData.shown(input, blockEntries[index]), blockWeights[index]);
            }
        }

        private void add(int cell, double value, double settledWeight) {
            before.keep(cell, value);
            entries[cell]++;
            if (!Double.isNaN(settledWeight)) {
                settledEntries[cell]++;
                if (settledWeights.keep(cell, settledWeight)) {
                    negative.set(cell, value < 0);
                }
            }
        }

        private int position(int vertex) {
            return positions.length == 0 ? vertex : positions[vertex];
        }

        TileView.Builder tile() {
            TileView.Builder view = region.emptyTile();
            SettledPart.Builder part = SettledPart.newBuilder().setIterations(iterations);
            before.cells().forEach(cell -> {
                view.addCells(cell).addBefore(before.value(cell));
                if (settled != null) {
                    view.addAfter(settledEntries[cell] == 0 ? before.value(cell) : settledValue(cell));
                    part.addPercents((int) ((100L * settledEntries[cell] + entries[cell] - 1) / entries[cell]));
                }
            });
            if (settled != null) {
                view.setSettled(part.setEntries(Arrays.stream(settledEntries).sum())
                        .setOfEntries(Arrays.stream(entries).sum()));
            }
            if (region.step() == 1) {
                addLabels(view);
            }
            return view;
        }

        private double settledValue(int cell) {
            double weight = settledWeights.value(cell);
            double value = matrix ? (negative.get(cell) ? -1 : 1) * StrictMath.exp(weight) : weight;
            return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
        }

        private void addLabels(TileView.Builder view) {
            String[] rows = new String[Math.min(Region.SIDE, input.size() - region.row())];
            String[] columns = new String[Math.min(Region.SIDE, input.size() - region.column())];
            for (int vertex = 0; vertex < input.size(); vertex++) {
                int down = position(vertex) - region.row();
                int across = position(vertex) - region.column();
                if (region.covers(down)) {
                    rows[down] = ViewData.label(input, inputRows[down] < 0 ? vertex : inputRows[down]);
                }
                if (region.covers(across)) {
                    columns[across] = ViewData.label(input, vertex);
                }
            }
            view.addAllRowLabels(Arrays.asList(rows)).addAllColumnLabels(Arrays.asList(columns));
        }
    }
}
