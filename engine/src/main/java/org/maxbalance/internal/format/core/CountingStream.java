package org.maxbalance.internal.format.core;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a watcher, who may throw, how many bytes have passed after each read. */
public final class CountingStream extends BlockStream {
    private final InputStream in;
    private final LongConsumer watcher;
    private long position;

    public CountingStream(InputStream in, LongConsumer watcher) {
        this.in = in;
        this.watcher = watcher;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        position += Math.max(count, 0);
        watcher.accept(position);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
