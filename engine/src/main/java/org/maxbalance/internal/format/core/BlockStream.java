package org.maxbalance.internal.format.core;

import java.io.IOException;
import java.io.InputStream;

/** An input stream that is defined by its bulk read alone, so that no byte gets past that method. */
public abstract class BlockStream extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public abstract int read(byte[] buffer, int offset, int length) throws IOException;
}
