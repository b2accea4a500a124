package org.maxbalance.internal.format.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.maxbalance.internal.format.core.Pipeline;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellNumbers;
import org.maxbalance.internal.format.text.ByteScans;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.graph.TransitTimes;

/**
 * Reads the bulk of a long edge list straight from its bytes, in blocks that may run side by side.
 *
 * <p>A line is plain if it has the cells of the row before it, a name in each end and a number as programs write it.
 * Reading stops before the first line that is not. That line and all after it go through the grid, so that every rule
 * and every refusal stands in one place.
 */
final class PlainArcLines {
    private final List<Arcs> arcs = new ArrayList<>();
    private final Lines lines;
    private final Vertices vertices;
    private final ReadContext context;
    private final int tail;
    private final int head;
    private final ArcValues values;
    private final byte delimiter;
    private final byte[] direction;
    private final byte[] tailHeading;
    private final boolean undirected;

    /** The decimal mark that the head of the list has proved, or 0. */
    private final char mark;

    /** How many cells of each column are not empty. */
    private final long[] cells;

    private long count;
    private boolean more = true;

    /** The first line that was not taken. */
    private long stop = Long.MAX_VALUE;

    /** The text from that line to the end of the blocks that were under way. */
    private final ByteArrayOutputStream left = new ByteArrayOutputStream();

    PlainArcLines(
            EdgeColumns list,
            ArcValues values,
            int modelRow,
            boolean undirected,
            Vertices vertices,
            Lines lines,
            ReadContext context) {
        this.lines = lines;
        this.vertices = vertices;
        this.context = context;
        this.values = values;
        this.undirected = undirected;
        tail = list.tail;
        head = list.head;
        delimiter = (byte) list.grid.delimiter();
        direction = list.grid.text(modelRow, values.directions()).getBytes(UTF_8);
        tailHeading = list.grid.text(list.header, tail).getBytes(UTF_8);
        cells = new long[list.grid.length(modelRow)];
        String given = context.option(ReadOption.DECIMAL);
        boolean point = given.isEmpty() ? shows(list, CellKind.POINT) : given.equals("point");
        boolean comma = given.isEmpty() ? shows(list, CellKind.COMMA) : given.equals("comma");
        mark = point ? '.' : comma ? ',' : 0;
    }

    private boolean shows(EdgeColumns list, CellKind spelling) {
        return Arrays.stream(values.numbers()).anyMatch(column -> list.sample.count(column, spelling::equals) > 0);
    }

    /** Reads from the line after the cursor's, and leaves the cursor before the first line that is not plain. */
    void read() throws IOException {
        more = lines.nextLine();
        Pipeline.run(Batch::new);
        if (stop != Long.MAX_VALUE) {
            lines.takeBack(left, stop);
        }
    }

    List<Arcs> arcs() {
        return arcs;
    }

    long[] cells() {
        return cells;
    }

    long count() {
        return count;
    }

    private final class Batch implements Pipeline.Block {
        private final Lines block = lines.newBlock();
        private final long[] filled = new long[cells.length];

        /** The start and the end of each cell of the current line. */
        private final int[] bounds = new int[2 * cells.length];

        private final byte[] respelled = new byte[64];

        /** For each end its key, or -1 if it is a name. The names have their tags, and their starts and ends in the block. */
        private int[] ends = new int[256];

        private long[] tags = new long[256];
        private int names;

        /** Keeps the loads of the prefetch from being dropped. */
        @SuppressWarnings("UnusedVariable")
        private long prefetched;

        private int[] spans = new int[512];
        private double[] weights = new double[128];
        private double[] times = new double[128];
        private int size;
        private boolean stopped;

        @Override
        public boolean start() throws IOException {
            if (!more || stop != Long.MAX_VALUE) {
                return false;
            }
            more = lines.handOver(block);
            return true;
        }

        @Override
        public void run() {
            size = 0;
            names = 0;
            stopped = false;
            Arrays.fill(filled, 0);
            while (!stopped && block.nextInBuffer()) {
                stopped = !take(block.bytes(), block.position());
            }
        }

        private boolean take(byte[] bytes, int start) {
            if (isBreak(bytes[start])) {
                return true;
            }
            int end = split(bytes, start);
            if (end < 0
                    || bytes[end - 1] == '}'
                    || (bytes[end - 1] == ';' && delimiter != ';')
                    || !isLikeTheModel(bytes)) {
                return false;
            }
            if (size == weights.length) {
                ends = Arrays.copyOf(ends, 4 * size);
                tags = Arrays.copyOf(tags, 4 * size);
                spans = Arrays.copyOf(spans, 8 * size);
                weights = Arrays.copyOf(weights, 2 * size);
                times = Arrays.copyOf(times, 2 * size);
            }
            weights[size] = values.weights() < 0 ? 1 : number(bytes, values.weights());
            times[size] = values.transits() < 0 ? 0 : number(bytes, values.transits());
            if (Double.isNaN(weights[size])
                    || !TransitTimes.isValid(times[size])
                    || !takeEnd(bytes, tail, 2 * size)
                    || !takeEnd(bytes, head, 2 * size + 1)) {
                return false;
            }
            for (int column = 0; column < filled.length; column++) {
                filled[column] += bounds[2 * column] < bounds[2 * column + 1] ? 1 : 0;
            }
            size++;
            block.moveTo(end);
            return true;
        }

        /** Finds the cells, and returns the place of the line's break; -1 if it has more or fewer, or is a comment. */
        private int split(byte[] bytes, int start) {
            int at = pastPadding(bytes, start);
            if (bytes[at] == '#' || bytes[at] == '%' || bytes[at] == '/' || bytes[at] == '`') {
                return -1;
            }
            for (int cell = 0; cell < bounds.length; cell += 2) {
                if (cell > 0 && delimiter != ' ' && bytes[at++] != delimiter) {
                    return -1;
                }
                at = pastPadding(bytes, at);
                int quotes = bytes[at] == '"' ? 1 : 0;
                int first = at + quotes;
                at = ByteScans.endOfCell(bytes, first, quotes > 0 ? (byte) '"' : delimiter);
                int last = at;
                while (last > first && bytes[last - 1] >= 0 && bytes[last - 1] <= ' ') {
                    last--;
                }
                if ((quotes > 0 && (bytes[at] != '"' || bytes[at + 1] == '"'))
                        || (delimiter == ' ' && at + quotes == first)) {
                    return -1;
                }
                bounds[cell] = first;
                bounds[cell + 1] = last;
                at = pastPadding(bytes, at + quotes);
            }
            return isBreak(bytes[at]) ? at : -1;
        }

        private int pastPadding(byte[] bytes, int start) {
            int at = start;
            while (bytes[at] == ' ' || (bytes[at] == '\t' && delimiter != '\t')) {
                at++;
            }
            return at;
        }

        private boolean isLikeTheModel(byte[] bytes) {
            return (values.directions() < 0 || holds(bytes, values.directions(), direction))
                    && !holds(bytes, tail, tailHeading);
        }

        private boolean holds(byte[] bytes, int column, byte[] text) {
            return bounds[2 * column + 1] - bounds[2 * column] == text.length
                    && Arrays.equals(bytes, bounds[2 * column], bounds[2 * column + 1], text, 0, text.length);
        }

        /**
         * Parses a cell, or returns NaN to leave its line to the grid. That happens for a decimal mark that the list's
         * first rows did not show, and for a number past the range of a double.
         */
        private double number(byte[] bytes, int column) {
            int start = bounds[2 * column];
            int end = bounds[2 * column + 1];
            for (int at = start; mark != '.' && at < end; at++) {
                if (bytes[at] == '.' || end - start > respelled.length) {
                    return Double.NaN;
                }
                respelled[at - start] = bytes[at] == mark ? (byte) '.' : bytes[at];
            }
            double value =
                    mark == '.' ? CellNumbers.plain(bytes, start, end) : CellNumbers.plain(respelled, 0, end - start);
            for (int at = start; value == 0 && at < end; at++) {
                value = bytes[at] > '0' && bytes[at] <= '9' ? Double.NaN : value;
            }
            return Double.isFinite(value) ? value : Double.NaN;
        }

        private boolean takeEnd(byte[] bytes, int column, int end) {
            int first = bounds[2 * column];
            int last = bounds[2 * column + 1];
            ends[end] = vertices.numberKey(bytes, first, last);
            if (ends[end] < 0) {
                spans[2 * names] = first;
                spans[2 * names + 1] = last;
                tags[names++] = vertices.table().tag(bytes, first, last);
            }
            return last > first && bytes[first] != '\'' && bytes[first] != '-' && bytes[first] != (byte) 0xC2;
        }

        @Override
        public void finish() {
            if (stop != Long.MAX_VALUE) {
                block.copyLines(true, left);
                return;
            }
            count += size;
            context.limits().checkSize(0, count);
            context.limits().hold((long) values.bytesForARow() * size);
            int[] keys = Arrays.copyOf(ends, 2 * size);
            prefetched += vertices.table().prefetch(tags, names);
            for (int end = 0, name = 0; end < keys.length && name < names; end++) {
                if (keys[end] < 0) {
                    keys[end] = vertices.key(tags[name], block.bytes(), spans[2 * name], spans[2 * name + 1], lines);
                    name++;
                }
            }
            BitSet both = new BitSet();
            both.set(0, size, undirected);
            arcs.add(new Arcs(
                    keys,
                    Arrays.copyOf(weights, size),
                    new double[0],
                    Arrays.copyOf(times, values.transits() < 0 ? 0 : size),
                    both,
                    0));
            Arrays.setAll(cells, column -> cells[column] + filled[column]);
            if (stopped) {
                stop = block.line();
                block.copyLines(false, left);
            }
        }
    }

    private static boolean isBreak(byte letter) {
        return letter == '\n' || letter == '\r';
    }
}
