package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxbalance.v1.Summary;

/** A result that replaces its input loses none of the input's data. SciPy and openpyxl write the inputs. */
class InPlaceIT extends CommandCase {
    private static final String PYTHON = """
            import numpy as np, openpyxl, scipy.io, scipy.sparse, zipfile
            A = np.array([[0, 64.0], [1, 0]])
            def text(name, lines): open(name, 'w').write(lines.replace('/', chr(10)))
            def book(*more_rows, sheets=()):
                workbook = openpyxl.Workbook()
                for row in [*A.tolist(), *more_rows]: workbook.active.append(row)
                for name in sheets: workbook.create_sheet(name).append(['notes'])
                workbook.save('w.xlsx')
            """;

    private Summary balanceInPlace(String name, String python, String options) throws Exception {
        shell.write("make.py", PYTHON + python);
        shell.run("/usr/bin/python3 make.py; rm make.py a.mtx g.d; cp " + name + " before")
                .succeeded();
        Shell.Outcome outcome = shell.run("maxbalance balance " + name + " --json -o " + name + " " + options);
        outcome.succeeded();
        shell.run("maxbalance verify " + name).succeeded();
        return outcome.summary();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            w.mat  | w.original.mat  | other variables | scipy.io.savemat('w.mat', {'A': A, 'title': 'text'})  | ""
            w.mat  | w.original.mat  | other variables | scipy.io.savemat('w.mat', {'A': A, 'B': A})           | --variable B
            w.mat  | w.original.mat  | other variables | text('w.mat', '# name: k/# type: scalar/3/# name: A/# type: matrix/# rows: 2/# columns: 2/0 4/1 0/') | ""
            w.npz  | w.original.npz  | other variables | np.savez('w.npz', A=A, b=np.ones(2))                  | ""
            w.xlsx | w.original.xlsx | other sheets    | book(sheets=['About'])                                | ""
            w.xlsx | w.original.xlsx | other cells     | book([], [7])                                         | --range A1:B2
            w.csv  | w.original.csv  | other cells     | text('w.csv', 'from,to,weight,note/a,b,4,x/b,a,1,y/') | ""
            w.csv  | w.original.csv  | other members   | z = zipfile.ZipFile('w.csv', 'w'); z.writestr('a.csv', '0,4\\n1,0'); z.writestr('README', 'x'); z.close() | ""
            w.d    | w.original.d    | other columns   | text('w.d', 'p sp 2 2/a 1 2 4 1 7/a 2 1 1 1 8/')      | ""
            """)
    void keepsAnInputThatHoldsMore(String name, String copy, String lost, String python, String options)
            throws Exception {
        Summary summary = balanceInPlace(name, python, options);
        shell.run("cmp before " + copy).succeeded();
        assertTrue(
                summary.getWarningsList().stream().anyMatch(line -> line.contains(lost) && line.endsWith(copy)),
                summary.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            w.mat  | scipy.io.savemat('w.mat', {'A': A})
            w.npz  | scipy.sparse.save_npz('w.npz', scipy.sparse.csr_matrix(A))
            w.xlsx | book()
            w.csv  | text('w.csv', ',a,b/a,0,4/b,1,0/')
            """)
    void keepsNoCopyWhenNothingIsLost(String name, String python) throws Exception {
        assertEquals(List.of(), balanceInPlace(name, python, "").getWarningsList());
        assertEquals(List.of("before", name), shell.files());
    }

    @Test
    void keepsTransitTimesInTheResultAndSoNeedsNoCopy() throws Exception {
        shell.write("w.d", "p sp 2 2\na 1 2 4 1\na 2 1 1 3\n");
        shell.run("maxbalance balance w.d -o w.d").succeeded();
        assertEquals("p sp 2 2\na 1 2 2.5 1\na 2 1 2.5 3\n", shell.read("w.d"));
        assertEquals(List.of("a.mtx", "g.d", "w.d"), shell.files());
    }

    @Test
    void takesAnUnusedNameAndKnowsTheFileOnStandardInput() throws Exception {
        String content = "p sp 2 2\na 1 2 4 1 7\na 2 1 1 1 8\n";
        shell.write("w.d", content);
        shell.write("w.original.d", "mine");
        shell.run("maxbalance balance - -o w.d < w.d").succeeded();
        assertEquals("mine", shell.read("w.original.d"));
        assertEquals(content, shell.read("w.original-2.d"));
    }
}
