package org.maxbalance.internal.format.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.base.Form;
import org.maxbalance.internal.format.base.Format;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Source;

/** Excel workbooks. One sheet is read, as a table or an edge list, and one is written. */
public final class Xlsx implements Format.Writable {
    private static final int MOST_ROWS = 1_048_576;

    /** Past this a sheet's XML would need the kind of zip archive that Excel refuses. */
    private static final long MOST_CELLS = 50_000_000;

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public List<String> extensions() {
        return List.of("xlsx");
    }

    @Override
    public boolean recognizes(Source source, Reading reading) throws IOException {
        return Zip.isZip(source)
                && Zip.members(source, reading).keySet().stream()
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).matches("xl[/\\\\]workbook\\d*\\.xml"));
    }

    @Override
    public Problem read(Source source, Reading reading) throws IOException {
        WorkbookParts.check(source, reading);
        return Tables.read(XlsxReader.read(source.file(reading), reading), Tables.Hint.NONE, reading);
    }

    private static Rows rows(Problem problem, Form form) {
        return new Rows(problem, form, Rows.listsArcs(problem, form));
    }

    @Override
    public void check(Problem problem, Form form, String extension) {
        Rows rows = rows(problem, form);
        if (rows.count() > MOST_ROWS
                || rows.width() > Rows.WIDEST_SHEET
                || (long) rows.count() * rows.width() > MOST_CELLS) {
            throw new BadInputException(
                    rows.count() + " rows of " + rows.width() + " cells are too many for a sheet; write .csv or .mtx");
        }
        rows.check(extension);
    }

    @Override
    public void write(Problem problem, Form form, String extension, OutputStream out) throws IOException {
        XlsxWriter.write(
                rows(problem, form),
                form.format.equals(name()) && !form.title.isEmpty() ? form.title : "Balanced",
                out);
    }
}
