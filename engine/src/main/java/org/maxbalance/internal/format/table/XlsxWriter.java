package org.maxbalance.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.text.Numerals;

/** Writes rows as a workbook of one sheet. Names are stored as strings, which no spreadsheet evaluates. */
final class XlsxWriter implements Rows.Cells {
    private static final int CELLS_BETWEEN_FLUSHES = 20_000;
    private static final String PROPERTIES = "docProps/core.xml";

    private final Worksheet sheet;
    private int row;

    private XlsxWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** The keyword, if there is one, goes into the workbook's properties. */
    static void write(Rows rows, String sheetName, String keyword, OutputStream out) throws IOException {
        Path draft = Files.createTempFile("maxbalance", ".xlsx");
        try {
            try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(draft));
                    Workbook workbook = new Workbook(file, "maxbalance", null)) {
                if (!keyword.isEmpty()) {
                    workbook.properties().setKeywords(keyword);
                }
                workbook.setCompressionLevel(Deflater.BEST_SPEED);
                new XlsxWriter(workbook.newWorksheet(sheetName)).fill(rows, out);
            }
            copyWithoutTimes(draft, out);
        } finally {
            Files.delete(draft);
        }
    }

    /** Flushes the caller's stream now and then, where the caller may cancel. */
    private void fill(Rows rows, OutputStream out) throws IOException {
        Rows.Printer printer = rows.printer();
        int rowsBetweenFlushes = 1 + CELLS_BETWEEN_FLUSHES / Math.max(1, rows.width());
        for (row = 0; row < rows.count(); row++) {
            printer.print(row, this);
            if ((row + 1) % rowsBetweenFlushes == 0) {
                sheet.flush();
                out.flush();
            }
        }
    }

    /** The library stamps the time of writing, and one result must always give the same bytes. */
    private static void copyWithoutTimes(Path draft, OutputStream out) throws IOException {
        try (ZipFile parts = new ZipFile(draft.toFile());
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : Collections.list(parts.entries())) {
                Zip.startMember(zip, part.getName());
                try (InputStream in = parts.getInputStream(part)) {
                    if (part.getName().equals(PROPERTIES)) {
                        zip.write(new String(in.readAllBytes(), UTF_8)
                                .replaceFirst("<dcterms:created.*?</dcterms:created>", "")
                                .getBytes(UTF_8));
                    } else {
                        in.transferTo(zip);
                    }
                }
            }
        }
    }

    @Override
    public void name(int column, String name) {
        if (!name.isEmpty()) {
            sheet.value(row, column, name);
        }
    }

    @Override
    public void number(int column, double value) {
        sheet.value(row, column, new BigDecimal(Numerals.shortest(value)));
    }

    @Override
    public void spelled(int column, String value) {
        sheet.value(row, column, value);
    }
}
