package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as programs print them, and as people paste them. */
class PrintoutTest {
    private static final String MATRIX = "1500 -2 0; 4 50 6; 70 8 0.5";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[1.5e+03 -2.0e+00 0.0e+00]\n [4.0e+00 5.0e+01\n  6.0e+00]\n [7.0e+01 8.0e+00 5.0e-01]]",
                ">>> A\narray([[1500. ,   -2. ,    0. ],\n       [   4. ,   50. ,    6. ],\n       [  70. ,    8. ,    0.5]], dtype=float32)",
                "Out[3]: [[np.float64(1500.0), np.int64(-2), 0], [4, 50, 6], [70, 8, 0.5]]",
                "import numpy as np\nA = np.array([\n    [1500, -2, 0],  # first\n    [4, 50, 6],\n    [70, 8, 0.5],\n])\nprint(A)",
                "[1500, -2, 0]\n[4, 50, 6]\n[70, 8, 0.5]",
                "{{1500, -2, 0}, {4, 50, 6}, {70, 8, 1/2}}",
                "% a plant\nclear\nA = [1500 -2 0; ...\n 4 50 ...\n 6\n 70 8 .5];\nb = [1; 2; 3];",
                ">> A\n\nA =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n    1.5000   -0.0020\n    0.0040    0.0500\n    0.0700    0.0080\n\n  Column 3\n\n         0\n    0.0060\n    0.0005\n",
                "S =\n\n   (1,1)  1500\n   (2,1)  4\n   (3,1)  70\n   (1,2)  -2\n   (2,2)  50\n   (3,2)  8\n   (2,3)  6\n   (3,3)  0.5000",
                "3\u00d73 Matrix{Float64}:\n 1500.0  -2.0  0.0\n    4.0  50.0  6.0\n   70.0   8.0  0.5",
                "A = 3\u00d73\n10^3 \u00d7\n\n    1.5000   -0.0020         0\n    0.0040    0.0500    0.0060\n    0.0700    0.0080    0.0005",
                "A = 3\u00d73\n10-1 \u00d7\n15000 -20 0\n40 500 60\n700 80 5",
                "3\u00d73 Matrix{Rational{Int64}}:\n 1500//1  -2//1  0//1\n 4//1  50//1  6//1\n 70//1  8//1  1//2",
                "S = Compressed Column Sparse (rows = 3, cols = 3, nnz = 8 [89%])\n\n  (1, 1) -> 1500\n  (2, 1) -> 4\n  (3, 1) -> 70\n  (1, 2) -> -2\n  (2, 2) -> 50\n  (3, 2) -> 8\n  (2, 3) -> 6\n  (3, 3) -> 0.5",
                "A = 3\u00d73\n10\u207b\u00b9 \u00d7\n15000 -20 0\n40 500 60\n700 80 5",
                "3 x 3 sparse Matrix of class \"dgCMatrix\"\n          \n[1,] 1500 -2 .\n[2,] 4 50 6\n[3,] 70 8 0.5",
                "+======+====+=====+\n| 1500 | -2 | 0   |\n| 4    | 50 | 6   |\n| 70   | 8  | 0.5 |\n+======+====+=====+",
                "#>      [,1] [,2] [,3]\n#> [1,] 1500   -2  0.0\n#> [2,]    4   50  6.0\n#> [3,]   70    8  0.5",
                "> m\n     [,1] [,2]\n[1,] 1500   -2\n[2,]    4   50\n[3,]   70    8\n     [,3]\n[1,]  0.0\n[2,]  6.0\n[3,]  0.5",
                "##      [,1] [,2] [,3]\n## [1,] 1500   -2  0.0\n## [2,]    4   50  6.0\n## [3,]   70    8  0.5"
            })
    void readsAMatrixWithoutNames(String text) {
        ProblemFile file = read(text);
        assertMatrix(MATRIX, file);
        assertEquals(List.of(), file.problem().names());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "          Raw Ore  Zone 1  tea\nRaw Ore      1500      -2  0.0\nZone 1          4      50  6.0\ntea            70       8  0.5",
                "to       Raw Ore  Zone 1  \\\nfrom\nRaw Ore     1500      -2\nZone 1         4      50\ntea           70       8\n\nto       tea\nfrom\nRaw Ore  0.0\nZone 1   6.0\ntea      0.5",
                "        tea Raw Ore Zone 1\nRaw Ore 0.0    1500     -2\nZone 1  6.0       4     50\ntea     0.5      70      8",
                "+--+--+--+--+\n| | Raw Ore | Zone 1 | tea |\n+==+==+==+==+\n| Raw Ore | 1500 | -2 | 0 |\n+--+--+--+--+\n| Zone 1 | 4 | 50 | 6 |\n+--+--+--+--+\n| tea | 70 | 8 | 0.5 |\n+--+--+--+--+",
                "# Flows\n\n| | **Raw Ore** | Zone 1 | `tea` |\n|:-|-:|-:|-:|\n| **Raw Ore** | 1500 | -2 | - |\n| Zone 1 | 4 | 50 | 6 |\n| tea | 70 | 8 | 0.5 |"
            })
    void readsNamesWithSpaces(String text) {
        ProblemFile file = read(text);
        assertMatrix(MATRIX, file);
        assertEquals(List.of("Raw Ore", "Zone 1", "tea"), file.problem().names());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "| from | to | w |\n|---|---|---|\n| Old Town | b | 1 |\n| b | Old Town | 2 |",
                "+----------+----------+---+\n| from | to | w |\n+----------+----------+---+\n| Old Town | b | 1 |\n| b | Old Town | 2 |\n+---+---+---+",
                "       from        to  w\n0  Old Town         b  1\n1         b  Old Town  2",
                "    from       to  w\nOld Town        b  1\n       b Old Town  2"
            })
    void readsPrintedLists(String text) {
        assertEquals("Old Town>b 1, b>Old Town 2", arcs(read(text).problem()));
    }

    @Test
    void readsComplexNumbersThatHoldSpaces() {
        assertMatrix("1|2 3|-4; 0.5 0|1", read("[[1. +2.j 3. -4.j]\n [0.5+0.j 0. +1.j]]"));
        assertMatrix("10|20 30|-40; 5 0|10", read("Z =\n 1.0e+01 *\n 1.0 + 2.0i 3.0 - 4.0i\n 0.5 + 0.0i 0.0 + 1.0i"));
    }

    @Test
    void asksWhichMatrixOfAScript() {
        String script = "A = [1 2; 3 4];\nB = [5 6; 7 8];";
        assertAsks("variable", List.of("A", "B"), () -> read(script));
        assertMatrix("5 6; 7 8", read(script, DEFAULTS.withVariable("B")));
        assertEquals(
                List.of("other variables"),
                read(script, DEFAULTS.withVariable("B")).leftOut());
    }

    @Test
    void takesNoNameWithABracketForAPrintout() {
        assertEquals(
                List.of("[0,5)", "[5,9)"),
                read(";[0,5);[5,9) / [0,5);1;2 / [5,9);3;4").problem().names());
        assertMatrix("1 2; 3 4", read("n = 2 [1000 t],a,b / a,1,2 / b,3,4 / [1] Source: us"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [[1 2 ... 3] /  [4 5 ... 6]]                                             | shortened
        `   a  ...  z / a  1  ...  2 / z  3  ...  4`                             | shortened
        `    a    b / a   1    2 / ..  ...  ... / z   3    4`                    | shortened
        `  (0, 1)  2.0 /   :  : /   (9, 1)  3.0`                                 | shortened
        `  a b / a 1 2 / b 3 4 /  [ reached getOption("max.print") ]`            | shortened
        A = [1 2; 3 4]';                                                         | scripts are not run
        A = 1e3 * [1 2; 3 4];                                                    | scripts are not run
        A = inv([1 2; 3 4]);                                                     | scripts are not run
        A = [1 2; 3 4]; / A(1, 2) = 7;                                           | line 2: this script computes
        m <- rbind(c(1, 2, 3), / c(4, 5, 6))                                     | R source
        A = [1 2; / 3 4                                                          | not closed
        [[[1, 2], [3, 4]]]                                                       | more than two dimensions
        Columns 1 through 2 / 1 2 / 3 4 / Column 4 / 5 / 6                       | do not follow each other
        A = / 1 2 / 3 4 / B = / 5 6                                              | a second variable
        [{"source": "a", "target": "b"}]                                         | JSON
        \\begin{pmatrix} 1 & 2 \\end{pmatrix}                                    | LaTeX
        """)
    void refusesByName(String text, String words) {
        assertRefused(words, () -> read(text));
    }

    @Test
    void readsATwoWayTableOfRWhoseNamesHoldSpaces() {
        ProblemFile file = read("""
                            Seen
                Forecast     light rain dry day
                  light rain         12       3
                  dry day             5      40
                """);
        assertEquals(List.of("light rain", "dry day"), file.problem().names());
        assertEquals("12 3; 5 40", Fixtures.cells(file.problem()));
    }
}
