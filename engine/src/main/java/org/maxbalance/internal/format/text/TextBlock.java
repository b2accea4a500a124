package org.maxbalance.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.maxbalance.internal.format.core.Pipeline;

/** A growing block of UTF-8 text, and the loop that writes a file in such blocks. */
public final class TextBlock {
    /** Prints one of the items that make up a file. It may be called from two threads at once. */
    public interface Printer {
        void print(int item, TextBlock text);
    }

    /** About a hundred kilobytes of text: long enough to hand to another thread, short enough for the cache. */
    private static final int NUMBERS_IN_A_BLOCK = 1 << 12;

    private byte[] bytes = new byte[256];
    private int length;

    /** Writes the items in order, printing them in blocks that may run side by side. */
    public static void writeAll(int items, int numbersInAnItem, Printer printer, OutputStream out) throws IOException {
        int step = Math.max(1, NUMBERS_IN_A_BLOCK / Math.max(1, numbersInAnItem));
        AtomicInteger next = new AtomicInteger();
        Pipeline.run(() -> new Pipeline.Block() {
            private final TextBlock text = new TextBlock();
            private int start;

            @Override
            public boolean start() {
                start = next.getAndAdd(step);
                return start < items;
            }

            @Override
            public void run() {
                for (int item = start; item < Math.min(items, start + step); item++) {
                    printer.print(item, text);
                }
            }

            @Override
            public void finish() throws IOException {
                text.flush(out);
            }
        });
    }

    /** Adds an ASCII character. */
    public TextBlock add(char letter) {
        makeRoom(1);
        bytes[length++] = (byte) letter;
        return this;
    }

    public TextBlock add(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        makeRoom(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
        return this;
    }

    /** Adds a vertex's number, counted from 1. */
    public TextBlock addVertex(int vertex) {
        makeRoom(11);
        length = NumberOutput.outputInt(vertex + 1, bytes, length);
        return this;
    }

    /** Adds a number to full precision. */
    public TextBlock addNumber(double value) {
        return add(Numerals.shortest(value));
    }

    /** Writes the text and starts afresh. */
    public void flush(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
