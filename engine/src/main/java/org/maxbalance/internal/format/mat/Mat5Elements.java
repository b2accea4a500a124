package org.maxbalance.internal.format.mat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.maxbalance.internal.format.core.BinaryNumber;
import org.maxbalance.internal.format.core.BlockStream;
import org.maxbalance.internal.format.core.ReadContext;

/** A cursor over the data elements of a level 5 MAT file: a tag with a type and a length, the data, and padding. */
final class Mat5Elements {
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;

    /** The largest factor by which deflate can compress anything. */
    private static final int MOST_SHRINKAGE = 1032;

    /** The most bytes that a name, or the list of an array's extents, may have. */
    private static final int LONGEST_FIELD = 1 << 20;

    /** An element whose data comes next, and ends before the padding that reaches to {@code end}. */
    record Tag(int type, long bytes, long end) {}

    private final InputStream in;
    private final ByteOrder order;
    private final long fileBytes;
    private final ReadContext context;
    private long position;

    /** The size of the file may be too large, but never too small. */
    Mat5Elements(InputStream in, ByteOrder order, long fileBytes, ReadContext context) {
        this.in = new BufferedInputStream(in);
        this.order = order;
        this.fileBytes = fileBytes;
        this.context = context;
    }

    /** Whether another element follows. Some programs pad a file with zeros, with which no tag ends. */
    boolean hasMore() throws IOException {
        in.mark(Long.BYTES);
        byte[] next = in.readNBytes(Long.BYTES);
        in.reset();
        return !Arrays.equals(next, new byte[next.length]);
    }

    /** Takes a tag. Up to four bytes of data may share its eight, and compressed data is not padded. */
    Tag tag() throws IOException {
        int first = take(Integer.BYTES).getInt();
        if (first >>> 16 != 0) {
            return new Tag(first & 0xFFFF, Math.min(first >>> 16, Integer.BYTES), position + Integer.BYTES);
        }
        long bytes = Integer.toUnsignedLong(take(Integer.BYTES).getInt());
        return new Tag(first, bytes, position + (first == COMPRESSED ? bytes : (bytes + 7) & ~7L));
    }

    /** Takes a whole element of a header. */
    ByteBuffer field() throws IOException {
        return field(tag());
    }

    ByteBuffer field(Tag tag) throws IOException {
        if (tag.bytes() > LONGEST_FIELD) {
            throw new IOException("a name or a header is longer than 1 MiB");
        }
        ByteBuffer data = take((int) tag.bytes());
        finish(tag);
        return data;
    }

    /** Takes an element's data into memory. */
    ByteBuffer load(Tag tag) throws IOException {
        context.limits().checkInflated(tag.bytes());
        if (tag.bytes() > Integer.MAX_VALUE - Long.BYTES || tag.bytes() / MOST_SHRINKAGE > fileBytes) {
            throw new IOException("it declares " + tag.bytes() + " bytes of values");
        }
        context.limits().hold(tag.bytes());
        ByteBuffer data = take((int) tag.bytes());
        finish(tag);
        return data;
    }

    /** Moves to the end of an element. The last one of a file may lack its padding. */
    void finish(Tag tag) throws IOException {
        if (position > tag.end()) {
            throw new IOException("a variable is longer than it declares");
        }
        byte[] skipped = new byte[(int) Math.min(tag.end() - position, 1 << 13)];
        while (position < tag.end()) {
            int count = in.read(skipped, 0, (int) Math.min(tag.end() - position, skipped.length));
            if (count < 0 && tag.end() - position > (tag.type() == COMPRESSED ? 0 : -tag.bytes() & 7)) {
                throw new EOFException("it ends inside a variable");
            }
            position = count < 0 ? tag.end() : position + count;
        }
    }

    /** The bytes of an element, which must be left by {@link #finish}. */
    InputStream data(Tag tag) {
        return new BlockStream() {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = position == tag.end()
                        ? -1
                        : in.read(buffer, offset, (int) Math.min(length, tag.end() - position));
                position += Math.max(count, 0);
                return count;
            }
        };
    }

    /** Reads to the end, where compressed data checks its sum. */
    void drain() throws IOException {
        in.transferTo(OutputStream.nullOutputStream());
    }

    private ByteBuffer take(int count) throws IOException {
        byte[] bytes = new byte[count];
        if (in.readNBytes(bytes, 0, count) < count) {
            throw new EOFException("it ends inside a variable");
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** MATLAB stores values in the smallest type that holds them, whatever their class is. */
    static BinaryNumber numberType(Tag tag) throws IOException {
        return switch (tag.type()) {
            case 1, 3, 5 -> new BinaryNumber(BinaryNumber.Kind.SIGNED, 1 << (tag.type() / 2));
            case 2, 4, 6 -> new BinaryNumber(BinaryNumber.Kind.UNSIGNED, 1 << (tag.type() / 2 - 1));
            case 7 -> new BinaryNumber(BinaryNumber.Kind.FLOAT, 4);
            case 9 -> new BinaryNumber(BinaryNumber.Kind.FLOAT, 8);
            case 12 -> new BinaryNumber(BinaryNumber.Kind.SIGNED, 8);
            case 13 -> new BinaryNumber(BinaryNumber.Kind.UNSIGNED, 8);
            default -> throw new IOException("values have the unknown type " + tag.type());
        };
    }

    /** Takes an element of characters. */
    String text() throws IOException {
        Tag tag = tag();
        String ending = order.equals(ByteOrder.BIG_ENDIAN) ? "BE" : "LE";
        Charset charset = switch (tag.type()) {
            case 3, 4, 17 -> Charset.forName("UTF-16" + ending);
            case 18 -> Charset.forName("UTF-32" + ending);
            default -> UTF_8;
        };
        return charset.decode(field(tag)).toString();
    }
}
