package org.maxbalance.internal.format.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;

/** Picks a workbook's sheet and puts its cells in a grid. A formula counts by the result that was saved with it. */
public final class XlsxReader {
    public static final String REMEDY = "open it in a spreadsheet and save it again as .xlsx or .csv";

    /** A sheet with fewer numbers is a cover or notes. */
    private static final int LEAST_NUMBERS = 3;

    private XlsxReader() {}

    /** A sheet's name and cells. */
    public record Content(String name, Grid grid) {}

    public static Content read(Path file, ReadContext context) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
            List<Sheet> sheets = workbook.getSheets().toList();
            Sheet sheet = choose(sheets, context);
            if (sheets.size() > 1) {
                context.leaveOut("other sheets");
            }

            Grid grid = new Grid(context.limits(), '\0');
            try (Stream<Row> rows = sheet.openStream()) {
                int number = 0;
                for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
                    context.checkCancelled();
                    Row row = next.next();
                    number = Math.max(number + 1, row.getRowNum());
                    addRow(row, number, grid);
                    if (row.stream().anyMatch(cell -> cell != null && cell.getFormula() != null)) {
                        context.leaveOut("formulas");
                    }
                }
            }
            return new Content(sheet.getName(), grid);
        } catch (IOException | RuntimeException failure) {
            throw context.damage(failure, "workbook", REMEDY);
        }
    }

    private static Sheet choose(List<Sheet> sheets, ReadContext context) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String wanted = context.option(ReadOption.SHEET);
        if (!wanted.isEmpty()) {
            context.use(ReadOption.SHEET);
            long number = Labels.isDigits(wanted) && !names.contains(wanted) ? Long.parseLong(wanted) : 0;
            if (number < 1 || number > sheets.size()) {
                return sheets.get(names.indexOf(Choices.named(wanted, names, ReadOption.SHEET, "sheet")));
            }
            context.note("read sheet " + number + ", " + Messages.quoted(names.get((int) number - 1)));
            return sheets.get((int) number - 1);
        }
        List<Sheet> candidates = sheets.size() == 1 ? sheets : candidates(sheets, context);
        if (candidates.size() > 1) {
            throw new Ambiguity(
                    "the workbook has several sheets that may hold the table",
                    ReadOption.SHEET,
                    candidates.stream().map(Sheet::getName).toList());
        }
        if (candidates.isEmpty()) {
            throw new BadInputException("every sheet of the workbook is empty");
        }
        String chosen = candidates.get(0).getName();
        if (sheets.size() > 1) {
            context.note("read the sheet " + Messages.quoted(chosen) + "; left out "
                    + Messages.list(
                            names.stream().filter(name -> !name.equals(chosen)).toList(), 6));
        }
        return candidates.get(0);
    }

    /** The visible sheets that hold numbers, or else all that hold anything. */
    private static List<Sheet> candidates(List<Sheet> sheets, ReadContext context) throws IOException {
        List<Sheet> numeric = new ArrayList<>();
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            int numbers = 0;
            boolean any = false;
            try (Stream<Row> rows = sheet.openStream()) {
                for (Iterator<Row> next = rows.iterator(); numbers < LEAST_NUMBERS && next.hasNext(); ) {
                    context.checkCancelled();
                    for (Cell cell : next.next()) {
                        CellKind kind = cell == null ? CellKind.EMPTY : kind(cell);
                        any |= kind != CellKind.EMPTY;
                        numbers += kind.isValue() ? 1 : 0;
                    }
                }
            }
            if (any) {
                filled.add(sheet);
            }
            if (numbers >= LEAST_NUMBERS && sheet.getVisibility() == SheetVisibility.VISIBLE) {
                numeric.add(sheet);
            }
        }
        return numeric.isEmpty() ? filled : numeric;
    }

    private static void addRow(Row row, int number, Grid grid) {
        grid.startRow(number, number);
        int empties = 0;
        for (Cell cell : row) {
            CellKind kind = cell == null ? CellKind.EMPTY : kind(cell);
            if (kind == CellKind.EMPTY) {
                empties++;
                continue;
            }
            for (; empties > 0; empties--) {
                grid.add("", CellKind.EMPTY);
            }
            grid.add(text(cell), kind);
        }
    }

    private static CellKind kind(Cell cell) {
        if (cell.getValue() instanceof Number || cell.getValue() instanceof Boolean) {
            return CellKind.STORED;
        }
        return cell.getType() == CellType.ERROR || (cell.getRawValue() == null && cell.getFormula() != null)
                ? CellKind.MISSING
                : CellNumbers.classify(text(cell));
    }

    private static String text(Cell cell) {
        String raw = cell.getRawValue();
        return raw != null
                ? Labels.trimmed(raw)
                : cell.getFormula() != null ? "=" + cell.getFormula() + " (no saved result)" : "";
    }
}
