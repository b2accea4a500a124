package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.Range;

/** One reading of a grid as a matrix: vertex k has the k-th of the rows and the k-th of the columns. */
final class Block {
    Axis rows;
    Axis columns;

    /** The rows and the columns that are sums of others. */
    final BitSet totalRows = new BitSet();

    final BitSet totalColumns = new BitSet();

    /** What was assumed about the cells that were read. */
    final List<String> warnings = new ArrayList<>();

    /**
     * The question to ask if another block fits as well; otherwise null. It is asked only if no edge list fits better.
     */
    @Nullable
    Ambiguity question;

    /** The block's place if {@code --range} gave it. A row of it that is not stored is -1. */
    @Nullable
    Range given;

    Block(Axis rows, Axis columns) {
        this.rows = rows;
        this.columns = columns;
    }

    int size() {
        return rows.size();
    }

    /** The last row of column names, or -1. */
    int header() {
        return Arrays.stream(columns.levels()).max().orElse(-1);
    }

    Range range() {
        return given != null ? given : range(rows, columns);
    }

    static Range range(Axis rows, Axis columns) {
        IntSummaryStatistics down =
                Arrays.stream(rows.lines()).map(rows::number).summaryStatistics();
        IntSummaryStatistics across = Arrays.stream(columns.lines()).summaryStatistics();
        return new Range(down.getMin(), across.getMin(), down.getMax(), across.getMax());
    }

    /** Asks which of some blocks is meant, and tells whether it can: a range names only a block without gaps. */
    boolean ask(String cause, Block... likeliestFirst) {
        boolean possible = Stream.of(likeliestFirst)
                .allMatch(block ->
                        block.range().height() == block.size() && block.range().width() == block.size());
        if (possible && question == null) {
            question = new Ambiguity(
                    cause,
                    ReadOption.RANGE,
                    Stream.of(likeliestFirst)
                            .map(block -> block.range().toString())
                            .toList());
        }
        return possible;
    }

    /** The filled rows that are neither in the block nor its names. */
    int[] otherRows() {
        return without(rows.grid().filledRows(), rows.lines(), columns.levels());
    }

    /** The lines that are in none of the other sets. */
    static int[] without(int[] lines, int[]... others) {
        BitSet taken = new BitSet();
        Arrays.stream(others)
                .flatMapToInt(Arrays::stream)
                .filter(line -> line >= 0)
                .forEach(taken::set);
        return Arrays.stream(lines).filter(line -> !taken.get(line)).toArray();
    }
}
