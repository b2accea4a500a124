package org.maxbalance.internal.format.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Lines;

/**
 * A matrix or table as a program prints it, split into cells.
 *
 * @param delimiter what will separate the cells of a result
 */
public record Printout(List<Row> rows, char delimiter, Declaration declaration) {
    /**
     * The most characters that a printout may have. Nobody pastes more, so longer text is left to the reader of
     * delimited text.
     */
    private static final int MOST_LETTERS = 1 << 22;

    /** What a letter costs as part of a line, a cell and a list of cells. */
    private static final int BYTES_FOR_A_LETTER = 16;

    /** How many lines are used to recognize a printout. That covers the 60 rows that pandas prints, and its footer. */
    private static final int LINES_LOOKED_AT = 80;

    private static final List<String> PROMPTS = List.of(">> ", ">>> ", "> ", "julia> ", "octave:", "In [", "```");

    /** The marks with which Julia and R say that they left part of a table out. */
    private static final List<String> OMISSIONS = List.of("\u22ee", "\u22f1", "reached getOption(", "reached 'max'");

    /** The cells of a row, with the line on which it starts and the number that {@code --range} gives it. */
    record Row(int number, int line, List<String> cells) {
        Row(int line, List<String> cells) {
            this(line, line, cells);
        }
    }

    /** The printout that a text is, or null if it is none. */
    public static @Nullable Printout read(Source source, ReadContext context) throws IOException {
        List<String> head = cleaned(new String(source.head().getBytes(ISO_8859_1), UTF_8)
                .lines()
                .limit(LINES_LOOKED_AT)
                .toList());
        refuseShortened(head);
        List<String> first = head.stream().filter(line -> !line.isBlank()).toList();
        // Most files are delimited without a space or a bracket, and need no pattern to be compiled.
        String text = String.join("\n", first);
        if (text.chars().noneMatch(letter -> " |[{(".indexOf(letter) >= 0)) {
            return null;
        }
        // Arcs between tuples look like a sparse matrix's positions, or like aligned columns.
        if (!TableLines.withQuotedTuples(first.get(0)).equals(first.get(0))) {
            return null;
        }
        if (text.contains("matrix(c(") || text.contains("bind(c(")) {
            throw new BadInputException(
                    "this is R source, and scripts are not run; run it and save the matrix with write.csv");
        }
        if (text.contains("<-- classified as")) {
            throw new BadInputException(
                    "this is a confusion matrix of Weka; keep only its numbers, without the names beside them");
        }
        boolean markdown = MarkdownTable.recognizes(first);
        boolean displayed = MatlabDisplay.recognizes(first);
        boolean bracketed = BracketedMatrix.recognizes(first);
        if (!markdown && !displayed && !bracketed && !AlignedTable.recognizes(first)) {
            return null;
        }
        List<String> lines = lines(source, context);
        if (lines == null && (displayed || bracketed)) {
            throw new BadInputException("this printout is longer than the limit of " + Messages.bytes(MOST_LETTERS)
                    + "; save the matrix as .npy, .mat or CSV");
        }
        if (lines == null) {
            return null;
        }
        refuseShortened(lines);
        Printout printout =
                markdown ? MarkdownTable.read(lines) : bracketed ? BracketedMatrix.read(lines, context) : null;
        printout = printout == null && displayed ? MatlabDisplay.read(lines, context) : printout;
        return printout != null ? printout : AlignedTable.read(lines);
    }

    private static @Nullable List<String> lines(Source source, ReadContext context) throws IOException {
        List<String> lines = new ArrayList<>();
        long letters = 0;
        try (Lines text = new Lines(source, context)) {
            while (text.nextLine()) {
                String line = text.restAsText();
                letters += line.length() + 1;
                if (letters > MOST_LETTERS) {
                    return null;
                }
                context.limits().hold(2L * line.length() + 4 * BYTES_FOR_A_LETTER);
                lines.add(line);
            }
        }
        context.limits().hold(BYTES_FOR_A_LETTER * letters);
        return cleaned(lines);
    }

    /** Blanks the lines that were typed, and takes off what notebooks and knitr put before the output. */
    private static List<String> cleaned(List<String> lines) {
        boolean knitted =
                lines.stream().allMatch(line -> line.isBlank() || line.startsWith("##") || line.startsWith("#>"));
        List<String> cleaned = new ArrayList<>();
        for (String line : lines) {
            String output = knitted ? line.substring(Math.min(3, line.length())) : line;
            if (output.startsWith("Out[") && output.contains("]:")) {
                output = output.substring(output.indexOf("]:") + 2);
            }
            cleaned.add(isTyped(output) ? "" : output.replace('\u00a0', ' ').stripTrailing());
        }
        return cleaned;
    }

    /** A row may be named "> 65", and a matrix may be typed at the prompt. */
    private static boolean isTyped(String line) {
        for (String prompt : PROMPTS) {
            if (line.startsWith(prompt) && !line.contains("= [") && !line.contains("([")) {
                return !line.startsWith("> ") || Character.isLetter(line.charAt(Math.min(2, line.length() - 1)));
            }
        }
        return false;
    }

    /**
     * Refuses a printout from which rows or columns were left out. Dots count as such a gap only if they fill a row or
     * a whole column, as in pandas, because a single dot may stand for a zero.
     */
    private static void refuseShortened(List<String> lines) {
        int filled = 0;
        int dotted = 0;
        int place = -1;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            int dots = line.indexOf("  ...  ");
            place = place < 0 ? dots : place;
            dotted += dots >= 0 && dots == place ? 1 : 0;
            filled += line.isEmpty() || line.endsWith(" columns]") ? 0 : 1;
            boolean rowOfDots = line.startsWith("..")
                    && line.endsWith(" ...")
                    && line.replace('.', ' ').isBlank();
            boolean marked = line.startsWith("#") && line.contains(" more row");
            for (String omission : OMISSIONS) {
                marked |= line.contains(omission);
            }
            if (rowOfDots || marked || (dotted > 0 && line.endsWith(" columns]"))) {
                throw shortened(at + 1);
            }
        }
        if (dotted > 2 && dotted == filled) {
            throw shortened(1);
        }
    }

    static BadInputException shortened(int line) {
        return new BadInputException("line " + line + ": this printout is shortened, and lacks the rows or columns that"
                + " its dots stand for; save the matrix to a file, as with numpy.save, to_csv or write.csv");
    }

    /** The words of a line. */
    static List<String> words(String line) {
        return line.isBlank() ? List.of() : List.of(line.strip().split("\\s+", -1));
    }

    /** Whether a word is a number, or stands for a missing one. */
    static boolean isEntry(String word) {
        return CellNumbers.classify(word) != CellKind.TEXT;
    }

    /** The rows as a grid. */
    public Grid grid(ReadContext context) {
        Grid grid = new Grid(context, delimiter);
        for (Row row : rows) {
            grid.startRow(row.number(), row.line());
            row.cells().forEach(grid::add);
        }
        return grid;
    }
}
