package org.maxbalance.server.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.maxbalance.io.TextFields;
import org.maxbalance.server.table.Table.Column;

/** The formats that can hold a {@link Table}, each named after its extension. One table always gives the same bytes. */
public enum TableFormat {
    CSV((table, out) -> delimited(table, ",", out)),
    TSV((table, out) -> delimited(table, "\t", out)),
    XLSX(XlsxTable::write),
    NPY(NumPyTable::writeRecords),
    NPZ(NumPyTable::writeArchive),
    MAT(MatTable::write),
    MTX(TableFormat::matrixMarket),
    MM(TableFormat::matrixMarket);

    private interface Writer {
        void write(Table table, OutputStream out) throws IOException;
    }

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Writer writer;

    TableFormat(Writer writer) {
        this.writer = writer;
    }

    /** The format that a file's extension names, in any letter case. */
    public static Optional<TableFormat> of(String fileName) {
        return Arrays.stream(values())
                .filter(format -> fileName.toUpperCase(Locale.ROOT).endsWith("." + format.name()))
                .findFirst();
    }

    /** The most rows that fit below the headings. */
    public int maxRows() {
        return this == XLSX ? XlsxTable.MAX_ROWS : Integer.MAX_VALUE;
    }

    /** Writes a table in small pieces, so the stream should have a buffer. The stream stays open. */
    public void write(Table table, OutputStream out) throws IOException {
        writer.write(table, out);
    }

    private static void delimited(Table table, String delimiter, OutputStream out) throws IOException {
        line(table.columns().stream().map(Column::heading).collect(joining(delimiter)), out);
        for (int index = 0; index < table.rowCount(); index++) {
            int row = index;
            line(
                    table.columns().stream()
                            .map(column -> column.isText()
                                    ? TextFields.csv(column.names().get(row))
                                    : column.spelled(row))
                            .collect(joining(delimiter)),
                    out);
        }
    }

    /** The format has no text, so vertices go by their numbers, and the headings stand in a comment. */
    private static void matrixMarket(Table table, OutputStream out) throws IOException {
        List<Column> columns = table.columns();
        line("%%MatrixMarket matrix array real general", out);
        line("% " + columns.stream().map(Column::heading).collect(joining(" ")), out);
        line(table.rowCount() + " " + columns.size(), out);
        for (Column column : columns) {
            for (int row = 0; row < table.rowCount(); row++) {
                line(Double.isNaN(column.numbers()[row]) ? "nan" : column.spelled(row), out);
            }
        }
    }

    private static void line(String text, OutputStream out) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }
}
