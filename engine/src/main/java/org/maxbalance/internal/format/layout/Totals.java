package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Labels;

/**
 * Finds the lines of one axis that are sums: of the lines next to them on one side, or of all others.
 *
 * <p>A line is tested in a few of its cells, and only until the running sums outgrow them, so the search costs less
 * than reading the table.
 */
final class Totals {
    /** Only this many cells of a line are compared with their sums, which in a large table leaves no doubt. */
    private static final int TESTED_CELLS = 24;

    /** The most lines under a subtotal that is not called so, such as the states of a census region. */
    private static final int LARGEST_GROUP = 64;

    /** A total that was not brought up to date is still this share of its sum. */
    private static final double NEARLY = 0.8;

    private final Axis axis;
    private final int[] crossLines;
    private final BitSet found;

    /** The cross line of each line's diagonal cell. A migration table's totals leave out those who stayed. */
    private final Map<Integer, Integer> diagonal = new HashMap<>();

    /** The axis has all lines with numbers, in the order in which they stand. */
    private Totals(Axis axis, Axis own, Axis cross, BitSet found) {
        this.axis = axis;
        this.crossLines = cross.lines();
        this.found = found;
        for (int k = 0; k < own.size() && own.size() == cross.size(); k++) {
            diagonal.put(own.lines()[k], cross.lines()[k]);
        }
    }

    /** Takes the totals out of the axis of a table whose rows and columns are not paired yet. */
    static Axis remove(Axis axis, Axis cross, boolean onlyIfCalled, BitSet found) {
        Totals totals = new Totals(axis, axis, cross, found);
        for (int line : axis.lines()) {
            boolean candidate = totals.isCalled(line) || (!onlyIfCalled && totals.isOuter(line));
            found.set(
                    line, found.get(line) || (candidate && totals.evidence(line).convinces()));
        }
        return axis.keep(line -> !found.get(line));
    }

    /** Takes the totals out of a block, and marks those among the other lines. Subtotals go before their total. */
    static void remove(Block block, Axis allRows, Axis allColumns) {
        for (int before = -1; before < block.totalRows.cardinality() + block.totalColumns.cardinality(); ) {
            before = block.totalRows.cardinality() + block.totalColumns.cardinality();
            Totals rows = new Totals(allRows, block.rows, block.columns, block.totalRows);
            Totals columns = new Totals(allColumns, block.columns, block.rows, block.totalColumns);
            for (int k = 0; k < block.size() && block.size() > 2; k++) {
                if (isTotal(rows, block.rows.lines()[k], columns, block.columns.lines()[k])) {
                    block.totalRows.set(block.rows.lines()[k]);
                    block.totalColumns.set(block.columns.lines()[k]);
                }
            }
            rows.markUnpaired();
            columns.markUnpaired();
            block.rows = block.rows.keep(row -> !block.totalRows.get(row));
            block.columns = block.columns.keep(column -> !block.totalColumns.get(column));
        }
        Totals rows = new Totals(allRows, block.rows, block.columns, block.totalRows);
        Totals columns = new Totals(allColumns, block.columns, block.rows, block.totalColumns);
        IntStream.range(0, block.size()).forEach(vertex -> doubt(block, vertex, rows, columns));
    }

    /**
     * Whether a row and its column are totals. If either is labelled so, one of them must add up. Otherwise both must
     * add up, beyond chance.
     */
    private static boolean isTotal(Totals rows, int row, Totals columns, int column) {
        if (rows.isCalled(row) || columns.isCalled(column)) {
            return rows.evidence(row).convinces()
                    || columns.evidence(column).convinces()
                    || (rows.lacksResults(row) && columns.lacksResults(column));
        }
        return (rows.isOuter(row) || rows.isWord(row))
                && rows.evidence(row).convinces()
                && columns.evidence(column).convinces();
    }

    /** Asks about a vertex that may be a total, or else warns of it. */
    private static void doubt(Block block, int vertex, Totals rows, Totals columns) {
        int row = block.rows.lines()[vertex];
        int column = block.columns.lines()[vertex];
        boolean called = rows.isCalled(row) || columns.isCalled(column);
        if (block.size() < 3 || (!called && !rows.isOuter(row))) {
            return;
        }
        SumEvidence down = rows.evidence(row);
        SumEvidence across = columns.evidence(column);
        boolean worded = rows.isWord(row) || columns.isWord(column);
        boolean likely = called
                ? rows.isLargest(row) && columns.isLargest(column)
                : (down.isExact() && across.isExact())
                        || (worded && Math.max(down.bits(), across.bits()) >= 2 * SumEvidence.CONVINCING_BITS);
        String both = block.rows.with(new int[] {row}).place() + " and "
                + block.columns.with(new int[] {column}).place();
        String cause = both
                + (called
                        ? " are called a total, but are not the sums of the others"
                        : " may be totals, since they are sums of others");
        Block inner = new Block(block.rows.keep(other -> other != row), block.columns.keep(other -> other != column));
        if (likely ? !(worded && block.ask(cause, inner, block)) : called) {
            block.warnings.add(cause + "; they were read as a vertex, and --range picks a block without them");
        }
    }

    private void markUnpaired() {
        for (int line : axis.lines()) {
            if (!found.get(line) && !diagonal.containsKey(line)) {
                found.set(line, evidence(line).convinces() || (isCalled(line) && lacksResults(line)));
            }
        }
    }

    private boolean isCalled(int line) {
        return Arrays.stream(axis.levels()).anyMatch(level -> Labels.isTotal(axis.text(line, level)));
    }

    private boolean isWord(int line) {
        return Arrays.stream(axis.levels()).anyMatch(level -> axis.kind(line, level) == CellKind.TEXT);
    }

    private boolean isOuter(int line) {
        return line == axis.lines()[0] || line == axis.lines()[axis.size() - 1];
    }

    /** Whether a line holds only blanks and formulas without a saved value. */
    private boolean lacksResults(int line) {
        return Arrays.stream(crossLines)
                .noneMatch(cross -> axis.kind(line, cross).isNumeral());
    }

    /** Whether most numbers of a line are about their sums or more, as where a total includes what is not shown. */
    private boolean isLargest(int line) {
        int[] tested = tested(line);
        long large = Arrays.stream(tested)
                .filter(cross -> axis.value(line, cross)
                        > NEARLY
                                * diagonal.keySet().stream()
                                        .filter(other -> other != line)
                                        .mapToDouble(other -> Math.abs(axis.value(other, cross)))
                                        .sum())
                .count();
        return 2 * large > tested.length || lacksResults(line);
    }

    /** All cells of a short line, and the first that are not zero of a long one. A total's corner is often blank. */
    private int[] tested(int line) {
        int corner = diagonal.getOrDefault(line, -1);
        return Arrays.stream(crossLines)
                .filter(cross -> (crossLines.length <= TESTED_CELLS && cross != corner) || axis.value(line, cross) != 0)
                .limit(TESTED_CELLS)
                .toArray();
    }

    private SumEvidence evidence(int line) {
        int at = Arrays.binarySearch(axis.lines(), line);
        Search search = new Search(line);
        int reach = search.called || isOuter(line) || !diagonal.containsKey(line) ? axis.size() : LARGEST_GROUP;
        search.run(at + 1, 1, reach);
        search.clear();
        search.run(at - 1, -1, reach);
        search.run(at + 1, 1, axis.size() <= reach ? reach : 0);
        return search.best;
    }

    /** Running sums for the tested cells of a line, and the best agreement that they have reached. */
    private final class Search {
        private final boolean called;
        private final int[] tested;
        private final double[] totals;
        private final double[] sums;
        private final double[] diagonals;
        private final int[] terms;
        private SumEvidence best;

        Search(int line) {
            called = isCalled(line);
            tested = tested(line);
            totals = Arrays.stream(tested)
                    .mapToDouble(cross -> axis.value(line, cross))
                    .toArray();
            sums = new double[tested.length];
            diagonals = new double[tested.length];
            terms = new int[tested.length];
            best = new SumEvidence(called);
        }

        void clear() {
            Arrays.fill(sums, 0);
            Arrays.fill(diagonals, 0);
            Arrays.fill(terms, 0);
        }

        /** Adds one line after another, until most sums are twice too large. */
        void run(int from, int step, int reach) {
            int outgrown = 0;
            for (int at = from, count = 0;
                    at >= 0
                            && at < axis.size()
                            && count < reach
                            && outgrown < SumEvidence.AGREEING_SHARE * tested.length;
                    at += step, count++) {
                int other = axis.lines()[at];
                outgrown = found.get(other) ? outgrown : add(other);
            }
        }

        private int add(int other) {
            int ownCell = diagonal.getOrDefault(other, -1);
            int outgrown = 0;
            int agreeing = 0;
            for (int k = 0; k < tested.length; k++) {
                double value = axis.value(other, tested[k]);
                (tested[k] == ownCell ? diagonals : sums)[k] += value;
                terms[k] += value != 0 ? 1 : 0;
                outgrown += Math.abs(sums[k]) > 2 * Math.abs(totals[k]) ? 1 : 0;
                agreeing += best.agrees(totals[k], sums[k], terms[k])
                                || best.agrees(totals[k], sums[k] + diagonals[k], terms[k])
                        ? 1
                        : 0;
            }
            for (int share = 0; share <= 1 && 2 * agreeing > tested.length; share++) {
                SumEvidence evidence = new SumEvidence(called);
                for (int k = 0; k < tested.length; k++) {
                    evidence.add(
                            totals[k],
                            sums[k] + share * diagonals[k],
                            terms[k] - (share == 0 && diagonals[k] != 0 ? 1 : 0));
                }
                best = evidence.isBetterThan(best) ? evidence : best;
            }
            return outgrown;
        }
    }
}
