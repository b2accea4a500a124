package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertMatrix;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks that openpyxl wrote, with cells that look like numbers and are none. */
class WorkbookCellsTest {
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    Path folder;

    private ProblemFile sheet(String rows, String more) throws IOException, InterruptedException {
        String script = "import openpyxl, datetime as d\nbook = openpyxl.Workbook()\nsheet = book.active\nfor row in "
                + rows + ": sheet.append(row)\n" + more + "\nbook.save('t.xlsx')";
        Process python = new ProcessBuilder(PYTHON, "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertEquals("", new String(python.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, python.waitFor());
        return ProblemFile.read(folder.resolve("t.xlsx"));
    }

    @Test
    void refusesAFormulaThatWasNeverComputedUnlessItIsATotal() throws IOException, InterruptedException {
        assertRefused("cell A2: '=1/B1 (no saved result)' is a formula", () -> sheet("[[1, 4], ['=1/B1', 1]]", ""));
        assertMatrix(
                "1 2; 3 4",
                sheet(
                        "[['', 'a', 'b', 'Total'], ['a', 1, 2, '=B2+C2'], ['b', 3, 4, '=B3+C3'], ['Total', '=B2+B3', '=C2+C3']]",
                        ""));
    }

    @Test
    void takesDatesThatAreStoredAsIso8601ForDates() throws IOException, InterruptedException {
        String iso = "book.iso_dates = True";
        assertMatrix(
                "1 2; 3 4", sheet("[['As of', d.date(2024, 3, 1)], ['', 'a', 'b'], ['a', 1, 2], ['b', 3, 4]]", iso));
        assertRefused("is a date", () -> sheet("[['', 'a', 'b'], ['a', 1, d.date(2024, 3, 1)], ['b', 3, 4]]", iso));
    }

    @Test
    void refusesADateAmongTheNumbersOnly() throws IOException, InterruptedException {
        String table = "['', 'a', 'b'], ['a', 1, 0.5], ['b', 45000, 4]]";
        assertRefused(
                "cell B3: '2023-03-15' is a date", () -> sheet("[" + table, "sheet['B3'].number_format = 'd-mmm'"));
        assertRefused("is a date", () -> sheet("[" + table, "sheet['B3'].number_format = '[$-407]dd.mm.yyyy'"));
        assertMatrix(
                "1 0.5; 45000 4",
                sheet(
                        "[['As of', d.date(2024, 3, 1)], " + table,
                        "sheet['B4'].number_format = '#,##0 \"days\";[Red]-0'; sheet['C3'].number_format = 'h:mm'"));
        assertEquals(
                "a>b 2, b>a 3",
                arcs(sheet(
                                "[['from', 'to', 'day', 'n'], ['a', 'b', d.date(2024, 3, 1), 2], ['b', 'a', d.date(2024, 3, 2), 3]]",
                                "")
                        .problem()));
    }
}
