package org.maxbalance.server.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the file that {@link Header} describes, holding at most one block of it. Every method blocks. */
final class ViewFile implements Closeable {
    /** A whole number of entries, and of potentials. */
    private static final int BLOCK_BYTES = 1 << 18;

    private final FileChannel channel;
    private final Header header;

    ViewFile(Path path) throws IOException {
        channel = FileChannel.open(path);
        try {
            header = Header.read(read(0, Header.BYTES));
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    Header header() {
        return header;
    }

    int vertexAt(Order order, int position) throws IOException {
        return order == Order.INPUT
                ? position
                : read(header.vertexAt(position), Integer.BYTES).getInt();
    }

    /** The input row that a row of the result comes from. */
    int matchedRow(int row) throws IOException {
        return read(header.matchedRowAt(row), Integer.BYTES).getInt();
    }

    String label(int vertex) throws IOException {
        ByteBuffer bounds = read(header.labelStartAt(vertex), 2 * Long.BYTES);
        long start = bounds.getLong();
        int length = Math.toIntExact(bounds.getLong() - start);
        return UTF_8.decode(read(header.labelsAt() + start, length)).toString();
    }

    /** Hands over the potential of the positions from {@code first} up to {@code end}, block by block. */
    void scanPotential(Order order, int first, int end, Consumer<ByteBuffer> reader) throws IOException {
        scan(header.potentialAt(order, first), header.potentialAt(order, end), reader);
    }

    /** Hands over all entries, block by block. */
    void scanEntries(Consumer<ByteBuffer> reader) throws IOException {
        scan(header.entriesAt(), channel.size(), reader);
    }

    private void scan(long start, long end, Consumer<ByteBuffer> reader) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
        for (long at = start; at < end; at += BLOCK_BYTES) {
            reader.accept(fill(block.clear().limit((int) Math.min(BLOCK_BYTES, end - at)), at));
        }
    }

    private ByteBuffer read(long at, int bytes) throws IOException {
        return fill(ByteBuffer.allocate(bytes), at);
    }

    private ByteBuffer fill(ByteBuffer buffer, long at) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, at + buffer.position()) < 0) {
                throw new EOFException("a job's view file is cut short");
            }
        }
        return buffer.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
