package org.maxbalance.server.cli;

import static org.maxbalance.server.cli.Figures.count;
import static org.maxbalance.server.cli.Report.headed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.maxbalance.io.TextFields;
import org.maxbalance.v1.FileCell;
import org.maxbalance.v1.FilePart;
import org.maxbalance.v1.FirstEntry;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Kind;

/** An inspection for people: what was read, what each part of the file was taken for, and the first rows. */
final class InspectionReport {
    /** The preview is cut to this many columns, each of a limited width, so that it fits a terminal. */
    private static final int SHOWN_COLUMNS = 8;

    private static final int WIDEST_CELL = 14;
    private static final List<String> LEFT_OUT = List.of("totals", "notes", "unused");

    private InspectionReport() {}

    static String of(String inputName, Inspection inspection) {
        int size = inspection.getVertices();
        StringBuilder text = new StringBuilder(inputName + ": ")
                .append(
                        inspection.getKind() == Kind.KIND_MATRIX
                                ? size + " x " + size + " matrix, " + count(inspection.getEntries(), "entry", "entries")
                                : "graph, " + count(size, "vertex", "vertices") + ", "
                                        + count(inspection.getEntries(), "arc", "arcs"))
                .append('\n')
                .append(headed("Format", inspection.getFormat()));
        inspection.getNotesList().forEach(note -> text.append(headed("Read", note)));
        for (FilePart part : inspection.getPartsList()) {
            String role = part.getRole().substring(0, 1).toUpperCase(Locale.ROOT)
                    + part.getRole().substring(1);
            text.append(headed(
                    role,
                    part.getPlace() + ": " + count(part.getCells(), "cell", "cells") + ", first '" + part.getFirst()
                            + "'"));
        }
        if (inspection.getFirstNamesCount() > 0) {
            String more = inspection.getFirstNamesCount() < size ? ", ..." : "";
            text.append(headed("Vertices", String.join(", ", inspection.getFirstNamesList()) + more));
        }
        if (inspection.getLeftOutCount() > 0) {
            text.append(headed("A result lacks", String.join(", ", inspection.getLeftOutList())));
        }
        if (inspection.getFirstCellsCount() > 0) {
            text.append("\nFirst rows; cells in brackets were left out\n").append(aligned(cells(inspection)));
        } else if (inspection.getFirstEntriesCount() > 0) {
            text.append('\n').append(aligned(entries(inspection)));
        }
        return text.toString();
    }

    /** The cells under their columns' letters, each row led by its number. */
    private static List<List<String>> cells(Inspection inspection) {
        Map<Integer, List<String>> rows = new TreeMap<>();
        List<String> letters = new ArrayList<>(List.of(""));
        rows.put(0, letters);
        for (FileCell cell : inspection.getFirstCellsList()) {
            List<String> row =
                    rows.computeIfAbsent(cell.getRow(), number -> new ArrayList<>(List.of(number.toString())));
            if (cell.getColumn() <= SHOWN_COLUMNS) {
                while (letters.size() <= cell.getColumn()) {
                    letters.add(Character.toString('A' + letters.size() - 1));
                }
                while (row.size() < cell.getColumn()) {
                    row.add("");
                }
                String shown = shortened(cell.getText());
                row.add(LEFT_OUT.contains(cell.getRole()) ? "[" + shown + "]" : shown);
            }
        }
        return List.copyOf(rows.values());
    }

    private static List<List<String>> entries(Inspection inspection) {
        boolean matrix = inspection.getKind() == Kind.KIND_MATRIX;
        FirstEntry first = inspection.getFirstEntries(0);
        String fourth = first.hasImaginary() ? "imaginary" : first.hasTransitTime() ? "transit" : "";
        List<List<String>> rows = new ArrayList<>();
        rows.add(matrix ? List.of("row", "column", "value", fourth) : List.of("from", "to", "weight", fourth));
        for (FirstEntry entry : inspection.getFirstEntriesList()) {
            double more = entry.hasImaginary() ? entry.getImaginary() : entry.getTransitTime();
            rows.add(List.of(
                    entry.getTail(),
                    entry.getHead(),
                    TextFields.number(entry.getValue()),
                    fourth.isEmpty() ? "" : TextFields.number(more)));
        }
        return rows;
    }

    private static String shortened(String text) {
        return text.length() > WIDEST_CELL ? text.substring(0, WIDEST_CELL - 3) + "..." : text;
    }

    private static String aligned(List<List<String>> rows) {
        int[] widths = new int[SHOWN_COLUMNS + 1];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column).replace('\n', ' ');
                line.append(cell).append(" ".repeat(widths[column] - cell.length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
