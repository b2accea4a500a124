package org.maxbalance.internal.format.grid;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;

/** A rectangle of cells, with rows counted from 1 and columns from 0, both ends included. */
public record Range(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    public static final Range ALL = new Range(1, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** Reads {@code B2:K11}, with or without dollar signs. */
    public static Range parse(String text) {
        String corner = "\\$?([A-Z]{1,4})\\$?([1-9]\\d{0,8})";
        Matcher parts = Pattern.compile(corner + " *: *" + corner).matcher(text.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException(
                    "--range is " + Messages.quoted(text) + "; give two corner cells, such as B2:K11");
        }
        int[] rows = {Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(4))};
        int[] columns = {column(parts.group(1)), column(parts.group(3))};
        Arrays.sort(rows);
        Arrays.sort(columns);
        return new Range(rows[0], columns[0], rows[1], columns[1]);
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public int height() {
        return lastRow - firstRow + 1;
    }

    public int width() {
        return lastColumn - firstColumn + 1;
    }

    @Override
    public String toString() {
        return letters(firstColumn) + firstRow + ":" + letters(lastColumn) + lastRow;
    }
}
