package org.maxbalance.internal.format.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;

/**
 * A matrix as MATLAB, Octave, Julia or R's package Matrix display it: perhaps under a common factor, and in several groups of columns. A
 * sparse one, of SciPy too, is a list of positions and values.
 */
final class MatlabDisplay {
    private static final Pattern TITLE = Pattern.compile(
            "\\w++ =(?: \\d++\u00d7\\d++.*)?|\\d++\u00d7\\d++ [\\w{}, ()]++:?|\\d++ x \\d++ sparse Matrix of class .*");

    /** The command window shows 1.0e+03 *. The Live Editor shows a power of ten, whose exponent a copy may flatten. */
    private static final Pattern FACTOR = Pattern.compile("(?:1\\.0*+e|10\\^?(?!0))([-+]?\\d{1,3}) *+[*\u00d7]");

    private static final Pattern COLUMNS = Pattern.compile("Columns? (\\d{1,9})(?: (?:through|and) \\d++)?:?");
    private static final Pattern POSITION = Pattern.compile("\\( *+(\\d++), *+(\\d++)\\)\\s++(?:-> )?(\\S.*)");

    private MatlabDisplay() {}

    static boolean recognizes(List<String> lines) {
        return lines.stream()
                .map(String::strip)
                .anyMatch(line -> Stream.of(TITLE, FACTOR, COLUMNS, POSITION)
                        .anyMatch(pattern -> pattern.matcher(line).matches()));
    }

    /** Gives null for a table with names or without numbers, which other readers know. */
    static @Nullable Printout read(List<String> lines, ReadContext context) {
        List<Printout.Row> rows = new ArrayList<>();
        String factor = "";
        int exponent = 0;
        int next = 0;
        boolean sparse = false;
        boolean grouped = false;
        for (int at = 0; at < lines.size(); at++) {
            // Julia writes a fraction with two slashes, and R numbers the rows of a sparse matrix.
            String line = lines.get(at).strip().replace("//", "/").replaceFirst("^\\[\\d++,] ", "");
            // Folding turns a raised exponent into plain digits.
            Matcher common = FACTOR.matcher(Labels.folded(line));
            Matcher columns = COLUMNS.matcher(line);
            Matcher position = POSITION.matcher(line);
            boolean listed = position.matches();
            List<String> cells = new ArrayList<>(Printout.words(joinComplex(listed ? position.group(3) : line)));
            if (common.matches()) {
                factor = line;
                exponent = Integer.parseInt(common.group(1));
            } else if (cells.size() == 2 && line.endsWith(" \u00d7")) {
                throw refusal(at, "this common factor is no power of ten that MATLAB shows; write it as 1.0e+03 *");
            } else if (columns.matches()) {
                int before =
                        rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cells().size();
                if (Integer.parseInt(columns.group(1)) != before + 1) {
                    throw refusal(at, "the groups of columns do not follow each other; paste all of them, in order");
                }
                grouped = true;
                next = 0;
            } else if (sparse && line.startsWith(":")) {
                throw Printout.shortened(at + 1);
            } else if (!cells.isEmpty() && cells.stream().allMatch(Printout::isEntry)) {
                for (int k = 0; k < cells.size() && exponent != 0; k++) {
                    cells.set(k, scaled(cells.get(k), exponent, at));
                }
                cells.addAll(0, listed ? List.of(position.group(1), position.group(2)) : List.of());
                sparse |= listed;
                if (next == rows.size()) {
                    rows.add(new Printout.Row(at + 1, new ArrayList<>()));
                }
                rows.get(next++).cells().addAll(cells);
            } else if (!rows.isEmpty() && line.endsWith(" =")) {
                throw refusal(at, "a second variable is displayed; keep only the matrix");
            } else if (cells.size() > 1 && Printout.isEntry(cells.get(cells.size() - 1))) {
                if (factor.isEmpty() && !grouped && !sparse) {
                    return null;
                }
                throw refusal(at, "this row of a displayed matrix holds more than numbers; correct or remove it");
            }
        }
        if (rows.isEmpty()) {
            return null;
        }
        if (!factor.isEmpty()) {
            context.warn("each value was multiplied by the common factor " + Messages.quoted(factor)
                    + "; such a display rounds small values to zero, so prefer a file from save");
        }
        Declaration entries = new Declaration(Declaration.Shape.ARCS, Problem.Kind.MATRIX, List.of());
        return new Printout(rows, ' ', sparse ? entries : Declaration.of(Declaration.Shape.ENTRIES));
    }

    /** Closes up {@code 1 + 2i}, and Julia's {@code 1 + 2im}. */
    static String joinComplex(String line) {
        return line.replaceAll("(?<=[\\d.]) ++([-+]) ++([\\d.]++(?:e[-+]?\\d++)?[ij])", "$1$2")
                .replaceAll("(?<=\\di)m\\b", "");
    }

    /** Shifts the decimal point, which loses no digit. */
    private static String scaled(String cell, int exponent, int at) {
        if (cell.contains("e") || cell.contains(",") || cell.contains("/")) {
            throw refusal(at, Messages.quoted(cell) + " is no number that MATLAB displays under a common factor");
        }
        return cell.replaceAll("[\\d.]++", "$0e" + exponent);
    }

    private static BadInputException refusal(int at, String cause) {
        return new BadInputException("line " + (at + 1) + ": " + cause);
    }
}
