package org.maxbalance.internal.format.matrixmarket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.text.EntryLines;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.NameComments;
import org.maxbalance.internal.format.text.Symmetry;

/** Reads one Matrix Market file in one pass. */
final class MatrixMarketReader {
    private final Lines lines;
    private final ReadContext context;
    private final NameComments names;
    private MatrixMarketHeader header = MatrixMarketHeader.ASSUMED;
    private Problem.Kind kind = Problem.Kind.MATRIX;
    private boolean hasBanner;

    MatrixMarketReader(Lines lines, ReadContext context) {
        this.lines = lines;
        this.context = context;
        this.names = new NameComments(context.limits());
    }

    Problem read(long fileBytes) throws IOException {
        readComments();
        long[] shape = readSizeLine();
        int size = (int) shape[0];
        long declared = shape[1];
        long possible = Math.min(declared, fileBytes / 2 + 1);
        boolean full = header.array() && header.symmetry() == Symmetry.GENERAL;
        long expanded = header.symmetry().expanded(possible);
        Symmetry.Mirror entries = header.symmetry()
        .new Mirror(new ArrayEntries(context, kind, size, size, expanded, full, header.valuesInAnEntry() == 2));

        readEntries(size, declared, entries);
        return entries.build(names.names(size), context, "change the banner's last word to general");
    }

    FileStyle.Layout layout() {
        return header.array() ? FileStyle.Layout.FULL : FileStyle.Layout.SPARSE;
    }

    /** Stops at the first word of the size line. */
    private void readComments() throws IOException {
        while (lines.nextLine()) {
            if (lines.hasWord() && (hasBanner || lines.atNumber())) {
                return;
            }
            boolean comment = !lines.hasWord();
            String line = lines.rest(UTF_8);
            String words = hasBanner ? null : MatrixMarketHeader.bannerWords(line);
            if (words != null) {
                header = MatrixMarketHeader.parse(words, lines);
                hasBanner = true;
            } else if (!comment) {
                throw lines.refusal(
                        "a %%MatrixMarket banner must come first, but the line is " + Messages.quoted(line));
            } else if (line.strip().equals(MatrixMarket.GRAPH_MARK)) {
                kind = Problem.Kind.GRAPH;
            } else if (!line.isEmpty()) {
                names.offer(line.substring(1));
            }
        }
        throw lines.refusal("the file ends before its size line");
    }

    /** Returns the size and the number of stored entries. */
    private long[] readSizeLine() {
        long rows;
        long columns;
        long entries;
        try {
            rows = lines.count("the size line's number of rows");
            columns = lines.count("the size line's number of columns");
            entries = header.array() ? 0 : lines.count("the size line's number of entries");
            lines.end(
                    header.array()
                            ? "an array's size line holds rows and columns"
                            : "a size line holds rows, columns and entries");
            ArrayEntries.requireSquare(rows, columns, "line " + lines.line() + ": ");
        } catch (BadInputException refusal) {
            throw hasBanner
                    ? refusal
                    : lines.refusal("there is no %%MatrixMarket banner, and this is not the size line"
                            + " of a square matrix; add both, or read bare triples with --format edges --as matrix");
        }
        if (!hasBanner) {
            context.warn("the file has no %%MatrixMarket banner; it was read as 'coordinate real general', with line "
                    + lines.line() + " as its size line");
        }
        context.limits().checkSize(rows, entries);
        entries = header.array() ? header.arrayEntries(rows) : entries;
        context.limits().checkSize(rows, entries);
        return new long[] {rows, entries};
    }

    private void readEntries(int size, long declared, Symmetry.Mirror entries) throws IOException {
        boolean array = header.array();
        int values = header.valuesInAnEntry();
        boolean graph = context.kind(kind) == Problem.Kind.GRAPH;
        String rule = header.rule();
        EntryLines.Parser parser = (line, parsed) -> {
            int row = array ? 0 : line.index("the row index", size);
            int column = array ? 0 : line.index("the column index", size);
            double real = values > 0 ? line.number("the value", graph) : 1;
            double imaginary = values > 1 ? line.number("the imaginary part", false) : 0;
            if (values > 0) {
                line.end(rule);
            } else if (line.hasWord()) {
                line.warn("the banner says pattern, so every entry is 1 and the values in the file were left out;"
                        + " to use them, change that word to real");
            }
            parsed.add(row, column, real, imaginary);
        };
        new EntryLines(
                        lines,
                        declared,
                        "entries that its size line declares",
                        parser,
                        array ? new ArrayOrder(size, entries) : entries)
                .read(lines.nextData());
    }

    /** Gives an array's values their places: down each column, from the first row that is stored. */
    private final class ArrayOrder implements EntryLines.Sink {
        private final int size;
        private final EntryLines.Sink entries;
        private int row = header.firstRow(0) - 1;
        private int column;

        ArrayOrder(int size, EntryLines.Sink entries) {
            this.size = size;
            this.entries = entries;
        }

        @Override
        public void add(int noRow, int noColumn, double real, double imaginary) {
            if (++row == size) {
                row = header.firstRow(++column);
            }
            entries.add(row, column, real, imaginary);
        }
    }
}
