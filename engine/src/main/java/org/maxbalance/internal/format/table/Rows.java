package org.maxbalance.internal.format.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Slices;
import org.maxbalance.internal.format.core.Transits;
import org.maxbalance.internal.format.layout.Headings;
import org.maxbalance.internal.format.text.Numerals;

/** A problem as the rows of a table or an edge list, with the headings that its input had. */
final class Rows {
    /** The columns of a sheet. A sparse matrix that is wider is written as a list. */
    static final int WIDEST_SHEET = 16_384;

    /** Takes the cells of one row, from left to right. */
    interface Cells {
        void name(int column, String name);

        void number(int column, double value);

        /** A complex number or an infinity, which only text can hold. */
        void spelled(int column, String value);
    }

    /** Gives a row's cells. It may be called from two threads at once. */
    interface Printer {
        void print(int row, Cells cells);
    }

    private final Problem problem;
    private final boolean arcs;
    private final boolean timed;
    private final List<String> headings;

    /** Whether a table's rows start with their names. */
    private final boolean labelled;

    /** The lines of a list, or null if they are just its entries. The complement of a vertex stands for its empty loop. */
    private final int @Nullable [] lines;

    Rows(Problem problem, FileStyle style, boolean arcs) {
        this.problem = problem;
        this.arcs = arcs;
        timed = arcs && Transits.areWritten(problem, style);
        boolean sameLayout = style.tabular() && arcs == (style.layout() == FileStyle.Layout.EDGES);
        boolean named = !problem.names().isEmpty();
        if (arcs) {
            boolean graph = problem.kind() == Problem.Kind.GRAPH;
            List<String> own = sameLayout
                    ? style.headings()
                    : graph ? List.of("from", "to", "weight") : List.of("row", "column", "value");
            headings = Stream.concat(own.stream(), Stream.of(Transits.NAME))
                    .limit(own.isEmpty() ? 0 : listWidth())
                    .toList();
        } else if (!named) {
            headings = List.of();
        } else if (sameLayout && (style.headings().isEmpty() || style.headings().size() >= problem.size())) {
            headings = style.headings();
        } else {
            headings = Stream.concat(Stream.of(""), problem.names().stream()).toList();
        }
        labelled = !arcs && named && headings.size() != problem.size();
        lines = arcs && style.selfDescribing() ? linesWithEveryVertex(problem, sameLayout) : null;
    }

    /**
     * A list has only the vertices that it names, in the order in which it does. So a vertex without arcs gets an empty
     * loop, and a matrix whose names would come in another order lists its diagonal first.
     */
    private static int @Nullable [] linesWithEveryVertex(Problem problem, boolean wasList) {
        BitSet named = new BitSet();
        boolean inOrder = true;
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            inOrder &= problem.row(entry) <= named.length();
            named.set(problem.row(entry));
            inOrder &= problem.column(entry) <= named.length();
            named.set(problem.column(entry));
        }
        boolean matrix = problem.kind() == Problem.Kind.MATRIX;
        IntStream entries = IntStream.range(0, problem.entryCount());
        if (wasList && matrix) {
            return null;
        }
        if (inOrder || !matrix || problem.names().isEmpty()) {
            IntStream missing = IntStream.range(0, problem.size()).filter(vertex -> !named.get(vertex));
            return named.cardinality() == problem.size()
                    ? null
                    : IntStream.concat(entries, missing.map(vertex -> ~vertex)).toArray();
        }
        int[] diagonal =
                IntStream.range(0, problem.size()).map(vertex -> ~vertex).toArray();
        int[] others = entries.filter(entry -> problem.row(entry) != problem.column(entry))
                .toArray();
        for (int entry = problem.entryCount() - 1; entry >= 0; entry--) {
            if (problem.row(entry) == problem.column(entry)) {
                diagonal[problem.row(entry)] = entry;
            }
        }
        return IntStream.concat(Arrays.stream(diagonal), Arrays.stream(others)).toArray();
    }

    /** Whether the rows are read back as the kind that their problem has. */
    boolean showsKind() {
        boolean entries = !arcs || (!headings.isEmpty() && Headings.areRowAndColumn(headings.get(0), headings.get(1)));
        return entries == (problem.kind() == Problem.Kind.MATRIX);
    }

    /** Whether the natural layout is an edge list. */
    static boolean listsArcs(Problem problem, FileStyle style) {
        return switch (style.layout()) {
            case EDGES -> true;
            case FULL -> style.selfDescribing() && !style.tabular() && problem.kind() == Problem.Kind.GRAPH;
            case SPARSE -> problem.kind() == Problem.Kind.GRAPH || problem.size() >= WIDEST_SHEET;
        };
    }

    void check(String extension) {
        if (!arcs) {
            Slices.requireFitsFull(problem, extension);
        }
    }

    int count() {
        return (headings.isEmpty() ? 0 : 1)
                + (!arcs ? problem.size() : lines == null ? problem.entryCount() : lines.length);
    }

    int width() {
        return arcs ? listWidth() : problem.size() + (labelled ? 1 : 0);
    }

    private int listWidth() {
        return timed ? 4 : 3;
    }

    Printer printer() {
        Printer body = arcs ? this::printArc : tablePrinter();
        return headings.isEmpty()
                ? body
                : (row, cells) -> {
                    if (row > 0) {
                        body.print(row - 1, cells);
                    } else {
                        IntStream.range(0, headings.size()).forEach(column -> cells.name(column, headings.get(column)));
                    }
                };
    }

    private void printArc(int line, Cells cells) {
        int entry = lines == null ? line : lines[line];
        if (entry < 0) {
            cells.name(0, problem.label(~entry));
            cells.name(1, problem.label(~entry));
            printValue(2, problem.kind() == Problem.Kind.GRAPH ? Double.NEGATIVE_INFINITY : 0, 0, cells);
        } else {
            cells.name(0, problem.label(problem.row(entry)));
            cells.name(1, problem.label(problem.column(entry)));
            printValue(2, problem.value(entry), problem.imaginary(entry), cells);
        }
        if (timed) {
            cells.number(3, entry < 0 ? 0 : problem.transitTime(entry));
        }
    }

    private Printer tablePrinter() {
        Slices slices = new Slices(problem, false);
        return (row, cells) -> {
            double[] real = new double[problem.size()];
            double[] imaginary = new double[problem.size()];
            slices.fill(row, real, imaginary);
            if (labelled) {
                cells.name(0, problem.label(row));
            }
            for (int column = 0; column < real.length; column++) {
                printValue(labelled ? column + 1 : column, real[column], imaginary[column], cells);
            }
        };
    }

    private void printValue(int column, double real, double imaginary, Cells cells) {
        if (problem.isComplex()) {
            String signed = Numerals.shortest(imaginary);
            cells.spelled(column, Numerals.shortest(real) + (signed.startsWith("-") ? "" : "+") + signed + "j");
        } else if (Double.isInfinite(real)) {
            cells.spelled(column, "-inf");
        } else {
            cells.number(column, real);
        }
    }
}
