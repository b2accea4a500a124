package org.maxbalance.internal.format.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.text.Numerals;

/** The values of the cells that were picked, under the decimal mark that those cells show. */
public final class CellValues {
    /**
     * Commas are taken to group thousands if this many cells are whole numbers below 1000, as many look like 1,234, and
     * none looks like 1,23.
     */
    private static final int CONVINCING = 8;

    private final Grid grid;
    private final ReadContext context;
    private final Map<CellKind, int[]> firstOfKind = new HashMap<>();
    private final int[] counts = new int[CellKind.values().length];
    private int smallWholeNumbers;
    private final boolean decimalComma;

    public CellValues(Grid grid, int[] rows, int[] columns, ReadContext context) {
        this.grid = grid;
        this.context = context;
        boolean withheld = false;
        for (int row : rows) {
            context.checkCancelled();
            for (int column : columns) {
                CellKind kind = grid.kind(row, column);
                if (counts[kind.code()]++ == 0) {
                    firstOfKind.put(kind, new int[] {row, column});
                }
                if (kind == CellKind.DASH && !withheld && grid.text(row, column).equals("..")) {
                    withheld = true;
                    context.warn(grid.place(row, column) + " holds '..', which was read like a dash;"
                            + " if it stands for a figure that is not available, put a number there");
                }
                if (kind == CellKind.UNMARKED && smallWholeNumbers < CONVINCING) {
                    double size = Math.abs(CellNumbers.parse(grid.text(row, column), false));
                    smallWholeNumbers += size > 0 && size < 1000 ? 1 : 0;
                }
            }
        }
        String given = context.option(ReadOption.DECIMAL);
        decimalComma = given.isEmpty() ? inferDecimalComma() : given.equals("comma");
    }

    public boolean decimalComma() {
        return decimalComma;
    }

    public int count(CellKind kind) {
        return counts[kind.code()];
    }

    private boolean has(CellKind kind) {
        return count(kind) > 0;
    }

    private boolean inferDecimalComma() {
        if (has(CellKind.POINT) && has(CellKind.COMMA)) {
            throw new BadInputException(example(CellKind.POINT) + " needs a decimal point, but "
                    + example(CellKind.COMMA) + " a decimal comma; write all numbers in one way");
        }
        if (has(CellKind.POINT) || has(CellKind.COMMA)) {
            return has(CellKind.COMMA);
        }
        boolean commas = has(CellKind.COMMA_OR_THOUSANDS);
        boolean points = has(CellKind.POINT_OR_THOUSANDS);
        boolean amongWhole = smallWholeNumbers == CONVINCING;
        if (commas
                && !points
                && (grid.delimiter() == ',' || (amongWhole && count(CellKind.COMMA_OR_THOUSANDS) >= CONVINCING))) {
            context.warn("the comma in numbers like " + example(CellKind.COMMA_OR_THOUSANDS)
                    + " was read as a thousands separator; if it is the decimal mark, use --decimal comma");
        } else if (commas || (points && grid.delimiter() == ';')) {
            throw new Ambiguity(
                    "the mark in " + example(commas ? CellKind.COMMA_OR_THOUSANDS : CellKind.POINT_OR_THOUSANDS)
                            + " may stand before decimals or between thousands, and no other cell tells which is the decimal mark",
                    ReadOption.DECIMAL,
                    List.of("comma", "point"));
        } else if (points && smallWholeNumbers > 0 && (grid.delimiter() == '\t' || grid.isSheet())) {
            context.warn("the point in numbers like " + example(CellKind.POINT_OR_THOUSANDS)
                    + " was read as the decimal mark; if it separates thousands, use --decimal comma");
        }
        return false;
    }

    private String example(CellKind kind) {
        int[] cell = Objects.requireNonNull(firstOfKind.get(kind));
        return Messages.quoted(grid.text(cell[0], cell[1])) + " (" + grid.place(cell[0], cell[1]) + ")";
    }

    /** Words for a note on how the numbers were spelled; empty if plainly. */
    public String spelling() {
        return decimalComma ? ", with decimal commas" : "";
    }

    /** A cell's real part, which is finite unless the cell spells an infinity and that is allowed. */
    public double real(int row, int column, boolean infinityAllowed) {
        CellKind kind = grid.kind(row, column);
        double value = kind == CellKind.COMPLEX
                ? CellNumbers.complex(grid.text(row, column))[0]
                : grid.value(row, column, decimalComma);
        if (kind == CellKind.INFINITE && infinityAllowed) {
            return Numerals.infinity(grid.text(row, column));
        }
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    grid.place(row, column) + ": " + whyNoNumber(grid.text(row, column), kind, value));
        }
        if (value == 0 && kind != CellKind.COMPLEX && Numerals.underflows(grid.text(row, column))) {
            context.warn(Numerals.UNDERFLOW);
        }
        return value;
    }

    private static String whyNoNumber(String text, CellKind kind, double value) {
        String cell = text.isEmpty() ? "an empty cell" : Messages.quoted(text);
        if (text.endsWith(XlsxReader.UNSAVED)) {
            return cell
                    + " is a formula whose value the workbook does not hold; open it in a spreadsheet and save it again";
        }
        if (text.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return cell
                    + " is a date, which a spreadsheet may have made of a number such as 1.3 or 1/3; type the number again";
        }
        return cell + " is not a finite number"
                + switch (kind) {
                    case TEXT -> "; correct it, or pick the numbers with --range";
                    case INFINITE -> "; if the cells are the weights of arcs and it stands for no arc, use --as graph";
                    default ->
                        kind.isNumber() && Double.isNaN(value)
                                ? " with this decimal mark; check --decimal"
                                : "; put a number there";
                };
    }

    public double imaginary(int row, int column) {
        return grid.kind(row, column) == CellKind.COMPLEX ? CellNumbers.complex(grid.text(row, column))[1] : 0;
    }
}
