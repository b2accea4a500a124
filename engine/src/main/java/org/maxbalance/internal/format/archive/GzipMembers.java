package org.maxbalance.internal.format.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.maxbalance.internal.format.core.BlockStream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;

/**
 * Inflates every member of a gzip file (RFC 1952), as bgzip and cat make them.
 *
 * <p>Java's own stream takes a damaged or cut-off header of a later member for the end of the file.
 */
final class GzipMembers extends BlockStream {
    private static final int MAGIC = 0x8b1f;
    private static final int DEFLATE = 8;
    private static final int HAS_HEADER_SUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int TIME_AND_SYSTEM_BYTES = 6;

    private final InputStream in;
    private final ReadContext context;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 sum = new CRC32();

    /** The inflater reads from this buffer too, so its position is always the next byte of the file. */
    private final ByteBuffer input = ByteBuffer.allocate(1 << 16).limit(0);

    private boolean inMember;
    private boolean ended;

    GzipMembers(InputStream in, ReadContext context) {
        this.in = in;
        this.context = context;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (length > 0 && (inMember || startMember())) {
            int count;
            try {
                count = inflater.inflate(buffer, offset, length);
            } catch (DataFormatException damage) {
                throw new ZipException(Messages.message(damage));
            }
            sum.update(buffer, offset, count);
            if (inflater.finished()) {
                if (number(4) != sum.getValue() || number(4) != (inflater.getBytesWritten() & 0xFFFFFFFFL)) {
                    throw new ZipException("a checksum is wrong");
                }
                inMember = false;
            } else if (count == 0 && !hasInput()) {
                throw new EOFException("it ends inside a member");
            }
            if (count > 0) {
                return count;
            }
        }
        return length == 0 ? 0 : -1;
    }

    /** Reads a member's header, if one follows. Tapes and transfers pad a file with zeros or a line break. */
    private boolean startMember() throws IOException {
        while (!ended && hasInput() && "\0\r\n".indexOf(input.get(input.position())) >= 0) {
            input.get();
        }
        if (ended || !hasInput()) {
            return false;
        }
        if (input.get(input.position()) != (MAGIC & 0xFF)) {
            context.warn("other bytes follow the compressed data and were left out; is the file damaged?");
            context.leaveOut("bytes after the compressed data");
            ended = true;
            return false;
        }
        if (number(2) != MAGIC || number(1) != DEFLATE) {
            throw new ZipException("a member's header is wrong");
        }
        long flags = number(1);
        skipBytes(TIME_AND_SYSTEM_BYTES);
        skipBytes((flags & HAS_EXTRA) != 0 ? number(2) : 0);
        for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        skipBytes((flags & HAS_HEADER_SUM) != 0 ? 2 : 0);
        inflater.reset();
        inflater.setInput(input);
        sum.reset();
        inMember = true;
        return true;
    }

    private void skipBytes(long count) throws IOException {
        for (long left = count; left > 0; left--) {
            number(1);
        }
    }

    /** Takes a little-endian number. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int k = 0; k < bytes; k++) {
            if (!hasInput()) {
                throw new EOFException("it ends inside a member");
            }
            value |= (input.get() & 0xFFL) << (8 * k);
        }
        return value;
    }

    private boolean hasInput() throws IOException {
        if (!input.hasRemaining()) {
            input.clear().limit(in.readNBytes(input.array(), 0, input.capacity()));
        }
        return input.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
