package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellValues;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** Reads the arcs of a grid, one a row. Titles above and notes below are left out, but no row that names a vertex. */
final class EdgeList {
    private final Grid grid;
    private final EdgeColumns columns;
    private final ReadContext context;
    private final int weights;
    private final Vertices vertices;

    EdgeList(Grid grid, EdgeColumns columns, ReadContext context) {
        this.grid = grid;
        this.columns = columns;
        this.context = context;
        this.weights = columns.weights(context);
        this.vertices = new Vertices(context, grid.rows());
    }

    Table read(int[] filled, boolean undirected) {
        int first = 0;
        while (first < filled.length
                && (filled[first] <= columns.header || !isArc(filled[first]) || isCountLine(filled, first))) {
            first++;
        }
        int end = filled.length;
        while (end > first && !isArc(filled[end - 1])) {
            end--;
        }
        int[] rows = Arrays.copyOfRange(filled, first, end);
        if (rows.length == 0) {
            throw new BadInputException("no row holds an arc: a tail, a head and a weight");
        }
        context.limits().checkSize(0, rows.length);
        context.limits().hold(16L * rows.length);
        int[] ends = ends(rows);
        int[] outside = IntStream.concat(Arrays.stream(filled, 0, first), Arrays.stream(filled, end, filled.length))
                .filter(row -> row != columns.header)
                .toArray();
        for (int row : outside) {
            if (row > columns.header
                    && !(first > 0 && row == filled[first - 1] && isCountLine(filled, first - 1))
                    && isBrokenArc(row)) {
                throw incomplete(row);
            }
        }
        CellValues values = new CellValues(grid, rows, weights < 0 ? new int[0] : new int[] {weights}, context);
        Problem problem = build(rows, ends, values, undirected);
        describe(rows, outside, values, undirected);
        List<String> headings = columns.header < 0
                ? List.of()
                : List.of(
                        grid.name(columns.header, columns.tail),
                        grid.name(columns.header, columns.head),
                        weights < 0 ? "weight" : grid.name(columns.header, weights));
        return new Table(problem, FileStyle.Layout.EDGES, headings, values.decimalComma());
    }

    private boolean hasEnds(int row) {
        return grid.kind(row, columns.tail) != CellKind.EMPTY && grid.kind(row, columns.head) != CellKind.EMPTY;
    }

    private boolean isArc(int row) {
        boolean proseAmongNumbers = !columns.named
                && grid.kind(row, columns.tail) == CellKind.TEXT
                && grid.width(row) != grid.width(columns.sample[0]);
        return hasEnds(row) && (weights < 0 || grid.kind(row, weights).isValue()) && !proseAmongNumbers;
    }

    /** A first line of two numbers, of which the second counts the lines after it. */
    private boolean isCountLine(int[] filled, int at) {
        return at == 0
                && weights >= 0
                && grid.width(filled[0]) == 2
                && grid.text(filled[0], 1).equals(Integer.toString(filled.length - 1));
    }

    /** Whether a row beside the list is no title or note, but an arc that lacks something. */
    private boolean isBrokenArc(int row) {
        String tail = grid.name(row, columns.tail);
        boolean prose = grid.delimiter() == ' ' && grid.width(row) > grid.width(columns.sample[0]);
        if (vertices.allDigits()) {
            return !prose
                    && Labels.isDigits(tail)
                    && (grid.kind(row, columns.head) != CellKind.EMPTY || row > columns.sample[0]);
        }
        boolean shapedLikeAnArc = hasEnds(row)
                && grid.length(row) >= grid.width(columns.sample[0])
                && !tail.contains(":")
                && !Labels.isTotal(tail);
        return !prose
                && (shapedLikeAnArc || vertices.contains(tail) || vertices.contains(grid.name(row, columns.head)));
    }

    /** The arrivals of each arc's tail and head. */
    private int[] ends(int[] rows) {
        int model = columns.header >= 0 && grid.length(columns.header) > weights ? columns.header : columns.sample[0];
        int[] ends = new int[2 * rows.length];
        for (int arc = 0; arc < rows.length; arc++) {
            context.checkCancelled();
            int row = rows[arc];
            if (!hasEnds(row)) {
                throw incomplete(row);
            }
            if (!grid.isSheet()
                    && grid.width(row) > grid.length(model)
                    && grid.kind(row, grid.length(model)).isValue()) {
                throw grid.ragged(row, model);
            }
            ends[2 * arc] = vertices.arrival(grid.name(row, columns.tail));
            ends[2 * arc + 1] = vertices.arrival(grid.name(row, columns.head));
        }
        return ends;
    }

    private BadInputException incomplete(int row) {
        int column = grid.kind(row, columns.tail) == CellKind.EMPTY
                ? columns.tail
                : hasEnds(row) && weights >= 0 ? weights : columns.head;
        String found = grid.kind(row, column) == CellKind.EMPTY
                ? "is empty"
                : "holds " + Messages.quoted(grid.text(row, column));
        return new BadInputException(grid.place(row, column) + " " + found + ", but an arc needs a tail, a head"
                + (weights >= 0 ? " and a number as its weight" : "") + "; complete or remove the row");
    }

    private Problem build(int[] rows, int[] ends, CellValues values, boolean undirected) {
        boolean matrix = context.kind(Problem.Kind.GRAPH) == Problem.Kind.MATRIX;
        boolean complex = values.count(CellKind.COMPLEX) > 0;
        vertices.order(matrix, rows.length);
        Problem.Builder builder = context.start(
                Problem.Kind.GRAPH, vertices.size(), (undirected ? 2L : 1L) * rows.length, false, complex);
        for (int arc = 0; arc < rows.length; arc++) {
            context.checkCancelled();
            int row = rows[arc];
            double weight = weights < 0
                    ? 1
                    : matrix && grid.kind(row, weights).isBlank() ? 0 : values.real(row, weights, false);
            int directions = undirected && ends[2 * arc] != ends[2 * arc + 1] ? 2 : 1;
            for (int turn = 0; turn < directions; turn++) {
                int tail = vertices.vertex(ends[2 * arc + turn]);
                int head = vertices.vertex(ends[2 * arc + 1 - turn]);
                if (complex) {
                    builder.add(tail, head, weight, values.imaginary(row, weights));
                } else {
                    builder.add(tail, head, weight);
                }
            }
        }
        return builder.names(vertices.names()).build();
    }

    private void describe(int[] rows, int[] outside, CellValues values, boolean undirected) {

        int[] unused = IntStream.range(0, grid.width(columns.sample))
                .filter(column -> column != columns.tail && column != columns.head && column != weights)
                .filter(column ->
                        Arrays.stream(columns.sample).anyMatch(row -> grid.kind(row, column) != CellKind.EMPTY))
                .toArray();
        List<String> leftOut = new ArrayList<>();
        if (outside.length > 0) {
            leftOut.add(Block.rowList(grid, outside));
        }
        if (unused.length > 0) {
            leftOut.add(Block.columnList(unused));
        }
        if (!leftOut.isEmpty() || !context.option(ReadOption.RANGE).isEmpty()) {
            context.leaveOut("other cells");
        }
        context.note("read " + Messages.count(rows.length, "row", "rows") + " as "
                + (undirected ? "edges, each an arc both ways," : "arcs")
                + " from " + column(columns.tail) + " to " + column(columns.head)
                + (weights < 0 ? "" : ", weighted by " + column(weights))
                + values.spelling() + (leftOut.isEmpty() ? "" : "; left out " + String.join(" and ", leftOut)));
        if (weights < 0) {
            context.warn("the arcs have no weights; each was given the weight 1");
        } else if (columns.header < 0
                && columns.numbers.length > 1
                && context.option(ReadOption.VARIABLE).isEmpty()) {
            context.warn("the weights were taken from " + column(weights)
                    + ", the first with numbers; --variable names another");
        }
    }

    private String column(int column) {
        return grid.kind(columns.header, column) == CellKind.EMPTY
                ? "column " + Range.letters(column)
                : Messages.quoted(grid.name(columns.header, column));
    }
}
