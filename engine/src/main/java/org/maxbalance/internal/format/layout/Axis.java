package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Range;

/**
 * The rows of a table, or its columns. Either is called a line, and a line of the other axis a cross line.
 *
 * @param levels the cross lines that hold the names, from the outermost level on; none if there are no names
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed, and axes are never compared.
record Axis(Grid grid, boolean ofRows, int[] lines, int[] levels) {
    /** The axis with one level of names, or with none for -1. */
    static Axis of(Grid grid, boolean ofRows, int[] lines, int level) {
        return new Axis(grid, ofRows, lines, level < 0 ? new int[0] : new int[] {level});
    }

    Axis with(int[] otherLines) {
        return new Axis(grid, ofRows, otherLines, levels);
    }

    Axis keep(IntPredicate kept) {
        return with(Arrays.stream(lines).filter(kept).toArray());
    }

    Axis withLevels(int... otherLevels) {
        return new Axis(grid, ofRows, lines, otherLevels);
    }

    int size() {
        return lines.length;
    }

    boolean isNamed() {
        return levels.length > 0;
    }

    CellKind kind(int line, int cross) {
        return ofRows ? grid.kind(line, cross) : grid.kind(cross, line);
    }

    double value(int line, int cross) {
        return ofRows ? grid.likelyValue(line, cross) : grid.likelyValue(cross, line);
    }

    String text(int line, int cross) {
        return ofRows ? grid.name(line, cross) : grid.name(cross, line);
    }

    /** The texts of all lines in one cross line. */
    List<String> texts(int cross) {
        return Arrays.stream(lines).mapToObj(line -> text(line, cross)).toList();
    }

    /** A line's levels, joined by slashes. An outer level may be written once for its group, as in merged cells. */
    String name(int line) {
        List<String> parts = new ArrayList<>();
        for (int level : levels) {
            int named = line;
            while (level != levels[levels.length - 1] && named > 0 && kind(named, level) == CellKind.EMPTY) {
                named--;
            }
            parts.add(text(named, level));
        }
        return parts.size() == 1 ? parts.get(0) : String.join("/", parts);
    }

    List<String> names() {
        return Arrays.stream(lines).mapToObj(this::name).toList();
    }

    boolean hasRepeatedNames() {
        return isNamed() && new HashSet<>(names()).size() < size();
    }

    /** The number that a spreadsheet gives a row, or a column's index. */
    int number(int line) {
        return ofRows ? grid.number(line) : line;
    }

    /** The lines for a message, as "rows 1-3, 9". They must rise. */
    String place() {
        IntFunction<String> spelling = ofRows ? Integer::toString : Range::letters;
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 0; start < size(); start = ++end) {
            while (end + 1 < size() && number(lines[end + 1]) == number(lines[end]) + 1) {
                end++;
            }
            runs.add(spelling.apply(number(lines[start]))
                    + (end > start ? "-" + spelling.apply(number(lines[end])) : ""));
        }
        return (ofRows ? "row" : "column") + (size() > 1 ? "s " : " ") + Messages.list(runs, 6);
    }
}
