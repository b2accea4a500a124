package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.io.Fixtures.read;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The first cells of a file, with their roles. */
class PreviewTest {
    private static String roles(ProblemFile file, int row) {
        return file.firstCells().stream()
                .filter(cell -> cell.row() == row)
                .map(cell -> cell.column() + " " + cell.role())
                .collect(Collectors.joining(", "));
    }

    @Test
    void givesEachCellOfATableItsRole() {
        ProblemFile file = read("Trips / ,a,b,Total / a,11,25,36 / b,32,47,79 / Total,43,72,115 / Source: us");
        assertEquals("1 notes", roles(file, 1));
        assertEquals("2 headings, 3 headings, 4 headings", roles(file, 2));
        assertEquals("1 names, 2 data, 3 data, 4 totals", roles(file, 4));
        assertEquals("1 totals, 2 totals, 3 totals, 4 totals", roles(file, 5));
        assertTrue(file.firstCells().contains(new FileCell(3, 3, "data", "25")));
    }

    @Test
    void showsOnlyTheHeadOfALongList() {
        ProblemFile file = read("to,remark,from,weight\n" + ("1," + "long ".repeat(99) + ",2,3.5\n").repeat(5000));
        assertEquals("1 heads, 2 unused, 3 tails, 4 weights", roles(file, 2));
        assertEquals(13 * 4, file.firstCells().size());
        assertTrue(file.firstCells().stream().allMatch(cell -> cell.text().length() < 70));
    }

    @Test
    void isEmptyForAFormatWithoutCells() {
        assertEquals(List.of(), read("p sp 2 1 / a 1 2 3").firstCells());
    }
}
