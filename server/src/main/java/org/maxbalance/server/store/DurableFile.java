package org.maxbalance.server.store;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * A new file that can be forced to disk. A large one fails before the disk is quite full, so that it cannot take the
 * room that other jobs need for their small records.
 */
public final class DurableFile extends OutputStream {
    private static final long BYTES_BETWEEN_CHECKS = 1 << 20;
    private static final long LARGEST_RESERVE = 64L << 20;
    private static final int RESERVE_SHARE = 10;

    private final Path path;
    private final FileOutputStream file;
    private final OutputStream buffered;
    private final CRC32C checksum = new CRC32C();
    private long length;
    private long lengthAtCheck;

    /** Creates or empties the file. */
    public DurableFile(Path path) throws IOException {
        this.path = path;
        this.file = new FileOutputStream(path.toFile());
        this.buffered = new BufferedOutputStream(file);
    }

    /** Writes the content of a file. */
    public interface Content {
        /** Writes all of it, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a whole file, and waits for the disk. */
    static void write(Path path, Content content) throws IOException {
        try (DurableFile out = new DurableFile(path)) {
            content.writeTo(out);
            out.sync();
        }
    }

    /** Fails unless the disk under {@code path} holds this many more bytes and its reserve. Small sizes always pass. */
    public static void requireRoom(Path path, long bytes) throws IOException {
        if (bytes < BYTES_BETWEEN_CHECKS) {
            return;
        }
        File file = path.toFile();
        long reserve = Math.min(LARGEST_RESERVE, file.getTotalSpace() / RESERVE_SHARE);
        // Both figures are 0 where the file system does not give them.
        if (reserve > 0 && file.getUsableSpace() - reserve < bytes) {
            throw new IOException("No space left on device");
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        length += count;
        if (length - lengthAtCheck >= BYTES_BETWEEN_CHECKS) {
            requireRoom(path, length - lengthAtCheck);
            lengthAtCheck = length;
        }
        checksum.update(bytes, offset, count);
        buffered.write(bytes, offset, count);
    }

    @Override
    public void flush() throws IOException {
        buffered.flush();
    }

    /** Waits until all that was written is on disk. Another thread may go on writing meanwhile. */
    public void sync() throws IOException {
        buffered.flush();
        if (!TemporaryMode.IS_ON) {
            file.getChannel().force(false);
        }
    }

    /** How many bytes were written. */
    public long length() {
        return length;
    }

    /** The CRC-32C of the bytes that were written. */
    public int checksum() {
        return (int) checksum.getValue();
    }

    @Override
    public void close() throws IOException {
        buffered.close();
    }
}
