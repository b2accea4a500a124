package org.maxbalance.internal.format.layout;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Declaration;
import org.maxbalance.internal.format.grid.DelimitedReader;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** Chooses among the readings of a grid: a given block, a matrix with matching names, an edge list or a plain matrix. */
public final class LayoutDetector {
    public static final String TABLE = "table";
    public static final String EDGES = "edges";

    /** Headings are looked for under at most so many rows of titles and notes. */
    static final int HEADER_ROWS = 40;

    /**
     * A list of up to three columns is recognized from this many lines, which is more than a matrix of three columns
     * has with its notes.
     */
    private static final int SHORT_HEAD = 250;

    private final Grid grid;
    private final Declaration declaration;
    private final ReadContext context;
    private final int[] filled;
    private final String header;
    private final boolean onlyTable;
    private final boolean onlyList;

    /** The reading that was chosen: a block or a list. */
    private record Choice(@Nullable Block block, @Nullable EdgeColumns list) {}

    private LayoutDetector(Grid grid, Declaration declaration, ReadContext context) {
        this.grid = grid;
        this.declaration = declaration;
        this.context = context;
        filled = grid.filledRows();
        header = context.use(ReadOption.HEADER);
        String format = context.option(ReadOption.FORMAT);
        boolean asked =
                format.equals(EDGES) || !(context.option(ReadOption.FROM) + context.option(ReadOption.TO)).isEmpty();
        onlyTable = format.equals(TABLE) || (!asked && declaration.shape() == Declaration.Shape.ENTRIES);
        onlyList = !onlyTable && (asked || declaration.isList());
    }

    /** Reads delimited text. A long list is known by its head, and the rest of it need not be stored as cells. */
    public static Table read(DelimitedReader text, ReadContext context) throws IOException {
        Grid grid = text.grid();
        for (int lines : new int[] {SHORT_HEAD, ListSample.ROWS + HEADER_ROWS}) {
            boolean more =
                    text.readHead(lines) && context.option(ReadOption.RANGE).isEmpty();
            EdgeColumns list = more ? new LayoutDetector(grid, text.declaration(), context).longList() : null;
            if (list != null && (lines > SHORT_HEAD || list.sample.width <= 3)) {
                return new EdgeList(list, text.declaration(), context).read(text);
            }
        }
        text.readRest();
        return read(grid, text.declaration(), context);
    }

    public static Table read(Grid grid, Declaration declaration, ReadContext context) {
        String range = context.use(ReadOption.RANGE);
        Block given = null;
        if (!range.isEmpty()) {
            given = new LayoutDetector(grid, declaration, context).onlyList
                    ? null
                    : GivenBlocks.find(grid, Range.parse(range), context);
            grid.restrict(Range.parse(range));
        }
        LayoutDetector detector = new LayoutDetector(grid, declaration, context);
        if (detector.filled.length == 0) {
            throw new BadInputException("there are no cells to read" + (range.isEmpty() ? "" : " in --range " + range));
        }
        if (given != null) {
            grid.restrict(Range.ALL);
        }
        Choice choice = given != null ? new Choice(given, null) : detector.choose();
        return choice.list() != null
                ? new EdgeList(choice.list(), declaration, context).read()
                : new MatrixReader(Objects.requireNonNull(choice.block()), context)
                        .read(Objects.requireNonNullElse(declaration.kind(), Problem.Kind.MATRIX));
    }

    /** The reading of a grid that is too long for a matrix of its width, if that is plausibly a list. */
    private @Nullable EdgeColumns longList() {
        EdgeColumns list = onlyTable || filled.length <= NamedBlocks.mostRows(grid.width(filled))
                ? null
                : EdgeColumns.find(grid, filled, declaration, context);
        return list != null && (onlyList || ListPlausibility.holds(list)) ? list : null;
    }

    private Choice choose() {
        EdgeColumns list = longList();
        if (list != null) {
            return new Choice(null, list);
        }
        Block named = onlyList || header.equals("no") || declaration.shape() == Declaration.Shape.ENTRIES
                ? null
                : NamedBlocks.find(grid, filled, header);
        // A header without a value is no arc, so such a matrix cannot be a piece of a list.
        if (named != null && !grid.hasValue(named.header())) {
            return new Choice(named, null);
        }
        list = onlyTable ? null : EdgeColumns.find(grid, filled, declaration, context);
        EdgeColumns plausible = list != null && ListPlausibility.holds(list) ? list : null;
        if (named != null && !isPartOfList(named, plausible)) {
            return new Choice(named, null);
        }
        boolean listOption = !(context.option(ReadOption.WEIGHT)
                        + context.option(ReadOption.TRANSIT)
                        + context.option(ReadOption.UNDIRECTED))
                .isEmpty();
        if (list != null
                && (onlyList || (list.endsAreVertices() && (list.declared || (listOption && plausible != null))))) {
            if (!onlyList && !listOption && context.option(ReadOption.VARIABLE).isEmpty()) {
                doubtHeadings(list);
            }
            return new Choice(null, list);
        }
        if (onlyList) {
            throw new BadInputException("an edge list needs a tail and a head in each row, but " + grid.place(filled[0])
                    + " has no such pair");
        }
        return chooseByShape(
                plausible,
                list != null
                        && list.header >= 0
                        && list.endsAreVertices()
                        && list.sample.linkage(list.tail, list.head) > 0);
    }

    /**
     * Asks or warns if a list may be a matrix: a square of numbers under names such as source, a, b, sink, where no
     * heading says weight.
     */
    private void doubtHeadings(EdgeColumns list) {
        int width = grid.width(list.header);
        if (list.sample.rows.length != width
                || list.headings.contains("")
                || Headings.areRowAndColumn(list.headings.get(list.tail), list.headings.get(list.head))
                || Headings.weights(list.headings, IntStream.range(0, width).toArray()).length > 0
                || Arrays.stream(list.sample.rows).anyMatch(row -> grid.count(row, CellKind::isNumber) != width)) {
            return;
        }
        String cause = "the headings may name the columns of a square matrix, or the ends of arcs";
        if (list.numbers.length > 1) {
            throw new Ambiguity(cause, ReadOption.FORMAT, List.of(TABLE, EDGES));
        }
        list.warnings.add(cause + "; the rows were read as arcs, and --format table reads them as a matrix");
    }

    /** Chooses between a matrix and an edge list when only the shape and the numbers tell them apart. */
    private Choice chooseByShape(@Nullable EdgeColumns list, boolean linked) {
        PlainBlocks plain = list != null && list.isNamed() ? null : PlainBlocks.of(grid, filled, header);
        boolean onlyEntries = declaration.shape() == Declaration.Shape.ENTRIES;
        Block block = plain == null ? null : plain.find(onlyEntries);
        if (block != null && !isPartOfList(block, list) && (list == null || prefersMatrix(block, list))) {
            return new Choice(block, null);
        }
        if (list == null) {
            throw plain != null
                    ? plain.refusal(linked, onlyEntries)
                    : new BadInputException("there are no numbers to read: " + grid.place(filled[0]) + " starts with "
                            + Messages.quoted(
                                    grid.text(filled[0], grid.find(filled[0], kind -> kind != CellKind.EMPTY)))
                            + "; for an edge list without weights, use --format edges");
        }
        if (!list.isNamed()
                && list.sample.rows.length < ListPlausibility.LONG_LIST
                && context.settings().kind() == null) {
            list.warnings.add(
                    "the table is not square, and was read as an edge list; if it is meant as a matrix, check its rows");
        }
        return new Choice(null, list);
    }

    /**
     * Where some vertices have numbers for names and others words, a few rows of a list may look like a matrix. Then
     * another row has a weight, and two ends that other rows name too, as no title or total has.
     */
    private boolean isPartOfList(Block block, @Nullable EdgeColumns list) {
        if (list == null || list.numbers.length == 0) {
            return false;
        }
        int[] others = Block.without(list.sample.rows, block.rows.lines(), block.columns.levels());
        return Arrays.stream(others)
                .anyMatch(row -> grid.kind(row, list.numbers[0]).isNumber()
                        && ends(list, row).stream()
                                .allMatch(name -> Arrays.stream(list.sample.rows)
                                        .anyMatch(other -> other != row
                                                && ends(list, other).contains(name))));
    }

    private List<String> ends(EdgeColumns list, int row) {
        return List.of(grid.name(row, list.tail), grid.name(row, list.head));
    }

    /**
     * Decides a grid that can be read both as a matrix and as a list. The user is asked only if the rows make a likely
     * graph, with different arcs, no loop, and vertices numbered without gaps.
     */
    private boolean prefersMatrix(Block block, EdgeColumns list) {
        if (list.declared) {
            block.warnings.add("the headings are those of an edge list, but some ends are fractions or negative;"
                    + " the table was read as a matrix, and --format edges reads it as arcs");
            return true;
        }
        Set<List<String>> arcs = new HashSet<>();
        for (int row : list.sample.rows) {
            List<String> arc = ends(list, row);
            boolean weighted =
                    list.numbers.length == 1 && grid.kind(row, list.numbers[0]).isNumber();
            if (!weighted
                    || !arc.stream().allMatch(Labels::isDigits)
                    || arc.get(0).equals(arc.get(1))
                    || !arcs.add(arc)) {
                return true;
            }
        }
        if (block.size() < 3 || context.settings().kind() == Problem.Kind.MATRIX) {
            return block.size() >= 3;
        }
        String cause = "the three columns may be a matrix, or arcs with a tail, a head and a weight";
        List<String> vertices =
                arcs.stream().flatMap(List::stream).distinct().sorted().toList();
        if (vertices.size() > arcs.size() + 1 || !Labels.countUp(vertices)) {
            block.warnings.add(cause + "; they were read as a matrix, and --format edges reads them as arcs");
            return true;
        }
        throw new Ambiguity(cause, ReadOption.FORMAT, List.of(TABLE, EDGES));
    }
}
