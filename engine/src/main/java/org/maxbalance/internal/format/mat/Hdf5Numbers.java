package org.maxbalance.internal.format.mat;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.BinaryNumber;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;

/**
 * Streams the numbers of a dataset with one or two axes, row by row. Only one band of chunks is in memory.
 *
 * <p>The library would hold the whole dataset, which fails past 2 GB, and would inflate a chunk without a bound.
 */
final class Hdf5Numbers implements MatVariables.Numbers {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER_32 = 3;

    /** How much of a dataset without chunks is read at a time. */
    private static final int BAND_BYTES = 1 << 16;

    /** What the library keeps to find a chunk. */
    private static final int BYTES_FOR_A_CHUNK = 256;

    /** A number's type, and its place in an element. */
    private record Member(BinaryNumber type, ByteOrder order, int offset) {
        static Member of(DataType type, int offset) throws IOException {
            int width = type.getSize();
            if (Integer.bitCount(width) == 1 && width <= Long.BYTES) {
                if (type instanceof FloatingPoint real && width >= Float.BYTES) {
                    return new Member(new BinaryNumber(BinaryNumber.Kind.FLOAT, width), real.getByteOrder(), offset);
                }
                if (type instanceof FixedPoint whole) {
                    BinaryNumber.Kind kind = whole.isSigned() ? BinaryNumber.Kind.SIGNED : BinaryNumber.Kind.UNSIGNED;
                    return new Member(new BinaryNumber(kind, width), whole.getByteOrder(), offset);
                }
                if (type instanceof Reference) {
                    return new Member(
                            new BinaryNumber(BinaryNumber.Kind.UNSIGNED, width), ByteOrder.LITTLE_ENDIAN, offset);
                }
            }
            throw new IOException("its values have a type that MATLAB does not write");
        }

        static Member of(CompoundDataType complex, String name) throws IOException {
            for (CompoundDataType.CompoundDataMember member : complex.getMembers()) {
                if (member.getName().equals(name)) {
                    return of(member.getDataType(), member.getOffset());
                }
            }
            throw new IOException("its complex values have no part called " + name);
        }
    }

    private final Hdf5Storage file;
    private final Dataset dataset;
    private final ReadContext context;
    private final Member real;
    private final Member imaginary;
    private final int elementBytes;
    private final int rows;
    private final int columns;
    private final int bandRows;

    /** The rows that are in memory. The buffer's limit is the end of the last of them. */
    private ByteBuffer band = ByteBuffer.allocate(0);

    private int nextRow;

    /** Where the element that was taken last starts in the band. */
    private int element;

    Hdf5Numbers(Hdf5Storage file, Dataset dataset, ReadContext context) throws IOException {
        this.file = file;
        this.dataset = dataset;
        this.context = context;
        DataType type = dataset.getDataType();
        this.real = type instanceof CompoundDataType complex ? Member.of(complex, "real") : Member.of(type, 0);
        this.imaginary = type instanceof CompoundDataType complex ? Member.of(complex, "imag") : real;
        this.elementBytes = type.getSize();
        int[] extents = dataset.getDimensions();
        if (extents.length < 1 || extents.length > 2 || Arrays.stream(extents).anyMatch(extent -> extent < 0)) {
            throw new IOException("an array has " + extents.length + " axes, or too many values");
        }
        this.rows = extents[0];
        this.columns = extents.length == 2 ? extents[1] : 1;
        long rowBytes = Math.max(1, (long) columns * elementBytes);
        long height = dataset instanceof ChunkedDataset chunked
                ? chunked.getChunkDimensions()[0]
                : dataset instanceof CompactDataset ? rows : BAND_BYTES / rowBytes;
        this.bandRows = (int) Math.max(1, Math.min(rows, height));
    }

    @Override
    public double next() throws IOException {
        element += elementBytes;
        if (element >= band.limit()) {
            loadBand();
        }
        return take(real);
    }

    /** The imaginary part of the number that was taken last. */
    double imaginary() {
        return take(imaginary);
    }

    private double take(Member member) {
        return member.type().take(band.order(member.order()).position(element + member.offset()));
    }

    private void loadBand() throws IOException {
        int height = Math.min(bandRows, rows - nextRow);
        int bytes = Math.multiplyExact(Math.multiplyExact(height, columns), elementBytes);
        if (bytes <= 0) {
            throw new EOFException("an array has too few values");
        }
        if (nextRow == 0) {
            context.limits().hold(2L * bytes);
        }
        if (dataset instanceof ChunkedDataset chunked) {
            band = ByteBuffer.wrap(chunks(chunked, height, new byte[bytes]));
        } else if (dataset instanceof CompactDataset compact) {
            band = compact.getDataBuffer().slice(0, bytes);
        } else if (dataset.isEmpty()) {
            throw new IOException("an array's values are not in the file");
        } else {
            long address = ((ContiguousDataset) dataset).getDataAddress() + (long) nextRow * columns * elementBytes;
            band = file.readBufferFromAddress(address, bytes);
        }
        nextRow += height;
        element = 0;
    }

    private byte[] chunks(ChunkedDataset chunked, int height, byte[] values) throws IOException {
        int[] extents = chunked.getChunkDimensions();
        int width = extents.length == 2 ? extents[1] : 1;
        int bytes = Math.multiplyExact(Math.multiplyExact(extents[0], width), elementBytes);
        if (extents[0] <= 0 || width <= 0) {
            throw new IOException("a chunk has no size");
        }
        if (nextRow == 0) {
            double count = Math.ceil((double) rows / extents[0]) * Math.ceil((double) columns / width);
            context.limits().checkInflated((long) (count * bytes));
            context.limits().hold(3L * bytes + (long) (count * BYTES_FOR_A_CHUNK));
        }
        for (long start = 0; start < columns; start += width) {
            context.checkCancelled();
            int first = (int) start;
            byte[] chunk =
                    chunk(chunked, extents.length == 2 ? new int[] {nextRow, first} : new int[] {nextRow}, bytes);
            int length = Math.min(width, columns - first) * elementBytes;
            for (int row = 0; row < height && chunk.length > 0; row++) {
                System.arraycopy(
                        chunk, row * width * elementBytes, values, (row * columns + first) * elementBytes, length);
            }
        }
        return values;
    }

    /** A chunk's bytes; none for one that was never written, which holds zeros. */
    private byte[] chunk(ChunkedDataset chunked, int[] corner, int bytes) throws IOException {
        ByteBuffer stored;
        try {
            stored = chunked.getRawChunkBuffer(corner);
        } catch (HdfException failure) {
            if (!Messages.message(failure).startsWith("No chunk with offset")
                    || (chunked.getFillValue() instanceof Number fill && fill.doubleValue() != 0)) {
                throw failure;
            }
            context.warn("parts of the array were never written to the file, and were read as zeros");
            return new byte[0];
        }
        byte[] data = new byte[stored.remaining()];
        stored.get(data);
        List<PipelineFilterWithData> filters = chunked.getFilters();
        for (int k = filters.size() - 1; k >= 0; k--) {
            PipelineFilterWithData filter = filters.get(k);
            data = switch (filter.getId()) {
                case DEFLATE -> inflate(data, bytes + Integer.BYTES);
                case SHUFFLE -> new ByteShuffleFilter().decode(data, filter.getFilterData());
                case FLETCHER_32 -> Arrays.copyOf(data, data.length - Integer.BYTES);
                default ->
                    throw new BadInputException("the MAT file is compressed with " + Messages.quoted(filter.getName())
                            + ", which MATLAB does not use; save it again from MATLAB");
            };
        }
        if (data.length != bytes) {
            throw new IOException("a chunk has another size than it declares");
        }
        return data;
    }

    /** Stops one byte past the most that a chunk can have. */
    private static byte[] inflate(byte[] data, int most) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(data))) {
            return in.readNBytes(Math.addExact(most, 1));
        }
    }
}
