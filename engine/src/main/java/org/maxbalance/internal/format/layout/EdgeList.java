package org.maxbalance.internal.format.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.ReadReport;
import org.maxbalance.internal.format.core.Transits;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellValues;
import org.maxbalance.internal.format.grid.Declaration;
import org.maxbalance.internal.format.grid.DelimitedReader;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;
import org.maxbalance.internal.problem.Phrases;

/** Reads the arcs of a list, one a row. Titles above and notes below are left out, but no row that names a vertex. */
final class EdgeList {
    /** The most numbered vertices that a long list looks up in an array. */
    private static final int MOST_INDEXED = 1 << 24;

    private final Grid grid;
    private final EdgeColumns list;
    private final ArcValues values;
    private final int weights;
    private final Transits transits;
    private final boolean undirected;
    private final boolean named;

    /** Whether a tail is written only on the first of its rows, as in a pivot table or merged cells. */
    private final boolean grouped;

    private final Problem.Kind kind;
    private final ReadContext context;
    private @Nullable PlainArcLines plain;

    /** The line of the last row before the plain lines. */
    private long lastOfHead;

    EdgeList(EdgeColumns list, Declaration declaration, ReadContext context) {
        if (list.question != null) {
            throw list.question;
        }
        this.grid = list.grid;
        this.list = list;
        this.context = context;
        context.use(ReadOption.FROM);
        context.use(ReadOption.TO);
        boolean entries = Headings.areRowAndColumn(list.headings.get(list.tail), list.headings.get(list.head));
        kind = context.kind(
                Objects.requireNonNullElse(declaration.kind(), entries ? Problem.Kind.MATRIX : Problem.Kind.GRAPH));
        values = ArcValues.of(list, kind, context);
        weights = values.weights();
        transits = new Transits(context);
        named = list.isNamed();
        grouped = list.sample.isWrittenOncePerGroup(list.tail);
        list.warnings.addAll(
                grouped ? List.of("many rows have no tail, and were given the one above them") : List.of());
        undirected = !context.use(ReadOption.UNDIRECTED).isEmpty()
                || declaration.shape() == Declaration.Shape.UNDIRECTED_EDGES;
    }

    /** Reads a list of which the grid holds only the head so far. */
    Table read(DelimitedReader text) throws IOException {
        Vertices vertices = new Vertices(Math.min(MOST_INDEXED, context.limits().maxHeapBytes() / 64), context);
        int[] head = grid.filledRows();
        int model = head[head.length - 1];
        if (isArc(model)
                && !grouped
                && grid.length(model) == grid.length(list.sample.rows[1])
                && grid.length(model) > Math.max(weights, Math.max(values.transits(), values.directions()))
                && grid.delimiter() < 0x80) {
            lastOfHead = grid.line(model);
            plain = new PlainArcLines(
                    list,
                    values,
                    model,
                    undirected || values.isUndirected(list, model),
                    vertices,
                    text.cursor(),
                    context);
            plain.read();
            text.resume();
        }
        text.readRest();
        return read(vertices);
    }

    Table read() {
        return read(new Vertices(4L * grid.rows(), context));
    }

    private Table read(Vertices vertices) {
        int[] below = Arrays.stream(grid.filledRows())
                .filter(row -> row > list.lastHeader && !isRule(row) && !repeatsHeadings(row) && !isTotal(row))
                .toArray();
        int first = 0;
        int end = below.length;
        while (first < end && !isArc(below[first])) {
            first++;
        }
        while (end > first && !isArc(below[end - 1])) {
            end--;
        }
        if (first == end) {
            throw weights < 0
                    ? new BadInputException("no row holds an arc: a tail, a head and a weight")
                    : incomplete(list.sample.rows[0]);
        }
        long count = end - first + (plain == null ? 0 : plain.count());
        boolean counted = list.header < 0
                && context.option(ReadOption.HEADER).isEmpty()
                && CountLines.isCountLine(grid, below[first], count - 1, Arrays.copyOfRange(below, first + 1, end));
        if (counted) {
            list.warnings.add(grid.place(below[first])
                    + " was read as the numbers of vertices and arcs; if it is an arc, use --header no");
        }
        int[] rows = Arrays.copyOfRange(below, counted ? first + 1 : first, end);
        count -= counted ? 1 : 0;
        context.limits().checkSize(0, count);
        context.limits().hold((long) values.bytesForARow() * rows.length);
        CellValues cells = new CellValues(grid, rows, values.numbers(), context);
        List<Arcs> arcs = new ArrayList<>(plain == null ? List.of() : plain.arcs());
        arcs.add(
                0,
                arcs(
                        Arrays.stream(rows)
                                .filter(row -> grid.line(row) <= lastOfHead)
                                .toArray(),
                        cells,
                        vertices));
        arcs.add(arcs(
                Arrays.stream(rows).filter(row -> grid.line(row) > lastOfHead).toArray(), cells, vertices));
        if (list.headerMayBeArc && !list.declared) {
            if (vertices.knows(list.headings.get(list.tail)) || vertices.knows(list.headings.get(list.head))) {
                list.dropHeader();
                return read(vertices);
            }
            list.warnings.add(grid.place(list.header) + " was read as headings; if it is an arc, use --header no");
        }
        arcs.forEach(some -> vertices.meet(some.ends()));
        long lines = count;
        int[] counts = Arrays.stream(below, 0, counted ? first + 1 : first)
                .filter(row -> CountLines.gives(grid, row, lines) || CountLines.gives(grid, row, vertices.size()))
                .toArray();
        for (int row : Block.without(below, rows, counts)) {
            if (isBrokenArc(row, vertices)) {
                throw incomplete(row);
            }
        }
        requireOneArcARow(below, rows, vertices);
        Problem problem = build(arcs, vertices, cells.count(CellKind.COMPLEX) > 0, count);
        describe(rows, counts, arcs, cells);
        return new Table(withoutTotals(problem), FileStyle.Layout.EDGES, values.headings(list), cells.decimalComma());
    }

    private boolean hasEnds(int row) {
        return (grouped || grid.kind(row, list.tail) != CellKind.EMPTY) && grid.kind(row, list.head) != CellKind.EMPTY;
    }

    private boolean isArc(int row) {
        boolean proseAmongNumbers = !named
                && grid.kind(row, list.tail) == CellKind.TEXT
                && grid.width(row) != grid.width(list.sample.rows[0]);
        return hasEnds(row)
                && (weights < 0 || grid.kind(row, weights).isValue() || grid.kind(row, weights) == CellKind.DASH)
                && !proseAmongNumbers;
    }

    private boolean isRule(int row) {
        return grid.kind(row, list.tail) == CellKind.DASH && grid.find(row, cell -> !cell.isBlank()) < 0;
    }

    /** Whether a row repeats the headings, as it does where files were joined end to end. */
    private boolean repeatsHeadings(int row) {
        return list.header >= 0
                && grid.kind(row, list.tail) == CellKind.TEXT
                && IntStream.range(0, grid.width(list.header))
                        .allMatch(column -> grid.text(row, column).equals(grid.text(list.header, column)));
    }

    /** Whether a row is called a total or a subtotal, and has a dash or no other name for its head. */
    private boolean isTotal(int row) {
        return Labels.isTotal(grid.name(row, list.tail))
                && grid.kind(row, list.head).isBlank();
    }

    /** Whether a row beside the list is no title or note, but an arc that lacks something. */
    private boolean isBrokenArc(int row, Vertices vertices) {
        String tail = grid.name(row, list.tail);
        int usual = grid.width(list.sample.rows[0]);
        if (grid.delimiter() == ' ' && grid.width(row) > usual) {
            return false;
        }
        if (vertices.allDigits()) {
            return Labels.isDigits(tail) && (grid.kind(row, list.head) != CellKind.EMPTY || row > list.sample.rows[0]);
        }
        boolean shapedLikeAnArc =
                hasEnds(row) && grid.length(row) >= usual && !tail.contains(":") && !Labels.isTotal(tail);
        return shapedLikeAnArc || vertices.contains(tail) || vertices.contains(grid.name(row, list.head));
    }

    /**
     * Refuses a list without headings whose rows have extra words, if those suggest that a row is not simply one arc.
     */
    private void requireOneArcARow(int[] below, int[] rows, Vertices vertices) {
        int above = Arrays.stream(below).filter(row -> row < rows[0]).max().orElse(-1);
        List<String> words = IntStream.range(0, grid.width(above))
                .mapToObj(column -> grid.text(above, column))
                .toList();
        if (list.declared || list.header >= 0) {
            return;
        }
        if (grid.delimiter() == ' '
                && words.size() < list.sample.width
                && !Headings.ends(words).isEmpty()) {
            throw grid.ragged(rows[0], above);
        }
        for (int row : weights < 0 ? rows : new int[0]) {
            if (vertices.contains(grid.name(row, list.head + 1))
                    && !grid.name(row, list.head + 1).equals(grid.name(row, list.head))) {
                throw new BadInputException(grid.place(row)
                        + " names more than two vertices, as an adjacency list does; write one arc on each line");
            }
        }
    }

    private Arcs arcs(int[] rows, CellValues cells, Vertices vertices) {
        int model = list.header >= 0 && grid.length(list.header) > weights ? list.header : list.sample.rows[0];
        int[] ends = new int[2 * rows.length];
        double[] reals = new double[rows.length];
        double[] imaginary = new double[cells.count(CellKind.COMPLEX) > 0 ? rows.length : 0];
        double[] times = new double[values.transits() < 0 ? 0 : rows.length];
        BitSet bothWays = new BitSet();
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
            ends[2 * arc] = arc > 0 && grid.kind(row, list.tail) == CellKind.EMPTY
                    ? ends[2 * arc - 2]
                    : vertices.key(grid.name(row, list.tail));
            ends[2 * arc + 1] = vertices.key(grid.name(row, list.head));
            reals[arc] = weight(row, cells, ends[2 * arc] == ends[2 * arc + 1]);
            bothWays.set(arc, undirected || values.isUndirected(list, row));
            if (imaginary.length > 0) {
                imaginary[arc] = cells.imaginary(row, weights);
            }
            if (values.transits() >= 0 && !Double.isNaN(reals[arc])) {
                times[arc] = grid.value(row, values.transits(), cells.decimalComma());
                transits.check(times[arc], grid.line(row), () -> grid.place(row, values.transits()));
            }
        }
        int absent = (int) Arrays.stream(reals).filter(Double::isNaN).count();
        return new Arcs(ends, reals, imaginary, times, bothWays, absent);
    }

    /**
     * A row's weight, or NaN if the row is no arc. In a matrix a dash is zero, and in a graph a dash or an infinity is
     * no arc. A loop's cell may also be empty or N/A.
     */
    private double weight(int row, CellValues cells, boolean loop) {
        CellKind cell = grid.kind(row, weights);
        boolean none = cell == CellKind.DASH
                || (loop
                        && (cell == CellKind.EMPTY
                                || (cell == CellKind.MISSING
                                        && !grid.text(row, weights).startsWith("="))));
        if (weights < 0) {
            return 1;
        }
        if (kind == Problem.Kind.MATRIX) {
            return none || cell == CellKind.EMPTY ? 0 : cells.real(row, weights, false);
        }
        return none || cell == CellKind.INFINITE ? Double.NaN : cells.real(row, weights, false);
    }

    private BadInputException incomplete(int row) {
        int column = grid.kind(row, list.tail) == CellKind.EMPTY
                ? list.tail
                : hasEnds(row) && weights >= 0 ? weights : list.head;
        String found = grid.kind(row, column) == CellKind.EMPTY
                ? "is empty"
                : "holds " + Messages.quoted(grid.text(row, column));
        return new BadInputException(grid.place(row, column) + " " + found + ", but an arc needs a tail, a head"
                + (weights >= 0 ? " and a number as its weight" : "") + "; complete or remove the row");
    }

    private Problem build(List<Arcs> arcs, Vertices vertices, boolean complex, long rows) {
        vertices.order(kind == Problem.Kind.MATRIX, rows);
        long entries = arcs.stream().mapToLong(Arcs::entries).sum();
        transits.reserve(values.transits() < 0 ? 0 : entries);
        Problem.Builder builder = context.start(kind, vertices.size(), entries, false, complex);
        for (Arcs some : arcs) {
            context.checkCancelled();
            some.addTo(builder, vertices, complex, transits);
        }
        Problem problem = builder.names(vertices.names()).build();
        return values.transits() < 0 ? problem : transits.attachTo(problem);
    }

    /**
     * Drops the arcs of a vertex that is the total of the others, with a warning. With {@code --from}, {@code --to} or
     * transit times, every row is kept.
     */
    private Problem withoutTotals(Problem problem) {
        boolean literal = weights < 0
                || values.transits() >= 0
                || problem.isComplex()
                || problem.names().isEmpty()
                || !(context.option(ReadOption.FROM) + context.option(ReadOption.TO)).isEmpty();
        int total = literal ? -1 : ListTotals.find(problem);
        if (total < 0) {
            (literal ? Optional.<String>empty() : ListTotals.doubt(problem)).ifPresent(context::warn);
            return problem;
        }
        context.limits().hold((long) Arcs.BYTES_EACH * problem.entryCount());
        context.warn("the arcs to and from " + Messages.quoted(problem.label(total))
                + " are sums of the others, and were left out as totals; with --from they are kept");
        context.leaveOut("other cells");
        return withoutTotals(ListTotals.without(problem, total));
    }

    private void describe(int[] rows, int[] countLines, List<Arcs> arcs, CellValues cells) {
        long count = arcs.stream().mapToLong(Arcs::size).sum();
        long edges =
                arcs.stream().mapToLong(some -> some.undirected().cardinality()).sum();
        long absent = arcs.stream().mapToLong(Arcs::absent).sum();
        double sum = arcs.stream().mapToDouble(Arcs::sum).sum();
        int[] totals = Arrays.stream(Block.without(grid.filledRows(), rows))
                .filter(row ->
                        isTotal(row) && new SumEvidence(true).agrees(grid.likelyValue(row, weights), sum, rows.length))
                .toArray();
        grid.restrict(Range.ALL);
        CellRoles roles = new CellRoles(Axis.of(grid, true, rows, list.tail));
        roles.addCells(plain == null ? new long[0] : plain.cells());
        roles.columns(ReadReport.Role.TAILS, list.tail);
        roles.columns(ReadReport.Role.HEADS, list.head);
        roles.columns(ReadReport.Role.WEIGHTS, weights);
        roles.columns(ReadReport.Role.TRANSITS, values.transits());
        roles.columns(ReadReport.Role.DIRECTIONS, values.directions());
        roles.rows(ReadReport.Role.HEADINGS, list.header);
        roles.rows(ReadReport.Role.NOTES, countLines);
        roles.rows(ReadReport.Role.TOTALS, totals);
        list.warnings.forEach(context::warn);
        ListDoubts.of(
                        list,
                        values,
                        undirected,
                        !context.option(Choices.weightOption(context)).isEmpty())
                .forEach(context::warn);
        boolean chosen = !context.option(ReadOption.RANGE).isEmpty();
        String leftOut = roles.close(
                list.lastHeader,
                Axis.of(grid, false, new int[0], list.header),
                true,
                chosen ? "" : "they are no arcs",
                context);
        if (values.directions() >= 0) {
            context.leaveOut("other cells");
        }
        context.note("read " + Phrases.count(count, "row", "rows") + " as "
                + (edges == count
                        ? "edges, each an arc both ways,"
                        : kind == Problem.Kind.MATRIX && context.settings().kind() == null
                                ? "the entries of a matrix"
                                : "arcs")
                + values.describe(list)
                + cells.spelling()
                + (edges == 0 || edges == count ? "" : "; " + edges + " undirected, each an arc both ways")
                + (absent == 0 ? "" : "; " + absent + " with a dash, an infinity or N/A read as no arc") + leftOut);
    }
}
