package org.maxbalance.server.task;

import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.v1.FileCell;
import org.maxbalance.v1.FilePart;
import org.maxbalance.v1.FirstEntry;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Kind;

/** Describes a file that was read. The description has a bounded size, whatever the file's. */
public final class Inspections {
    private static final int SHOWN = 12;
    private static final int LONGEST_NAME = 60;

    private Inspections() {}

    /** How a file was understood. */
    public static Inspection of(ProblemFile file) {
        Problem problem = file.problem();
        Inspection.Builder inspection = Inspection.newBuilder()
                .setFormat(file.format())
                .setKind(problem.kind() == Problem.Kind.GRAPH ? Kind.KIND_GRAPH : Kind.KIND_MATRIX)
                .setVertices(problem.size())
                .setEntries(problem.entryCount())
                .addAllNotes(file.notes())
                .addAllWarnings(file.warnings())
                .addAllLeftOut(file.leftOut());
        file.parts()
                .forEach(part -> inspection.addParts(FilePart.newBuilder()
                        .setRole(part.role())
                        .setPlace(part.place())
                        .setCells(part.cells())
                        .setFirst(part.first())));
        file.firstCells()
                .forEach(cell -> inspection.addFirstCells(FileCell.newBuilder()
                        .setRow(cell.row())
                        .setColumn(cell.column())
                        .setRole(cell.role())
                        .setText(cell.text())));
        problem.names().stream().limit(SHOWN).map(Inspections::shortened).forEach(inspection::addFirstNames);
        for (int entry = 0; entry < Math.min(SHOWN, problem.entryCount()); entry++) {
            inspection.addFirstEntries(entry(problem, entry));
        }
        return inspection.build();
    }

    private static FirstEntry.Builder entry(Problem problem, int entry) {
        FirstEntry.Builder shown = FirstEntry.newBuilder()
                .setTail(shortened(problem.label(problem.row(entry))))
                .setHead(shortened(problem.label(problem.column(entry))))
                .setValue(problem.value(entry));
        if (problem.isComplex()) {
            shown.setImaginary(problem.imaginary(entry));
        } else if (problem.hasTransitTimes()) {
            shown.setTransitTime(problem.transitTime(entry));
        }
        return shown;
    }

    private static String shortened(String name) {
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
    }
}
