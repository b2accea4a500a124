package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.zip;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that are sound as archives, with parts that do not fit together. */
class DamagedWorkbookTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private final Map<String, byte[]> parts = new HashMap<>();

    @BeforeEach
    void unpackATableWithTwoNames(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Data");
            for (int k = 1; k <= 2; k++) {
                sheet.value(0, k, "name " + k);
                sheet.value(k, 0, "name " + k);
                sheet.value(k, 1, k);
                sheet.value(k, 2, 5 * k);
            }
        }
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                parts.put(entry.getName(), archive.getInputStream(entry).readAllBytes());
            }
        }
    }

    @Test
    void partsThatAreNotXmlDoNoHarm() throws IOException {
        parts.put("xl/media/logo.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, -1});
        parts.put("xl/drawings/note.vml", "<xml><br></xml>".getBytes(UTF_8));
        parts.put("xl/empty.bin", new byte[0]);
        ProblemFile file = read(zip(parts), DEFAULTS);
        assertMatrix("1 5; 2 10", file);
        assertEquals(List.of("name 1", "name 2"), file.problem().names());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t="s"><v>1< | t="s"><v>2<                | cell 'C1' refers to a text that is not stored
            t="s"><v>1< | t="s"><v>2000000000<       | cell 'C1' refers to a text that is not stored
            t="s"><v>1< | t="s"><v>1<b/>000000000<   | cell 'C1' refers to a text by something other
            t="s"><v>1< | t="s"><v>+1000000<         | cell 'C1' refers to a text by something other
            r="C3"      | r="ZZZZZZ3"                | no sheet has a cell 'ZZZZZZ3'
            """)
    void aCellThatPointsNowhereIsRefused(String sound, String damaged, String words) {
        String sheet = new String(parts.get(SHEET), UTF_8);
        assertTrue(sheet.contains(sound), sheet);
        parts.put(SHEET, sheet.replace(sound, damaged).getBytes(UTF_8));
        assertRefused(words, () -> read(zip(parts), DEFAULTS));
    }

    @Test
    void lostTextsAreNotReadAsEmptyCells() {
        parts.remove("xl/sharedStrings.xml");
        assertRefused("refers to a text that is not stored", () -> read(zip(parts), DEFAULTS));
    }
}
