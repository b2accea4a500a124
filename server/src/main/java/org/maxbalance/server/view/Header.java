package org.maxbalance.server.view;

import java.nio.ByteBuffer;
import org.maxbalance.v1.WeightRange;

/**
 * The start of a view file, which tells where its other parts are. They follow in this order, big-endian:
 *
 * <pre>
 * int[size]       the vertex at each position in the order of contraction
 * int[size]       the input row of each row of the result
 * double[size]    the potential by position, once for each {@link Order}; zeros if there is none
 * long[size + 1]  where each label starts among the label bytes
 * byte[]          the labels, in UTF-8
 * byte[]          the gain, as its protobuf message
 * entries         to the end: int row and column for each {@link Order}, then double before and after
 * </pre>
 */
record Header(int size, long labelBytes, int gainBytes, boolean matrix, boolean minimising, WeightRange range) {
    static final int BYTES = 2 * Integer.BYTES + Long.BYTES + 3 + 2 * Double.BYTES;
    static final int ENTRY_BYTES = 4 * Integer.BYTES + 2 * Double.BYTES;

    static Header read(ByteBuffer in) {
        return new Header(
                in.getInt(),
                in.getLong(),
                in.getInt(),
                in.get() != 0,
                in.get() != 0,
                WeightRange.newBuilder()
                        .setClipped(in.get() != 0)
                        .setLow(in.getDouble())
                        .setHigh(in.getDouble())
                        .build());
    }

    void write(ByteBuffer out) {
        out.putInt(size).putLong(labelBytes).putInt(gainBytes).put(flag(matrix)).put(flag(minimising));
        out.put(flag(range.getClipped())).putDouble(range.getLow()).putDouble(range.getHigh());
    }

    private static byte flag(boolean set) {
        return (byte) (set ? 1 : 0);
    }

    long vertexAt(long position) {
        return BYTES + Integer.BYTES * position;
    }

    long matchedRowAt(long row) {
        return vertexAt(size) + Integer.BYTES * row;
    }

    long potentialAt(Order order, long position) {
        return matchedRowAt(size) + Double.BYTES * (order == Order.INPUT ? position : size + position);
    }

    long labelStartAt(long vertex) {
        return potentialAt(Order.CONTRACTION, size) + Long.BYTES * vertex;
    }

    long labelsAt() {
        return labelStartAt(size + 1L);
    }

    long gainAt() {
        return labelsAt() + labelBytes;
    }

    long entriesAt() {
        return gainAt() + gainBytes;
    }
}
