package org.maxbalance.internal.format.grid;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.ReadContext;

/** Splits delimited text into a grid. */
public final class DelimitedReader {
    private static final int SAMPLE_LINES = 100;
    private static final int SAMPLE_LETTERS = 1 << 21;
    private static final int LONGEST_CELL = 1 << 20;

    private final TableLines lines;
    private final Deque<String> sample = new ArrayDeque<>();
    private final char delimiter;
    private final Grid grid;

    public DelimitedReader(TableLines lines, ReadContext context) throws IOException {
        this.lines = lines;

        List<String> filled = new ArrayList<>();
        for (int letters = 0; filled.size() < SAMPLE_LINES && letters < SAMPLE_LETTERS; ) {
            String line = lines.next();
            if (line == null) {
                break;
            }
            sample.add(line);
            letters += line.length() + 8;
            if (!line.isBlank()) {
                filled.add(line);
            }
        }
        char declared = lines.declaredDelimiter();
        delimiter = declared != 0 && declared != '"' ? declared : Delimiters.detect(filled);
        grid = new Grid(context.limits(), delimiter);
    }

    public Grid read() throws IOException {
        boolean padded = delimiter != ' '
                && sample.stream()
                        .anyMatch(line -> line.contains(delimiter + " \"") || line.contains("\" " + delimiter));
        Cells cells = new Cells();
        try (CsvReader<Boolean> records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(LONGEST_CELL)
                .build(cells, new Text())) {
            records.forEach(record -> {});
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException failure) {
            if (failure.getCause() instanceof RuntimeException ours && !(ours instanceof CsvParseException)) {
                throw ours;
            }
            throw cells.unclosedQuote();
        }
        if (cells.endedInQuote) {
            throw cells.unclosedQuote();
        }
        shiftShortHeader();

        return grid;
    }

    /** R, and anything that separates by spaces, leaves out the corner cell above the row names. */
    private void shiftShortHeader() {
        int[] rows = Arrays.stream(grid.filledRows()).limit(SAMPLE_LINES).toArray();
        for (int at = 0; at + 2 < rows.length; at++) {
            int row = rows[at];
            int[] below = Arrays.copyOfRange(rows, at + 1, rows.length);
            List<String> headings = IntStream.range(0, grid.width(row))
                    .mapToObj(column -> grid.name(row, column))
                    .toList();
            boolean numbered = Labels.countUp(headings) && headings.get(0).equals(grid.name(below[0], 0));
            if (grid.hasValue(row) && !numbered) {
                return;
            }
            if (headings.size() > 1
                    && !headings.contains("")
                    && grid.width(below) == headings.size() + 1
                    && grid.length(row) == headings.size()
                    && grid.hasValue(below[0])) {
                List<String> labels = Arrays.stream(below)
                        .mapToObj(other -> grid.name(other, 0))
                        .toList();
                boolean wordsThenValues = grid.kind(below[0], 0) == CellKind.TEXT
                        && grid.count(below[0], kind -> kind == CellKind.TEXT) == 1;
                boolean hasCorner = !labels.contains(headings.get(0)) && labels.contains(headings.get(1));
                if (Labels.countUp(labels) || (wordsThenValues && !hasCorner)) {
                    grid.shift(row);
                }
                return;
            }
        }
    }

    /** The sampled lines and then the others, each ended by a line feed. */
    private final class Text extends Reader {
        private String line = "";
        private int position = 1;

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = 0;
            while (count < length) {
                if (position > line.length()) {
                    String next = sample.isEmpty() ? lines.next() : sample.remove();
                    if (next == null) {
                        return count == 0 ? -1 : count;
                    }
                    line = delimiter == ' ' ? next.replace('\t', ' ').replace('\u00a0', ' ') : next;
                    position = 0;
                }
                int taken = Math.min(length - count, line.length() - position);
                line.getChars(position, position + taken, buffer, offset + count);
                position += taken;
                count += taken;
                if (count < length) {
                    buffer[offset + count++] = '\n';
                    position++;
                }
            }
            return count;
        }

        @Override
        public void close() {}
    }

    /** Puts the parser's fields in the grid. */
    private final class Cells extends CsvCallbackHandler<Boolean> {
        private int rowNumber = lines.declaredDelimiter() == 0 ? 0 : -1;
        private long line;
        private long lineOfLastCell;
        private boolean endedInQuote;

        @Override
        protected void beginRecord(long startingLine) {
            line = startingLine;
            if (line >= Integer.MAX_VALUE) {
                throw new BadInputException("the table has more than " + line + " lines");
            }
            grid.startRow(++rowNumber, (int) line);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (length > 0 || quoted || delimiter != ' ') {
                grid.add(new String(buffer, offset, length));
                endedInQuote = length > 0 && buffer[offset + length - 1] == '\n';
                lineOfLastCell = line;
            }
        }

        BadInputException unclosedQuote() {
            return new BadInputException("line " + (endedInQuote ? lineOfLastCell : line)
                    + ": a quote is opened and not closed; close or remove it");
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return 1;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}

        @Override
        protected Boolean buildRecord() {
            return true;
        }
    }
}
