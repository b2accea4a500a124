package org.maxbalance.internal.format.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;

/**
 * Moves through a stream line by line, and can hand blocks of lines to other threads. {@link Lines} parses the lines.
 *
 * <p>The buffer holds whole lines up to {@code limit}, so a scan stops at a line break and needs no other bound.
 */
public abstract sealed class LineBuffer implements Closeable permits Lines {
    private static final int LONGEST_LINE = 1 << 20;

    // The parser reads the buffer directly, and moves the position forwards within the current line.
    byte[] buffer;
    int position;

    private InputStream in;
    private int limit;
    private int filled;
    private long line;

    /** Where the current line starts, or -1 before the first. */
    private int lineStart = -1;

    private boolean afterReturn;

    LineBuffer(InputStream in, int capacity) {
        this.in = in;
        buffer = new byte[capacity];
    }

    /** Moves to the start of the next line, blank or not, if there is one. */
    public boolean nextLine() throws IOException {
        while (!nextInBuffer()) {
            if (!refill()) {
                return false;
            }
        }
        return true;
    }

    /** Moves to the start of the next line, if the buffer holds one. */
    public boolean nextInBuffer() {
        if (lineStart >= 0) {
            while (!isBreak(buffer[position])) {
                position++;
            }
            afterReturn = buffer[position++] == '\r';
            lineStart = -1;
        }
        if (afterReturn && position < limit) {
            position += buffer[position] == '\n' ? 1 : 0;
            afterReturn = false;
        }
        if (position == limit) {
            return false;
        }
        lineStart = position;
        line++;
        return true;
    }

    /** Gives a block the current line and all after it in the buffer. Moves to the next line, if there is one. */
    public boolean handOver(LineBuffer block) throws IOException {
        // Spare room keeps scans from the buffer's end. Meeting that rare case would make the JIT compile them again.
        if (block.buffer.length < limit - lineStart + Long.BYTES) {
            block.buffer = new byte[buffer.length + Long.BYTES];
        }
        System.arraycopy(buffer, lineStart, block.buffer, 0, limit - lineStart);
        block.position = 0;
        block.limit = limit - lineStart;
        block.line = line - 1;
        block.lineStart = -1;
        block.afterReturn = false;
        position = limit - 1;
        line += ByteScans.breaks(buffer, lineStart, position);
        return nextLine();
    }

    /** Copies a block's lines from its current one, or all of them. A last return gets its line feed. */
    public void copyLines(boolean all, ByteArrayOutputStream text) {
        int start = all ? 0 : lineStart;
        text.write(buffer, start, limit - start);
        if (buffer[limit - 1] == '\r') {
            text.write('\n');
        }
    }

    /** Takes back the last lines that were handed over, so that the next line is their first, with this number. */
    public void takeBack(ByteArrayOutputStream text, long firstLine) {
        if (lineStart >= 0) {
            text.write(buffer, lineStart, filled - lineStart);
        }
        in = new SequenceInputStream(new ByteArrayInputStream(text.toByteArray()), in);
        position = 0;
        limit = 0;
        filled = 0;
        lineStart = -1;
        afterReturn = false;
        line = firstLine - 1;
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, limit, buffer, 0, filled - limit);
        filled -= limit;
        position = 0;
        limit = 0;
        while (limit == 0) {
            if (filled == buffer.length) {
                if (filled >= LONGEST_LINE) {
                    throw new BadInputException("line " + (line + 1) + " is longer than the limit of "
                            + Messages.bytes(LONGEST_LINE) + "; the file is damaged, or its line breaks are lost");
                }
                buffer = Arrays.copyOf(buffer, 2 * filled);
            }
            int searched = filled;
            int count = in.read(buffer, filled, buffer.length - filled);
            if (count >= 0) {
                filled += count;
            } else if (filled == 0) {
                return false;
            } else {
                buffer[filled++] = '\n';
            }
            for (int end = filled; end > searched && limit == 0; end--) {
                limit = isBreak(buffer[end - 1]) ? end : 0;
            }
        }
        return true;
    }

    /** The buffer, for a caller that scans the current line itself from {@link #position} to its break. */
    public byte[] bytes() {
        return buffer;
    }

    public int position() {
        return position;
    }

    /** Moves on within the current line. */
    public void moveTo(int place) {
        position = place;
    }

    /** The current line's number, from 1. */
    public long line() {
        return line;
    }

    public BadInputException refusal(String cause) {
        return new BadInputException("line " + line + ": " + cause);
    }

    static boolean isBreak(byte letter) {
        return letter == '\n' || letter == '\r';
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
