package org.maxbalance.internal.format.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.base.Ambiguity;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Words;

/** Decides what a grid holds: a matrix with matching names, a plain matrix or an edge list, in that order. */
final class Tables {
    static final String TABLE = "table";
    static final String EDGES = "edges";

    /** What a file's comments or name say of it. */
    enum Hint {
        NONE,
        ARCS,
        UNDIRECTED_EDGES
    }

    private Tables() {}

    static Problem read(Grid grid, Hint hint, Reading reading) {
        reading.form().tabular = true;
        String asked = reading.settings().format;
        if (!reading.settings().range.isEmpty()) {
            reading.use("range");
            Range range = Range.parse(reading.settings().range);
            Block given = asked.equals(EDGES) ? null : GivenBlocks.find(grid, range, reading);
            grid.restrict(range);
            if (given != null && grid.filledRows().length > 0) {
                grid.restrict(Range.ALL);
                return given.read(reading);
            }
        }
        int[] filled = grid.filledRows();
        if (filled.length == 0) {
            throw new BadInputException("there are no cells to read"
                    + (reading.settings().range.isEmpty() ? "" : " in --range " + reading.settings().range));
        }
        boolean edgesOnly = asked.equals(EDGES) || (hint != Hint.NONE && !asked.equals(TABLE));
        Block named = edgesOnly ? null : NamedBlocks.find(grid, filled);
        // A header without a value is no arc, so such a matrix cannot be a piece of a list.
        if (named != null && !grid.hasValue(named.header)) {
            return named.read(reading);
        }
        EdgeColumns edges = asked.equals(TABLE) ? null : EdgeColumns.find(grid, filled);
        EdgeColumns plausible = edges != null && edges.isPlausible() ? edges : null;
        if (named != null && !isPartOfList(named, plausible)) {
            return named.read(reading);
        }
        if (edges != null && (edgesOnly ? edges.sample.length > 0 : edges.headed && edges.endsAreVertices())) {
            if (!edgesOnly && reading.settings().variable.isEmpty() && edges.headingsMayBeVertices()) {
                doubtHeadings(edges, reading);
            }
            return new EdgeList(grid, edges, reading).read(filled, hint == Hint.UNDIRECTED_EDGES);
        }
        if (edgesOnly) {
            throw new BadInputException("an edge list needs a tail and a head in each row, but " + grid.place(filled[0])
                    + " has no such pair");
        }
        return readUnmarked(grid, filled, plausible, reading);
    }

    /** A list with several columns of weights needs a question anyway, and this one comes first. */
    private static void doubtHeadings(EdgeColumns edges, Reading reading) {
        String cause = "the headings may name the columns of a square matrix, or the ends of arcs";
        if (edges.numbers.length > 1) {
            throw new Ambiguity(cause, "format", List.of(TABLE, EDGES));
        }
        reading.warn(cause + "; the rows were read as arcs, and --format table reads them as a matrix");
    }

    /** Nothing but the shape and the numbers tells a matrix from an edge list. */
    private static Problem readUnmarked(Grid grid, int[] filled, @Nullable EdgeColumns edges, Reading reading) {
        PlainBlocks plain = edges != null && edges.named ? null : PlainBlocks.of(grid, filled);
        Block block = plain == null ? null : plain.find();
        if (block != null && !isPartOfList(block, edges) && (edges == null || prefersMatrix(block, edges, reading))) {
            return block.read(reading);
        }
        if (edges == null) {
            throw plain != null
                    ? plain.refusal()
                    : new BadInputException("there are no numbers to read: " + grid.place(filled[0]) + " starts with "
                            + Words.quoted(grid.text(filled[0], grid.find(filled[0], kind -> kind != CellKind.EMPTY)))
                            + "; for an edge list without weights, use --format edges");
        }
        Problem problem = new EdgeList(grid, edges, reading).read(filled, false);
        if (!edges.named && edges.sample.length < EdgeColumns.LONG_LIST && reading.settings().kind == null) {
            reading.warn(
                    "the table is not square, and was read as an edge list; if it is meant as a matrix, check its rows");
        }
        return problem;
    }

    /** Where some vertices have numbers for names and others words, a few rows of a list may look like a matrix. */
    private static boolean isPartOfList(Block block, @Nullable EdgeColumns edges) {
        return edges != null && edges.hasArcAmong(block.otherRows());
    }

    /** Both readings work. It asks only if the rows make a likely graph: different arcs, no loop, vertices without gaps. */
    private static boolean prefersMatrix(Block block, EdgeColumns edges, Reading reading) {
        if (edges.headed) {
            block.warnings.add("the headings are those of an edge list, but some ends are fractions or negative;"
                    + " the table was read as a matrix, and --format edges reads it as arcs");
            return true;
        }
        Grid grid = block.grid;
        Set<List<String>> arcs = new HashSet<>();
        Set<String> vertices = new HashSet<>();
        for (int row : edges.sample) {
            List<String> arc = edges.ends(row);
            boolean usable = edges.numbers.length == 1
                    && grid.kind(row, edges.numbers[0]).isNumber();
            if (!usable
                    || !arc.stream().allMatch(Labels::isDigits)
                    || arc.get(0).equals(arc.get(1))
                    || !arcs.add(arc)) {
                return true;
            }
            vertices.addAll(arc);
        }
        if (block.rows.length < 3) {
            return false;
        }
        if (reading.settings().kind == Problem.Kind.MATRIX) {
            return true;
        }
        String cause = "the three columns may be a matrix, or arcs with a tail, a head and a weight";
        if (vertices.size() > edges.sample.length + 1
                || !Labels.countUp(vertices.stream().sorted().toList())) {
            block.warnings.add(cause + "; they were read as a matrix, and --format edges reads them as arcs");
            return true;
        }
        throw new Ambiguity(cause, "format", List.of(TABLE, EDGES));
    }
}
