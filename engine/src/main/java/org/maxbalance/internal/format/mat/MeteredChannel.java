package org.maxbalance.internal.format.mat;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.maxbalance.internal.format.core.ReadContext;

/** A file for the HDF5 library, whose reads can be cancelled, and end if damaged addresses lead them in a circle. */
final class MeteredChannel implements SeekableByteChannel {
    /** Headers are read a few times over, and values once. */
    private static final int MOST_PASSES = 16;

    private final SeekableByteChannel file;
    private final ReadContext context;
    private final long size;
    private long bytesRead;

    MeteredChannel(SeekableByteChannel file, ReadContext context) throws IOException {
        this.file = file;
        this.context = context;
        this.size = file.size();
    }

    @Override
    public int read(ByteBuffer buffer) throws IOException {
        context.checkCancelled();
        // After a short read the library would read from the same address again, and take that for the rest.
        if (buffer.remaining() > size - file.position()) {
            throw new EOFException("an address lies past its end");
        }
        int count = buffer.remaining();
        bytesRead += count;
        if (bytesRead > MOST_PASSES * size) {
            throw new IOException("its addresses lead in a circle");
        }
        context.advance((double) bytesRead / size);
        while (buffer.hasRemaining()) {
            if (file.read(buffer) < 0) {
                throw new EOFException("an address lies past its end");
            }
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.position(position);
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer buffer) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
