package org.maxbalance.server.table;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.maxbalance.server.table.Table.Column;

/** Writes a table as a MAT 5 file with a column vector for each column. Names are a cell array. */
final class MatTable {
    private static final int TITLE_BYTES = 116;
    /** No subsystem, version 1, and the mark of little-endian numbers. */
    private static final byte[] HEADER_END = {0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 'I', 'M'};

    // The format's numbers for the types of elements.
    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;
    private static final int MATRIX = 14;
    private static final int UTF8 = 16;

    // The format's numbers for the classes of arrays.
    private static final int CELL_CLASS = 1;
    private static final int CHAR_CLASS = 4;
    private static final int DOUBLE_CLASS = 6;

    private MatTable() {}

    static void write(Table table, OutputStream out) throws IOException {
        String title = "MATLAB 5.0 MAT-file, written by maxbalance";
        out.write((title + " ".repeat(TITLE_BYTES - title.length())).getBytes(US_ASCII));
        out.write(HEADER_END);
        for (Column column : table.columns()) {
            int arrayClass = column.isText() ? CELL_CLASS : DOUBLE_CLASS;
            ByteArrayOutputStream array = startArray(arrayClass, table.rowCount(), 1, column.heading());
            if (column.isText()) {
                for (String name : column.names()) {
                    ByteArrayOutputStream cell = startArray(CHAR_CLASS, 1, name.codePointCount(0, name.length()), "");
                    element(UTF8, name.getBytes(UTF_8), cell);
                    element(MATRIX, cell.toByteArray(), array);
                }
            } else {
                byte[] numbers = new byte[Math.multiplyExact(Double.BYTES, table.rowCount())];
                ByteBuffer.wrap(numbers)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .put(column.numbers());
                element(DOUBLE, numbers, array);
            }
            element(MATRIX, array.toByteArray(), out);
        }
    }

    private static ByteArrayOutputStream startArray(int arrayClass, int rows, int columns, String name)
            throws IOException {
        ByteArrayOutputStream array = new ByteArrayOutputStream();
        element(UINT32, pair(arrayClass, 0), array);
        element(INT32, pair(rows, columns), array);
        element(INT8, name.getBytes(US_ASCII), array);
        return array;
    }

    /** An element is its type, its length and its data, padded to a multiple of eight bytes. */
    private static void element(int type, byte[] data, OutputStream out) throws IOException {
        out.write(pair(type, data.length));
        out.write(data);
        out.write(new byte[Math.floorMod(-data.length, Long.BYTES)]);
    }

    private static byte[] pair(int first, int second) {
        return ByteBuffer.allocate(2 * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(first)
                .putInt(second)
                .array();
    }
}
