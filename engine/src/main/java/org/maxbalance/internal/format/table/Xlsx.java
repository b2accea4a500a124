package org.maxbalance.internal.format.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.grid.WorkbookParts;
import org.maxbalance.internal.format.grid.XlsxReader;
import org.maxbalance.internal.format.layout.LayoutDetector;
import org.maxbalance.internal.format.layout.Table;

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
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        return Zip.isZip(source)
                && Zip.members(source, context).keySet().stream()
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).matches("xl[/\\\\]workbook\\d*\\.xml"));
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {

        XlsxReader.Content sheet = XlsxReader.read(source, context);
        Table table = LayoutDetector.read(sheet.grid(), sheet.declaration(), context);
        return context.result(
                table.problem(),
                new FileStyle(
                        name(), name(), table.layout(), sheet.name(), ',', false, false, table.headings(), true, true));
    }

    private static Rows rows(Problem problem, FileStyle style) {
        return new Rows(problem, style, Rows.listsArcs(problem, style));
    }

    @Override
    public void check(Problem problem, FileStyle style, String extension) {
        Rows rows = rows(problem, style);
        if (rows.count() > MOST_ROWS
                || rows.width() > Rows.WIDEST_SHEET
                || (long) rows.count() * rows.width() > MOST_CELLS) {
            throw new BadInputException(
                    rows.count() + " rows of " + rows.width() + " cells are too many for a sheet; write .csv or .mtx");
        }
        rows.check(extension);
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        Rows rows = rows(problem, style);
        String sheet = style.format().equals(name()) && !style.title().isEmpty() ? style.title() : "Balanced";
        XlsxWriter.write(
                rows,
                sheet,
                style.selfDescribing() && !rows.showsKind() ? WorkbookParts.keyword(problem.kind()) : "",
                out);
    }
}
