package org.maxbalance.internal.format.text;

import java.io.IOException;
import java.util.Arrays;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Pipeline;

/** Parses the rest of a file, an entry a line, in blocks that may run side by side. */
public final class EntryLines {
    /** Takes entries. A graph's arc has its transit time in place of an imaginary part. */
    public interface Sink {
        void add(int row, int column, double real, double imaginary);
    }

    /** Reads the line at the cursor, and adds its entry if it has one. It may be called from two threads at once. */
    public interface Parser {
        void parse(Lines line, Sink entries);
    }

    private final Lines lines;
    private final long declared;
    private final String declaration;
    private final Parser parser;
    private final Sink sink;
    private boolean more;
    private long found;

    /** The declaration completes "the 5 ...", as in "arcs that its p line declares". */
    public EntryLines(Lines lines, long declared, String declaration, Parser parser, Sink sink) {
        this.lines = lines;
        this.declared = declared;
        this.declaration = declaration;
        this.parser = parser;
        this.sink = sink;
    }

    /** Gives the sink the entries from the current line on, if there is one, and refuses another number than declared. */
    public void read(boolean any) throws IOException {
        more = any;
        Pipeline.run(Batch::new);
        if (found < declared) {
            throw lines.refusal("the file ends after " + found + " of the " + declared + " " + declaration
                    + "; it is cut off, or that line is wrong");
        }
    }

    private final class Batch implements Pipeline.Block, Sink {
        private final Lines block = lines.newBlock();
        private int[] indices = new int[64];
        private double[] values = new double[64];
        private long[] lineNumbers = new long[32];
        private int count;

        @Override
        public boolean start() throws IOException {
            if (!more) {
                return false;
            }
            more = lines.handOver(block);
            return true;
        }

        @Override
        public void run() {
            count = 0;
            while (block.nextInBuffer()) {
                if (block.hasWord()) {
                    parser.parse(block, this);
                }
            }
        }

        @Override
        public void add(int row, int column, double real, double imaginary) {
            if (count == lineNumbers.length) {
                indices = Arrays.copyOf(indices, 4 * count);
                values = Arrays.copyOf(values, 4 * count);
                lineNumbers = Arrays.copyOf(lineNumbers, 2 * count);
            }
            indices[2 * count] = row;
            indices[2 * count + 1] = column;
            values[2 * count] = real;
            values[2 * count + 1] = imaginary;
            lineNumbers[count++] = block.line();
        }

        @Override
        public void finish() {
            if (found + count > declared) {
                throw new BadInputException(
                        "line " + lineNumbers[(int) (declared - found)] + ": the file goes on after the " + declared
                                + " " + declaration + "; correct that line, or remove the rest");
            }
            found += count;
            for (int k = 0; k < count; k++) {
                sink.add(indices[2 * k], indices[2 * k + 1], values[2 * k], values[2 * k + 1]);
            }
            block.passOnWarnings();
        }
    }
}
