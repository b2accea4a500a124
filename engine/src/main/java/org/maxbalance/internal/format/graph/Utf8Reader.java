package org.maxbalance.internal.format.graph;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Encodings;

/** Decodes UTF-8 with lines of any length, and takes bytes that are not UTF-8 for Windows-1252, with a warning. */
public final class Utf8Reader extends Reader {
    private static final int BLOCK_BYTES = 1 << 14;
    private static final int MOST_CONTINUATION_BYTES = 3;

    private final InputStream in;
    private final ReadContext context;
    private final byte[] bytes = new byte[BLOCK_BYTES + MOST_CONTINUATION_BYTES];
    private CharBuffer decoded = CharBuffer.allocate(0);

    public Utf8Reader(Source source, ReadContext context) throws IOException {
        this.in = new BufferedInputStream(source.open());
        this.context = context;
    }

    @Override
    public int read(char[] letters, int offset, int length) throws IOException {
        if (!decoded.hasRemaining()) {
            int count = in.readNBytes(bytes, 0, BLOCK_BYTES);
            if (count == 0) {
                return -1;
            }
            // A block must not end inside a character.
            while (count >= BLOCK_BYTES && count < bytes.length) {
                in.mark(1);
                int next = in.read();
                if ((next & 0xC0) != 0x80) {
                    in.reset();
                    break;
                }
                bytes[count++] = (byte) next;
            }
            decoded = CharBuffer.wrap(Encodings.mixed(ByteBuffer.wrap(bytes, 0, count), context));
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(letters, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
