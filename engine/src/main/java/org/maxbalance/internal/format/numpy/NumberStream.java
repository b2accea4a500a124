package org.maxbalance.internal.format.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.BinaryNumber;
import org.maxbalance.internal.format.core.Messages;

/** Packed binary numbers of one type, read one at a time as doubles. */
final class NumberStream {
    private final InputStream in;
    private final NpyHeader header;
    private final BinaryNumber number;
    private final int width;
    private final boolean complex;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);

    /** The type is NumPy's: a byte order, a kind (b, i, u, f or c) and a width in bytes. */
    NumberStream(InputStream in, NpyHeader header) {
        String type = header.type();
        if (!header.isNumeric()) {
            throw new BadInputException("the array holds "
                    + (type.contains("O")
                            ? "pickled Python objects, which are never loaded"
                            : "values of the type " + Messages.quoted(type))
                    + "; save a.astype(float), or a sparse matrix with scipy.sparse.save_npz");
        }
        int start = Character.isLetter(type.charAt(0)) ? 0 : 1;
        this.in = in;
        this.header = header;
        this.complex = type.charAt(start) == 'c';
        this.width = Integer.parseInt(type.substring(start + 1)) / (complex ? 2 : 1);
        BinaryNumber.Kind kind = switch (type.charAt(start)) {
            case 'f', 'c' -> BinaryNumber.Kind.FLOAT;
            case 'i' -> BinaryNumber.Kind.SIGNED;
            default -> BinaryNumber.Kind.UNSIGNED;
        };
        this.number = new BinaryNumber(kind, width);
        buffer.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    NpyHeader header() {
        return header;
    }

    boolean isComplex() {
        return complex;
    }

    int bytesInAnElement() {
        return complex ? 2 * width : width;
    }

    /** The imaginary part that follows a real one, or zero. */
    double nextImaginary() throws IOException {
        return complex ? next() : 0;
    }

    double next() throws IOException {
        if (buffer.remaining() < width) {
            buffer.clear().limit(in.readNBytes(buffer.array(), 0, buffer.capacity()));
            if (buffer.remaining() < width) {
                throw cutOff();
            }
        }
        return number.take(buffer);
    }

    /** Reads to the end, which makes an archive check its sum, and tells whether anything was left. */
    boolean skipRest() throws IOException {
        return in.transferTo(OutputStream.nullOutputStream()) > 0 || buffer.hasRemaining();
    }

    static BadInputException cutOff() {
        return new BadInputException("the array has fewer values than its header declares; the file is cut off");
    }
}
