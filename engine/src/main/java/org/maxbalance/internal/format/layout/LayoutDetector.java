package org.maxbalance.internal.format.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Hint;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** Decides what a grid holds: a matrix with matching names, a plain matrix or an edge list, in that order. */
public final class LayoutDetector {
    public static final String TABLE = "table";
    public static final String EDGES = "edges";

    private LayoutDetector() {}

    public static Table read(Grid grid, Hint hint, ReadContext context) {

        String asked = hint == Hint.TABLE && !context.option(ReadOption.FORMAT).equals(EDGES)
                ? TABLE
                : context.option(ReadOption.FORMAT);
        if (!context.option(ReadOption.RANGE).isEmpty()) {
            context.use(ReadOption.RANGE);
            Range range = Range.parse(context.option(ReadOption.RANGE));
            Block given = asked.equals(EDGES) ? null : GivenBlocks.find(grid, range, context);
            grid.restrict(range);
            if (given != null && grid.filledRows().length > 0) {
                grid.restrict(Range.ALL);
                return given.read(context);
            }
        }
        int[] filled = grid.filledRows();
        if (filled.length == 0) {
            throw new BadInputException("there are no cells to read"
                    + (context.option(ReadOption.RANGE).isEmpty()
                            ? ""
                            : " in --range " + context.option(ReadOption.RANGE)));
        }
        boolean edgesOnly = asked.equals(EDGES) || (hint != Hint.NONE && !asked.equals(TABLE));
        Block named = edgesOnly ? null : NamedBlocks.find(grid, filled);
        // A header without a value is no arc, so such a matrix cannot be a piece of a list.
        if (named != null && !grid.hasValue(named.header)) {
            return named.read(context);
        }
        EdgeColumns edges = asked.equals(TABLE) ? null : EdgeColumns.find(grid, filled);
        EdgeColumns plausible = edges != null && edges.isPlausible() ? edges : null;
        if (named != null && !isPartOfList(named, plausible)) {
            return named.read(context);
        }
        if (edges != null && (edgesOnly ? edges.sample.length > 0 : edges.headed && edges.endsAreVertices())) {
            if (!edgesOnly && context.option(ReadOption.VARIABLE).isEmpty() && edges.headingsMayBeVertices()) {
                doubtHeadings(edges, context);
            }
            return new EdgeList(grid, edges, context).read(filled, hint == Hint.UNDIRECTED_EDGES);
        }
        if (edgesOnly) {
            throw new BadInputException("an edge list needs a tail and a head in each row, but " + grid.place(filled[0])
                    + " has no such pair");
        }
        return readUnmarked(grid, filled, plausible, context);
    }

    /** A list with several columns of weights needs a question anyway, and this one comes first. */
    private static void doubtHeadings(EdgeColumns edges, ReadContext context) {
        String cause = "the headings may name the columns of a square matrix, or the ends of arcs";
        if (edges.numbers.length > 1) {
            throw new Ambiguity(cause, ReadOption.FORMAT, List.of(TABLE, EDGES));
        }
        context.warn(cause + "; the rows were read as arcs, and --format table reads them as a matrix");
    }

    /** Nothing but the shape and the numbers tells a matrix from an edge list. */
    private static Table readUnmarked(Grid grid, int[] filled, @Nullable EdgeColumns edges, ReadContext context) {
        PlainBlocks plain = edges != null && edges.named ? null : PlainBlocks.of(grid, filled);
        Block block = plain == null ? null : plain.find();
        if (block != null && !isPartOfList(block, edges) && (edges == null || prefersMatrix(block, edges, context))) {
            return block.read(context);
        }
        if (edges == null) {
            throw plain != null
                    ? plain.refusal()
                    : new BadInputException("there are no numbers to read: " + grid.place(filled[0]) + " starts with "
                            + Messages.quoted(
                                    grid.text(filled[0], grid.find(filled[0], kind -> kind != CellKind.EMPTY)))
                            + "; for an edge list without weights, use --format edges");
        }
        Table table = new EdgeList(grid, edges, context).read(filled, false);
        if (!edges.named
                && edges.sample.length < EdgeColumns.LONG_LIST
                && context.settings().kind() == null) {
            context.warn(
                    "the table is not square, and was read as an edge list; if it is meant as a matrix, check its rows");
        }
        return table;
    }

    /** Where some vertices have numbers for names and others words, a few rows of a list may look like a matrix. */
    private static boolean isPartOfList(Block block, @Nullable EdgeColumns edges) {
        return edges != null && edges.hasArcAmong(block.otherRows());
    }

    /** Both readings work. It asks only if the rows make a likely graph: different arcs, no loop, vertices without gaps. */
    private static boolean prefersMatrix(Block block, EdgeColumns edges, ReadContext context) {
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
        if (context.settings().kind() == Problem.Kind.MATRIX) {
            return true;
        }
        String cause = "the three columns may be a matrix, or arcs with a tail, a head and a weight";
        if (vertices.size() > edges.sample.length + 1
                || !Labels.countUp(vertices.stream().sorted().toList())) {
            block.warnings.add(cause + "; they were read as a matrix, and --format edges reads them as arcs");
            return true;
        }
        throw new Ambiguity(cause, ReadOption.FORMAT, List.of(TABLE, EDGES));
    }
}
