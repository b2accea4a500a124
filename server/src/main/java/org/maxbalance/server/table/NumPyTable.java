package org.maxbalance.server.table;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.maxbalance.server.table.Table.Column;

/** Writes a table so that {@code numpy.load(file)[heading]} is a column, without a pickle. */
final class NumPyTable {
    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int ALIGNMENT = 64;

    /** A column with the bytes that each of its cells takes. Text is UTF-32, padded to the longest name. */
    private record Field(Column column, int bytes) {
        static Field of(Column column) {
            int longest = column.names().stream()
                    .mapToInt(name -> name.codePointCount(0, name.length()))
                    .reduce(1, Math::max);
            return new Field(column, column.isText() ? Integer.BYTES * longest : Double.BYTES);
        }

        String type() {
            return column.isText() ? "'<U" + bytes / Integer.BYTES + "'" : column.isWhole() ? "'<i8'" : "'<f8'";
        }

        void put(int row, ByteBuffer record) {
            int end = record.position() + bytes;
            if (column.isText()) {
                column.names().get(row).codePoints().forEach(record::putInt);
            } else if (column.isWhole()) {
                record.putLong((long) column.numbers()[row]);
            } else {
                record.putDouble(column.numbers()[row]);
            }
            record.position(end);
        }
    }

    private NumPyTable() {}

    /** One structured array, with a field for each column. */
    static void writeRecords(Table table, OutputStream out) throws IOException {
        List<Field> fields = table.columns().stream().map(Field::of).toList();
        String type = fields.stream()
                .map(field -> "('" + field.column().heading() + "', " + field.type() + ")")
                .collect(joining(", ", "[", "]"));
        writeArray(type, fields, table.rowCount(), out);
    }

    /** An archive with an array for each column. */
    static void writeArchive(Table table, OutputStream out) throws IOException {
        ZipMembers zip = new ZipMembers(out);
        for (Column column : table.columns()) {
            Field field = Field.of(column);
            writeArray(field.type(), List.of(field), table.rowCount(), zip.next(column.heading() + ".npy"));
        }
        zip.finish();
    }

    private static void writeArray(String type, List<Field> fields, int rows, OutputStream out) throws IOException {
        String header = "{'descr': " + type + ", 'fortran_order': False, 'shape': (" + rows + ",), }";
        int unpadded = MAGIC_AND_VERSION.length + Short.BYTES + header.length() + 1;
        header += " ".repeat(Math.floorMod(-unpadded, ALIGNMENT)) + "\n";
        out.write(MAGIC_AND_VERSION);
        out.write(new byte[] {(byte) header.length(), (byte) (header.length() >> Byte.SIZE)});
        out.write(header.getBytes(US_ASCII));
        byte[] record = new byte[fields.stream().mapToInt(Field::bytes).sum()];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(record, (byte) 0);
            ByteBuffer buffer = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
            for (Field field : fields) {
                field.put(row, buffer);
            }
            out.write(record);
        }
    }
}
