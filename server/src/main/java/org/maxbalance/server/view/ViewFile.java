package org.maxbalance.server.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.maxbalance.server.job.results.OpenFile;
import org.maxbalance.v1.GainView;

/** Reads the file that {@link Header} describes, holding at most one block of it. Every method blocks. */
final class ViewFile {
    /** The size of a block, which holds a whole number of entries and a whole number of potentials. */
    private static final int BLOCK_BYTES = 1 << 18;

    private final OpenFile file;
    private final Header header;

    ViewFile(OpenFile file) throws IOException {
        this.file = file;
        this.header = Header.read(read(0, Header.BYTES));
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

    GainView gain() throws IOException {
        return GainView.parseFrom(read(header.gainAt(), header.gainBytes()));
    }

    /** Hands over the potential of the positions from {@code first} up to {@code end}, block by block. */
    void scanPotential(Order order, int first, int end, Consumer<ByteBuffer> reader) throws IOException {
        scan(header.potentialAt(order, first), header.potentialAt(order, end), reader);
    }

    /** Hands over all entries, block by block. */
    void scanEntries(Consumer<ByteBuffer> reader) throws IOException {
        scan(header.entriesAt(), file.length(), reader);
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
        file.read(buffer, at);
        return buffer.flip();
    }
}
