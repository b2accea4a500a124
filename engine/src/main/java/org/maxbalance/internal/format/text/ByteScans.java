package org.maxbalance.internal.format.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The scans that touch every byte of a text, eight bytes at a step. A mask has the top bit of each byte it marks. */
public final class ByteScans {
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101010101010101L;
    private static final long TOPS = 0x8080808080808080L;

    private ByteScans() {}

    /** Counts the line breaks that end before {@code end}, where there is one more byte to look at. */
    static int breaks(byte[] bytes, int start, int end) {
        int count = 0;
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long eight = (long) EIGHT.get(bytes, at);
            long following = (long) EIGHT.get(bytes, at + 1);
            count += Long.bitCount(maskOf('\n', eight) | (maskOf('\r', eight) & ~maskOf('\n', following)));
        }
        for (; at < end; at++) {
            count += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
        }
        return count;
    }

    /** Where a run of the bytes from '+' to '9' and of exponent letters ends. Some other byte must follow it. */
    static int endOfNumeral(byte[] bytes, int start) {
        int end = start;
        for (int run = Long.BYTES; run == Long.BYTES && end + Long.BYTES <= bytes.length; end += run) {
            long eight = (long) EIGHT.get(bytes, end);
            // Only a byte outside the run carries into the next, which then no longer counts.
            long outside = (eight | ~(eight + (0x80 - '+') * EACH) | (eight + (0x7F - '9') * EACH)) & TOPS;
            run = Long.numberOfTrailingZeros(outside) / Byte.SIZE;
        }
        while ((bytes[end] >= '+' && bytes[end] <= '9') || (bytes[end] | 0x20) == 'e') {
            end++;
        }
        return end;
    }

    /**
     * Where a cell ends: at its closing byte or a line break, of which one must follow. A space stands for a tab too, and
     * for the first byte of a no-break space.
     */
    public static int endOfCell(byte[] bytes, int start, byte closing) {
        int end = start;
        for (int run = Long.BYTES; run == Long.BYTES && end + Long.BYTES <= bytes.length; end += run) {
            long eight = (long) EIGHT.get(bytes, end);
            // A borrow marks only bytes after the first control character, which no longer count.
            long stops = maskOf((char) closing, eight) | ((eight - ' ' * EACH) & ~eight & TOPS);
            run = Long.numberOfTrailingZeros(closing == ' ' ? stops | maskOf('\u00c2', eight) : stops) / Byte.SIZE;
        }
        while (bytes[end] != closing
                && bytes[end] != '\n'
                && bytes[end] != '\r'
                && !(closing == ' ' && (bytes[end] == '\t' || bytes[end] == (byte) 0xC2))) {
            end++;
        }
        return end;
    }

    private static long maskOf(char letter, long eight) {
        long difference = eight ^ (letter * EACH);
        return ~(((difference & ~TOPS) + ~TOPS) | difference) & TOPS;
    }
}
