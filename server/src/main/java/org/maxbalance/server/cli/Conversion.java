package org.maxbalance.server.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.maxbalance.BadInputException;
import org.maxbalance.server.table.Table;
import org.maxbalance.server.table.TableFormat;
import org.maxbalance.server.task.Output;

/**
 * Turns a potential, a cut or the events into what the file's name says. Runners write CSV or lines of JSON, which is
 * all that a server sends. These wait in a temporary file, so a local and a remote run give the same bytes.
 */
final class Conversion implements AutoCloseable {
    private static final String GZIP = ".gz";
    private static final int BUFFER = 1 << 16;

    private final Output output;
    private final OutputFile file;
    private final Optional<TableFormat> format;
    private final Path plain;
    private final OutputStream stream;

    Conversion(Output output, OutputFile file) throws IOException {
        this.output = output;
        this.file = file;
        format = formatOf(output, file.name());
        plain = Files.createTempFile("maxbalance", ".plain");
        // An interrupt skips every finally block, so the temporary file is also removed at exit.
        plain.toFile().deleteOnExit();
        stream = Files.newOutputStream(plain);
    }

    static boolean isNeeded(Output output, String name) {
        return isCompressed(name) || formatOf(output, name).isPresent();
    }

    /** The stream to which a runner writes the CSV or the lines of JSON. */
    OutputStream stream() {
        return stream;
    }

    void checkVertices(int count) {
        if (output != Output.EVENTS) {
            checkRows(count);
        }
    }

    /** Writes the file and closes it. */
    void finish() throws IOException {
        stream.close();
        OutputStream packed = isCompressed(file.name()) ? new GZIPOutputStream(file, BUFFER) : file;
        try (OutputStream out = new BufferedOutputStream(packed, BUFFER)) {
            if (format.isEmpty()) {
                Files.copy(plain, out);
                return;
            }
            try (BufferedReader text = Files.newBufferedReader(plain)) {
                Table table = output == Output.EVENTS ? Table.ofEvents(text) : Table.ofVertices(text);
                checkRows(table.rowCount());
                format.get().write(table, out);
            }
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
        Files.deleteIfExists(plain);
    }

    private void checkRows(int count) {
        int most = format.map(TableFormat::maxRows).orElse(Integer.MAX_VALUE);
        if (count > most) {
            throw new BadInputException(output.flag() + ": '" + file.name() + "' can hold " + most + " rows, not "
                    + count + "; end its name with .csv");
        }
    }

    private static boolean isCompressed(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    /** Empty if the plain content is what the name asks for, or the name asks for nothing. */
    private static Optional<TableFormat> formatOf(Output output, String name) {
        return TableFormat.of(isCompressed(name) ? name.substring(0, name.length() - GZIP.length()) : name)
                .filter(format -> output == Output.EVENTS || format != TableFormat.CSV);
    }
}
