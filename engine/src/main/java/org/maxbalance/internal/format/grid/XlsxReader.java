package org.maxbalance.internal.format.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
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
import org.maxbalance.internal.format.core.Source;

/** Picks a workbook's sheet and puts its cells in a grid. A formula counts by the result that was saved with it. */
public final class XlsxReader {
    public static final String REMEDY = "open it in a spreadsheet and save it again as .xlsx or .csv";

    /** A sheet with fewer numbers is a cover or notes. */
    private static final int LEAST_NUMBERS = 3;

    /** Follows a formula in the text of a cell that lacks its value. */
    static final String UNSAVED = " (no saved result)";

    /** The built-in formats that show a day. Those that show only a time are left out, since durations are numbers. */
    private static final Pattern DATE_FORMATS = Pattern.compile("1[4-7]|2[27-9]|3[0146]|5[0-8]");

    /** What a format shows literally, its colours and locales, and the words for a plain number and for the half of the day. */
    private static final Pattern NO_FIELDS =
            Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+]|General|Standard|AM/PM");

    private final WorkbookParts parts;
    private final ReadContext context;
    private final boolean from1904;
    private final Map<String, Boolean> showsDate = new HashMap<>();

    private XlsxReader(WorkbookParts parts, boolean from1904, ReadContext context) {
        this.parts = parts;
        this.from1904 = from1904;
        this.context = context;
    }

    /** A sheet's name and cells. */
    public record Content(String name, Grid grid, Declaration declaration) {}

    public static Content read(Source source, ReadContext context) throws IOException {
        WorkbookParts parts = WorkbookParts.check(source, context);
        Path file = parts.file(source);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            XlsxReader reader = new XlsxReader(parts, workbook.isDate1904(), context);
            List<Sheet> sheets = workbook.getSheets().toList();
            Sheet sheet = reader.choose(sheets);
            if (sheets.size() > 1) {
                context.leaveOut("other sheets");
            }

            Grid grid = new Grid(context, '\0');
            try (Stream<Row> rows = sheet.openStream()) {
                int number = 0;
                for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
                    context.checkCancelled();
                    Row row = next.next();
                    number = Math.max(number + 1, row.getRowNum());
                    reader.addRow(row, number, grid);
                    if (row.stream().anyMatch(cell -> cell != null && cell.getFormula() != null)) {
                        context.leaveOut("formulas");
                    }
                }
            }
            return new Content(
                    sheet.getName(), grid, new Declaration(Declaration.Shape.UNKNOWN, parts.declaredKind(), List.of()));
        } catch (IOException | RuntimeException failure) {
            throw context.damage(failure, "workbook", REMEDY);
        }
    }

    private Sheet choose(List<Sheet> sheets) throws IOException {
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
        List<Sheet> candidates = sheets.size() == 1 ? sheets : candidates(sheets);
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
    private List<Sheet> candidates(List<Sheet> sheets) throws IOException {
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

    private void addRow(Row row, int number, Grid grid) {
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

    private CellKind kind(Cell cell) {
        if (cell.getType() == CellType.ERROR || isUnsaved(cell)) {
            return CellKind.MISSING;
        }
        if (isDate(cell)) {
            return CellKind.TEXT;
        }
        return cell.getValue() instanceof Number || cell.getValue() instanceof Boolean
                ? CellKind.STORED
                : CellNumbers.classify(text(cell));
    }

    private String text(Cell cell) {
        if (isUnsaved(cell)) {
            return "=" + cell.getFormula() + UNSAVED;
        }
        if (isDate(cell)) {
            LocalDate start = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return start.plusDays(((Number) cell.getValue()).intValue()).toString();
        }
        return Labels.trimmed(Objects.requireNonNullElse(cell.getRawValue(), ""));
    }

    /** A formula that was never computed has no value, an empty one, or the zero that its writer gives every formula. */
    private boolean isUnsaved(Cell cell) {
        return cell.getFormula() != null && (cell.getRawValue() == null || parts.lacksResults());
    }

    private boolean isDate(Cell cell) {
        if (!(cell.getValue() instanceof Number) || cell.getDataFormatId() == null) {
            return false;
        }
        String id = cell.getDataFormatId().toString();
        return showsDate.computeIfAbsent(id, key -> {
            String fields = NO_FIELDS
                    .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                    .replaceAll("");
            return DATE_FORMATS.matcher(id).matches() || fields.matches("(?is)[^0#?]*([dy]|mmm)[^#?]*");
        });
    }
}
