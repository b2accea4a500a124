package org.maxbalance.server.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.maxbalance.v1.GainView;
import org.maxbalance.v1.WeightRange;

/** Writes the file that {@link Header} describes, in linear time and with one int a vertex of extra memory. */
final class ViewWriter {
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private final ViewData viewData;
    private final OutputStream out;
    private final int size;

    private ViewWriter(ViewData viewData, OutputStream out) {
        this.viewData = viewData;
        this.out = out;
        this.size = viewData.input().size();
    }

    static void write(ViewData viewData, GainView gain, OutputStream out) throws IOException {
        ViewWriter writer = new ViewWriter(viewData, out);
        writer.writeHeader(gain.getSerializedSize());
        writer.writeVertices();
        writer.writeLabels();
        writer.flush();
        gain.writeTo(out);
        writer.writeEntries();
        writer.flush();
    }

    private void writeHeader(int gainBytes) throws IOException {
        long labelBytes = IntStream.range(0, size)
                .mapToLong(vertex -> label(vertex).length)
                .sum();
        WeightRange range = ColourRange.of(viewData.input(), viewData.result(), viewData.minimising());
        new Header(size, labelBytes, gainBytes, viewData.isMatrix(), viewData.minimising(), range)
                .write(room(Header.BYTES));
    }

    private void writeVertices() throws IOException {
        for (int vertex : viewData.permutation()) {
            room(Integer.BYTES).putInt(vertex);
        }
        for (int row : viewData.matchedRows()) {
            room(Integer.BYTES).putInt(row);
        }
        double[] potential = viewData.potential();
        for (Order order : Order.values()) {
            for (int position = 0; position < size; position++) {
                int vertex = order == Order.INPUT ? position : viewData.permutation()[position];
                room(Double.BYTES).putDouble(potential.length == 0 ? 0 : potential[vertex]);
            }
        }
    }

    private void writeLabels() throws IOException {
        long start = 0;
        room(Long.BYTES).putLong(start);
        for (int vertex = 0; vertex < size; vertex++) {
            start += label(vertex).length;
            room(Long.BYTES).putLong(start);
        }
        for (int vertex = 0; vertex < size; vertex++) {
            byte[] label = label(vertex);
            room(label.length).put(label);
        }
    }

    private void writeEntries() throws IOException {
        int[] positions = new int[size];
        for (int position = 0; position < size; position++) {
            positions[viewData.permutation()[position]] = position;
        }
        for (int entry = 0; entry < viewData.input().entryCount(); entry++) {
            if (ViewData.shows(viewData.input(), entry)) {
                int row = viewData.result().row(entry);
                int column = viewData.result().column(entry);
                room(Header.ENTRY_BYTES)
                        .putInt(row)
                        .putInt(column)
                        .putInt(positions[row])
                        .putInt(positions[column])
                        .putDouble(ViewData.shown(viewData.input(), entry))
                        .putDouble(ViewData.shown(viewData.result(), entry));
            }
        }
    }

    private byte[] label(int vertex) {
        return ViewData.label(viewData.input(), vertex).getBytes(UTF_8);
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
