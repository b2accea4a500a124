package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each output is what its name says, as told by readers that share no code with the writers. */
class NamedOutputsIT extends CommandCase {
    private static final List<String> NAMES = List.of("=1+1", "'tis <a> & \"b\", é", "_x0041_ 数");

    @BeforeEach
    void writeNamedInput() throws Exception {
        // The last factor is too large for a double, so its cell is empty.
        shell.write("n.csv", """
                from,to,value
                =1+1,"'tis <a> & ""b"", é",1e300
                "'tis <a> & ""b"", é",=1+1,1e-300
                "'tis <a> & ""b"", é",_x0041_ 数,1e308
                _x0041_ 数,"'tis <a> & ""b"", é",1e-320
                """);
    }

    @Test
    void numPyAndSciPyReadThePotentialThatCsvHolds() throws Exception {
        shell.write("check.py", """
                import csv, gzip
                import numpy as np
                from scipy import io

                text = open("p.csv", encoding="utf-8").read()
                lines = list(csv.DictReader(text.splitlines()))
                assert gzip.open("p.csv.gz", "rt", encoding="utf-8").read() == open("p.out", encoding="utf-8").read() == text
                assert list(csv.DictReader(open("p.TSV", encoding="utf-8"), delimiter="\\t")) == lines
                assert "" in [line["factor"] for line in lines]
                names = ["=1+1", lines[1]["vertex"], lines[2]["vertex"]]
                records, archive, mat = np.load(gzip.open("p.npy.gz")), np.load("p.npz"), io.loadmat("p.mat", squeeze_me=True)
                for table in records, archive, mat:
                    assert list(table["vertex"]) == names, table["vertex"]
                for index, heading in enumerate(["component", "potential", "factor"], 1):
                    for column in records[heading], archive[heading], mat[heading], io.mmread("p.mtx")[:, index]:
                        np.testing.assert_array_equal(column, [float(line[heading] or "nan") for line in lines])
                assert records["component"].dtype == np.int64
                """);
        shell.run("""
                for end in csv csv.gz out TSV npy.gz npz mat mtx; do
                    maxbalance balance n.csv --as matrix --potential p.$end
                done
                /usr/bin/python3 check.py""").succeeded();
    }

    @Test
    void aWorkbookHoldsNamesAsTextAndNumbersAsNumbers() throws Exception {
        shell.run("maxbalance balance n.csv --potential p.xlsx; maxbalance balance n.csv --potential p.csv")
                .succeeded();
        List<Row> rows = sheet("p.xlsx");
        List<String> lines = shell.read("p.csv").lines().toList();
        assertEquals(
                List.of("vertex", "component", "potential"),
                rows.get(0).stream().map(Cell::getText).toList());
        assertEquals(lines.size(), rows.size());
        for (int row = 1; row < rows.size(); row++) {
            // This reader does not undo a workbook's escapes.
            assertEquals(NAMES.get(row - 1), rows.get(row).getCellText(0).replace("_x005F_", "_"));
            assertEquals(CellType.STRING, rows.get(row).getCell(0).getType());
            double potential =
                    Double.parseDouble(lines.get(row).substring(lines.get(row).lastIndexOf(',') + 1));
            assertEquals(potential, rows.get(row).getCell(2).asNumber().doubleValue());
        }
    }

    @Test
    void cutsAndEventsFollowTheirNamesToo() throws Exception {
        shell.run("""
                maxbalance verify g.d --cut c.npy || test $? = 1
                maxbalance balance g.d --events e.jsonl
                maxbalance balance g.d --events e.jsonl.gz
                gunzip < e.jsonl.gz | cmp - e.jsonl
                maxbalance balance g.d --events e.csv
                maxbalance balance "$EXAMPLES/tiny.mtx" --norm 1 --events steps.csv
                /usr/bin/python3 -c 'import numpy; c = numpy.load("c.npy")
                assert list(c["vertex"]) == [1, 2, 3] and set(c["inside"]) == {0, 1}'""").succeeded();
        assertEquals(
                List.of("1,4,2,1,2", "1,4,2,2,1", "2,-2,1,2,3", "2,-2,1,3,2", "sequence,mean,clusters,tail,head"),
                shell.read("e.csv").replace(".0", "").lines().sorted().toList());
        assertEquals(
                "sequence,residual", shell.read("steps.csv").lines().findFirst().orElseThrow());
    }

    @Test
    void moreVerticesThanASheetHoldsAreRefusedWithNoFileLeft() throws Exception {
        shell.write("wide.d", "p sp 1048576 1\na 1 2 1\n");
        shell.run("maxbalance balance wide.d --potential p.xlsx").failed(2, "can hold 1048575 rows, not 1048576");
        assertFalse(shell.files().stream().anyMatch(name -> name.contains("xlsx") || name.contains("part")));
    }

    private List<Row> sheet(String name) throws Exception {
        Path file = shell.folder().resolve(name);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return workbook.getFirstSheet().read();
        }
    }
}
