package org.maxbalance.internal.format.harwellboeing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.Symmetry;

/** Assembled matrices in the Harwell-Boeing and Rutherford-Boeing formats: compressed columns in fixed-width fields. */
public final class HarwellBoeing implements Format {
    @Override
    public String name() {
        return "harwell-boeing";
    }

    @Override
    public List<String> extensions() {
        return List.of("hb", "rb", "rua", "rutherford-boeing");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        try (Lines lines = Lines.ofHead(source, context)) {
            for (int line = 1; line <= 3; line++) {
                if (!lines.nextLine()) {
                    return false;
                }
            }
            return lines.hasWord()
                    && isType(lines.word("").toUpperCase(Locale.ROOT))
                    && lines.nextLine()
                    && lines.hasWord()
                    && formats(lines.rest(ISO_8859_1)).stream().anyMatch(format -> format.contains("I"));
        }
    }

    private static boolean isType(String type) {
        return type.length() == 3
                && "RCPIQ".indexOf(type.charAt(0)) >= 0
                && "SUHZR".indexOf(type.charAt(1)) >= 0
                && "AE".indexOf(type.charAt(2)) >= 0;
    }

    /** The outermost bracketed groups of a line. */
    private static List<String> formats(String line) {
        List<String> formats = new ArrayList<>();
        for (int at = 0, start = 0, depth = 0; at < line.length(); at++) {
            if (line.charAt(at) == '(' && depth++ == 0) {
                start = at;
            } else if (line.charAt(at) == ')' && --depth == 0) {
                formats.add(line.substring(start, at + 1).toUpperCase(Locale.ROOT));
            }
        }
        return formats;
    }

    private record Header(String type, int size, int entries, List<String> formats) {
        /** How many numbers an entry has. */
        int values() {
            return "PQ".indexOf(type.charAt(0)) >= 0 ? 0 : type.charAt(0) == 'C' ? 2 : 1;
        }

        Symmetry symmetry() {
            return switch (type.charAt(1)) {
                case 'S' -> Symmetry.SYMMETRIC;
                case 'Z' -> Symmetry.SKEW_SYMMETRIC;
                case 'H' -> Symmetry.HERMITIAN;
                default -> Symmetry.GENERAL;
            };
        }
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        try (Lines lines = new Lines(source, context)) {
            Header header = readHeader(lines, context);
            int size = header.size();
            if ((long) header.entries() + size > source.size()) {
                throw new BadInputException("line 3: the file is too short for the " + size + " columns and "
                        + header.entries() + " entries that it declares; it is cut off");
            }
            context.limits().hold(4L * size + 4L * header.entries());
            Symmetry.Mirror entries = header.symmetry().new Mirror(new ArrayEntries(
                    context, size, size, header.symmetry().expanded(header.entries()), false, header.values() == 2));
            readEntries(lines, header, entries);
            // A compressed file's checksum is verified only when the file is read to its end.
            boolean more = true;
            while (more) {
                more = lines.nextLine();
            }
            Problem problem = entries.build(List.of(), context, "change the second letter of line 3 to U");
            return context.result(problem, FileStyle.of(this, FileStyle.Layout.SPARSE, ""));
        }
    }

    private static Header readHeader(Lines lines, ReadContext context) throws IOException {
        nextHeaderLine(lines);
        nextHeaderLine(lines);
        long rightHandLines = 0;
        for (int count = 1; count <= 5 && lines.hasWord(); count++) {
            long number = lines.count("a count of lines");
            rightHandLines = count == 5 ? number : 0;
        }
        nextHeaderLine(lines);
        String type = lines.word("the matrix type").toUpperCase(Locale.ROOT);
        if (!isType(type) || type.charAt(2) == 'E') {
            throw lines.refusal("the matrix type is " + Messages.quoted(type)
                    + "; only assembled matrices such as RUA are read, so assemble its elements first");
        }
        long size = lines.count("the number of rows");
        ArrayEntries.requireSquare(size, lines.count("the number of columns"), "line 3: ");
        long entries = lines.count("the number of entries");
        context.limits().checkSize(size, entries);
        nextHeaderLine(lines);
        Header header = new Header(type, (int) size, (int) entries, formats(lines.rest(ISO_8859_1)));
        if (header.formats().size() < (header.values() > 0 ? 3 : 2)) {
            throw lines.refusal(
                    "the formats of the pointers, indices and values must stand here, like (16I5) (16I5) (5E16.8)");
        }
        if (type.charAt(0) == 'Q') {
            context.warn("the type " + type + " says that the values are in another file; each entry was read as 1");
        }
        if (rightHandLines > 0) {
            nextHeaderLine(lines);
            context.note("left out the right-hand sides");
            context.leaveOut("right-hand sides");
        }
        return header;
    }

    private static void nextHeaderLine(Lines lines) throws IOException {
        if (!lines.nextLine()) {
            throw lines.refusal("the file ends inside its Harwell-Boeing header");
        }
    }

    private static void readEntries(Lines lines, Header header, Symmetry.Mirror entries) throws IOException {
        int size = header.size();
        int end = header.entries() + 1;
        FortranFields pointers = new FortranFields(lines, header.formats().get(0), "column pointers", size + 1L);
        int[] starts = new int[size + 1];
        starts[0] = pointers.index(1, 1);
        for (int column = 1; column <= size; column++) {
            starts[column] = pointers.index(column == size ? end : starts[column - 1], end);
        }
        FortranFields indices = new FortranFields(lines, header.formats().get(1), "row indices", header.entries());
        int[] rows = new int[header.entries()];
        for (int entry = 0; entry < rows.length; entry++) {
            rows[entry] = indices.index(1, size) - 1;
        }
        int parts = header.values();
        FortranFields values = parts == 0
                ? indices
                : new FortranFields(lines, header.formats().get(2), "values", (long) parts * rows.length);
        for (int column = 0; column < size; column++) {
            for (int entry = starts[column] - 1; entry < starts[column + 1] - 1; entry++) {
                entries.add(rows[entry], column, parts > 0 ? values.value() : 1, parts > 1 ? values.value() : 0);
            }
        }
    }
}
