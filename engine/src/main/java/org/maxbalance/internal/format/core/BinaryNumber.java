package org.maxbalance.internal.format.core;

import java.nio.ByteBuffer;

/** How a binary format stores a number: what it is, and in how many bytes. */
public record BinaryNumber(Kind kind, int width) {
    /** What the bits mean. */
    public enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT
    }

    /** Takes a number in the buffer's byte order, and rounds it to the nearest double. */
    public double take(ByteBuffer buffer) {
        if (kind == Kind.FLOAT) {
            return width == 8 ? buffer.getDouble() : width == 4 ? buffer.getFloat() : half(buffer.getShort());
        }
        long signed = switch (width) {
            case 1 -> buffer.get();
            case 2 -> buffer.getShort();
            case 4 -> buffer.getInt();
            default -> buffer.getLong();
        };
        if (kind == Kind.SIGNED || signed >= 0) {
            return (double) signed;
        }
        // Keeping the lowest bit in the halved number makes it round as the whole one would.
        return width < 8 ? (double) (signed + (1L << (8 * width))) : 2 * (double) (signed >>> 1 | (signed & 1));
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size = exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        if (exponent == 0x1F) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return bits < 0 ? -size : size;
    }
}
