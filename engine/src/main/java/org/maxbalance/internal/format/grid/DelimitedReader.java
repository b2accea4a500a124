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
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Lines;

/** Splits delimited text into a grid, in two steps, so that a caller may take the bulk of a long list itself. */
public final class DelimitedReader {
    private static final int SAMPLE_LINES = 100;
    private static final int SAMPLE_LETTERS = 1 << 21;
    private static final int LONGEST_CELL = 1 << 20;

    private final TableLines lines;
    private final Deque<String> sample = new ArrayDeque<>();
    private final char delimiter;
    private final Grid grid;

    /** Whether spaces stand between the delimiters and the quotes. */
    private final boolean padded;

    /** How many lines have gone to the parser or to the caller, and how many rows they made. */
    private long linesTaken;

    private int rowNumber;
    private boolean ended;

    public DelimitedReader(Source source, ReadContext context) throws IOException {
        this.lines = new TableLines(source, context);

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
        grid = new Grid(context, delimiter);
        rowNumber = declared == 0 ? 0 : -1;
        padded = delimiter != ' ' && isPadded(filled, delimiter);
    }

    /** A sample without quotes is judged by its other cells, since a quoted one may come later. */
    private static boolean isPadded(List<String> sample, char delimiter) {
        if (sample.stream().anyMatch(line -> line.contains("\""))) {
            return sample.stream()
                    .anyMatch(line -> line.contains(delimiter + " \"") || line.contains("\" " + delimiter));
        }
        return 2
                        * sample.stream()
                                .filter(line -> line.contains(delimiter + " "))
                                .count()
                > sample.size();
    }

    /** The rows that have been read so far. */
    public Grid grid() {
        return grid;
    }

    public Declaration declaration() {
        return lines.declaration(delimiter);
    }

    /** Whether the text was not all UTF-8. */
    public boolean metOtherEncoding() {
        return lines.metOtherEncoding();
    }

    /** Reads up to about this line, and tells whether more may follow. */
    public boolean readHead(int count) throws IOException {
        boolean first = linesTaken == 0;
        if (!ended) {
            read(count);
        }
        if (first) {
            shiftShortHeader();
        }
        return !ended;
    }

    /** The cursor at the last line of the head. A caller that moves it must then call {@link #resume}. */
    public Lines cursor() {
        return lines.cursor();
    }

    /** Goes on after the cursor's line. Each line that the caller took counts as a row. */
    public void resume() {
        long line = lines.cursor().line();
        rowNumber += (int) (line - linesTaken);
        linesTaken = line;
    }

    public void readRest() throws IOException {
        if (!ended) {
            read(Long.MAX_VALUE);
        }
    }

    private void read(long lastLine) throws IOException {
        Cells cells = new Cells(linesTaken);
        try (CsvReader<Boolean> records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(LONGEST_CELL)
                .build(cells, new Text(lastLine))) {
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
            // A title such as "Number of trees: 500" may have a number.
            if (headings.stream().anyMatch(word -> word.endsWith(":")) && grid.count(row, CellKind::isValue) < 2) {
                continue;
            }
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
        private final long lastLine;
        private String line = "";
        private int position = 1;
        private boolean inQuotes;

        Text(long lastLine) {
            this.lastLine = lastLine;
        }

        /** Stops at the last line, or as soon after it as no quote is open. */
        private @Nullable String nextLine() throws IOException {
            if (linesTaken >= lastLine && !inQuotes && sample.isEmpty()) {
                return null;
            }
            String next = sample.isEmpty() ? lines.next() : sample.remove();
            ended = next == null;
            if (next != null) {
                linesTaken++;
                for (int at = next.indexOf('"'); at >= 0; at = next.indexOf('"', at + 1)) {
                    inQuotes = !inQuotes;
                }
            }
            return next;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = 0;
            while (count < length) {
                if (position > line.length()) {
                    String next = nextLine();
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
        private final long linesBefore;
        private long line;
        private long lineOfLastCell;
        private boolean endedInQuote;

        Cells(long linesBefore) {
            this.linesBefore = linesBefore;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = linesBefore + startingLine;
            if (line >= Integer.MAX_VALUE) {
                throw new BadInputException("the table has more than " + line + " lines");
            }
            grid.startRow(rowNumber + 1, (int) line);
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
            rowNumber++;
            return true;
        }
    }
}
