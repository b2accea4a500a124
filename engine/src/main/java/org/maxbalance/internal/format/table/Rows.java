package org.maxbalance.internal.format.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Slices;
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
    private final List<String> headings;

    /** Whether a table's rows start with their names. */
    private final boolean labelled;

    Rows(Problem problem, FileStyle style, boolean arcs) {
        this.problem = problem;
        this.arcs = arcs;
        boolean sameLayout = style.tabular() && arcs == (style.layout() == FileStyle.Layout.EDGES);
        boolean named = !problem.names().isEmpty();
        if (arcs) {
            boolean graph = problem.kind() == Problem.Kind.GRAPH;
            headings = sameLayout
                    ? style.headings()
                    : graph ? List.of("from", "to", "weight") : List.of("row", "column", "value");
        } else if (!named) {
            headings = List.of();
        } else if (sameLayout && (style.headings().isEmpty() || style.headings().size() >= problem.size())) {
            headings = style.headings();
        } else {
            headings = Stream.concat(Stream.of(""), problem.names().stream()).toList();
        }
        labelled = !arcs && named && headings.size() != problem.size();
    }

    /** Whether the natural layout is an edge list. */
    static boolean listsArcs(Problem problem, FileStyle style) {
        return switch (style.layout()) {
            case EDGES -> true;
            case FULL -> false;
            case SPARSE -> problem.kind() == Problem.Kind.GRAPH || problem.size() >= WIDEST_SHEET;
        };
    }

    void check(String extension) {
        if (!arcs) {
            Slices.requireFitsFull(problem, extension);
        }
    }

    int count() {
        return (headings.isEmpty() ? 0 : 1) + (arcs ? problem.entryCount() : problem.size());
    }

    int width() {
        return arcs ? 3 : problem.size() + (labelled ? 1 : 0);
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

    private void printArc(int entry, Cells cells) {
        cells.name(0, problem.label(problem.row(entry)));
        cells.name(1, problem.label(problem.column(entry)));
        printValue(2, problem.value(entry), problem.imaginary(entry), cells);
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
