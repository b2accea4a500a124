package org.maxbalance.internal.format.core;

import java.util.List;
import java.util.Locale;

/**
 * What became of a file's content.
 *
 * @param parts the role of every cell that is not empty; no parts for a format without cells
 * @param firstCells the cells in the top left corner, row by row
 * @param notes what was read and what was left out
 * @param warnings what was assumed and may be wrong
 * @param leftOut the kinds of data that a written result will lack, such as "other sheets"
 */
public record ReadReport(
        List<Part> parts, List<Cell> firstCells, List<String> notes, List<String> warnings, List<String> leftOut) {
    /** The report of a problem that came from no file. */
    public static final ReadReport EMPTY = new ReadReport(List.of(), List.of(), List.of(), List.of(), List.of());

    /** What a cell is to the problem. */
    public enum Role {
        DATA,
        TAILS,
        HEADS,
        WEIGHTS,
        TRANSITS,
        DIRECTIONS,
        NAMES,
        HEADINGS,
        TOTALS,
        NOTES,
        UNUSED;

        /** The role as the public API names it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One cell that is not empty. Its row and its column count from 1. */
    public record Cell(int row, int column, Role role, String text) {}

    /** The cells of one role in one place, with their number and the text of the first. */
    public record Part(Role role, String place, long cells, String first) {}
}
