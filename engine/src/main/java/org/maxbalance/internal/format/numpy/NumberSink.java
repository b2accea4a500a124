package org.maxbalance.internal.format.numpy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes little-endian numbers in blocks. */
final class NumberSink {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    NumberSink(OutputStream out) {
        this.out = out;
    }

    /** A buffer with room for one more number. */
    ByteBuffer room() throws IOException {
        if (buffer.remaining() < Double.BYTES) {
            flush();
        }
        return buffer;
    }

    void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
