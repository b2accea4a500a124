package org.maxbalance.server.job.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.maxbalance.server.store.DamagedException;

/** A file of a job that is open for reading. It stays whole until it is closed, even if the job is deleted. Blocks. */
public interface OpenFile extends Closeable {
    /** The file's length in bytes. */
    long length();

    /** Fills the rest of the buffer with the bytes from a position on. */
    void read(ByteBuffer buffer, long position) throws IOException;

    /** Opens a file on disk. */
    static OpenFile of(Path path) throws IOException {
        long length = Files.size(path);
        FileChannel channel = FileChannel.open(path);
        return new OpenFile() {
            @Override
            public long length() {
                return length;
            }

            @Override
            public void read(ByteBuffer buffer, long position) throws IOException {
                for (int start = buffer.position(); buffer.hasRemaining(); ) {
                    if (channel.read(buffer, position + buffer.position() - start) < 0) {
                        throw new DamagedException(path);
                    }
                }
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }
}
