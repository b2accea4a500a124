package org.maxbalance.internal.format.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;

/** A growing block of UTF-8 text, and the loop that writes a file in such blocks. */
public final class TextBlock {
    /** Prints one of the items that make up a file. It may be called from two threads at once. */
    public interface Printer {
        void print(int item, TextBlock text);
    }

    /** A few hundred kilobytes of text: long enough to hand to another thread, short enough for the cache. */
    private static final int NUMBERS_IN_A_BLOCK = 1 << 14;

    private byte[] bytes = new byte[256];
    private int length;

    /** Writes the items in order. Every other block is printed by a second thread, where there is more than one. */
    public static void writeAll(int items, int numbersInAnItem, Printer printer, OutputStream out) throws IOException {
        int step = Math.max(1, NUMBERS_IN_A_BLOCK / Math.max(1, numbersInAnItem));
        TextBlock first = new TextBlock();
        TextBlock second = new TextBlock();
        for (int start = 0; start < items; start += 2 * step) {
            int middle = Math.min(items, start + step);
            int end = Math.min(items, middle + step);
            ForkJoinTask<?> other = middle == end
                    ? null
                    : ForkJoinTask.adapt(() -> second.print(middle, end, printer))
                            .fork();
            first.print(start, middle, printer);
            first.flush(out);
            if (other != null) {
                other.join();
                second.flush(out);
            }
        }
    }

    private void print(int start, int end, Printer printer) {
        for (int item = start; item < end; item++) {
            printer.print(item, this);
        }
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
