package org.maxbalance.server.store;

import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Files of checksummed records. A record is a big-endian header (payload length, mark, the payload's CRC-32C, and the
 * CRC-32C of those 16 bytes) and then the payload.
 *
 * <p>Every read opens the file anew, because that is when NFS promises fresh data.
 */
public final class Records {
    private static final int CHECKED_HEADER_BYTES = 16;
    private static final int HEADER_BYTES = CHECKED_HEADER_BYTES + Integer.BYTES;

    private Records() {}

    /**
     * One record.
     *
     * @param mark a number that lets a reader choose records without parsing them
     * @param end the offset of the next record
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    public record Entry(long mark, byte[] payload, long end) {}

    /** Receives the records of a file. */
    public interface Visitor {
        /** Takes the next record. */
        void accept(Entry entry) throws IOException;
    }

    /** Appends a record. */
    public static void write(OutputStream out, long mark, MessageLite message) throws IOException {
        byte[] payload = message.toByteArray();
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        header.putInt(payload.length).putLong(mark).putInt(checksum(payload, payload.length));
        header.putInt(checksum(header.array(), CHECKED_HEADER_BYTES));
        out.write(header.array());
        out.write(payload);
    }

    /** The record at an offset, or null if no whole one is there: the file ends, is torn, or does not exist. */
    public static @Nullable Entry read(Path file, long offset) throws IOException {
        // Existence is checked first, so that a file which is created at this very moment is not taken for one that
        // cannot be opened.
        if (!Files.isRegularFile(file)) {
            return null;
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] headerBytes = new byte[HEADER_BYTES];
            in.seek(offset);
            in.readFully(headerBytes);
            ByteBuffer header = ByteBuffer.wrap(headerBytes);
            if (header.getInt(CHECKED_HEADER_BYTES) != checksum(headerBytes, CHECKED_HEADER_BYTES)) {
                return null;
            }
            byte[] payload = new byte[header.getInt()];
            long mark = header.getLong();
            in.readFully(payload);
            boolean intact = header.getInt() == checksum(payload, payload.length);
            return intact ? new Entry(mark, payload, in.getFilePointer()) : null;
        } catch (EOFException torn) {
            return null;
        } catch (FileNotFoundException e) {
            // The same exception reports a lack of file handles, which must not pass for damage.
            if (Files.isRegularFile(file)) {
                throw e;
            }
            return null;
        }
    }

    /** The record that must be at an offset. */
    public static Entry require(Path file, long offset) throws IOException {
        Entry entry = read(file, offset);
        if (entry == null) {
            throw new DamagedException(file);
        }
        return entry;
    }

    /** Visits the records that must lie between two offsets. */
    public static void forEach(Path file, long start, long end, Visitor visitor) throws IOException {
        for (long offset = start; offset < end; ) {
            Entry entry = require(file, offset);
            visitor.accept(entry);
            offset = entry.end();
        }
    }

    static <T> T readOnly(Path file, Parser<T> parser) throws IOException {
        return parser.parseFrom(require(file, 0).payload());
    }

    /** Writes a file of one record, and waits for the disk. */
    static void writeOnly(Path file, MessageLite message) throws IOException {
        DurableFile.write(file, out -> write(out, 0, message));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
