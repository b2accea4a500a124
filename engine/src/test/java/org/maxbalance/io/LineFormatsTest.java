package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineFormatsTest {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String REAL = BANNER + "coordinate real general / ";

    static final String HARWELL_BOEING = """
            c title of p 1 2
               4   1   1   2
            rua    3    3    4    0
            (4I1)  (4I2)  (1P,2D10.3)
            1245
             2 1 3 2
            -1.000D-02-1.000D+02
             2.000+100     80.00""";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        coordinate real general / 2 2 3 / 1 2 1.5D+1 / 2 1 +.5 / 1 2 5.   # 0 20; 0.5 0
        COORDINATE Integer Symmetric / 2 2 2 / 1 1 3 / 2 1 4              # 3 4; 4 0
        coordinate real skew-symmetric / 2 2 1 / 2 1 4                    # 0 -4; 4 0
        coordinate complex hermitian / 2 2 1 / 2 1 1 2                    # 0 1|-2; 1|2 0
        coordinate complex symmetric / 2 2 1 / 1 2 1 2                    # 0 1|2; 1|2 0
        coordinate pattern general / % note /  / 2 2 1 /  / 1 2 % why     # 0 1; 0 0
        coordinate real general / 2 2 1 / 1.0e0 2.0 1.0-100               # 0 1.0E-100; 0 0
        array real general / 2 2 / 1 / 2 / 3 / 4                          # 1 3; 2 4
        array real symmetric / 2 2 / 1 / 2 / 3                            # 1 2; 2 3
        array real skew-symmetric / 3 3 / 1 / 2 / 3                       # 0 -1 -2; 1 0 -3; 2 3 0
        array complex hermitian / 2 2 / 1 0 / 2 5 / 3 0                   # 1 2|-5; 2|5 3
        coordinate real general / 0 0 0                                   # ''
        """)
    void readsMatrixMarket(String text, String expected) {
        assertMatrix(expected, read(BANNER + text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsLinesAcrossBuffersWithAnyLineEnd(String end) {
        String text =
                BANNER + "coordinate real general" + end + "9 9 30001" + end + ("1 2 3" + end).repeat(30_000) + "1 2 x";
        assertRefused("line 30003: the value 'x'", () -> read(text.getBytes(UTF_8), DEFAULTS));
        String longer = text.replace("30001", "29000").replace(" x", " 1");
        assertRefused("line 29003: the file goes on", () -> read(longer.getBytes(UTF_8), DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2 3 1 / 1 1 1            | line 2: the matrix is not square
        2 2 1 / 0 1 1            | line 3: the row index is 0, but this format counts from 1
        2 2 1 / 1 3 1            | line 3: the column index is 3, past the declared size of 2
        2 2 1 / 1 2 nan          | line 3: the value 'nan'
        2 2 1 / 1 2 1e400        | line 3: the value '1e400'
        2 2 1 / 1 2 1.5f         | line 3: the value '1.5f'
        2 2 1 / 1 2 0,5          | --decimal comma
        2 2 1 / 1 2 1 1          | line 3: the line goes on
        2 2 1 / 1 2              | line 3: the line ends before the value
        2 2 9 / 1 2 1            | ends after 1 of the 9 entries
        2 2 1 / 1 2 1 / 2 1 1    | line 4: the file goes on after the 1 entries
        """)
    void refusesBadMatrixMarket(String text, String words) {
        assertRefused(words, () -> read(REAL + text));
    }

    @Test
    void neverTakesASizeLineForAnArc() {
        assertRefused("banner must come first", () -> read("``` / " + REAL + "2 2 1 / 1 2 1 / ```"));
    }

    @Test
    void refusesASymmetricFileThatGivesBothTriangles() {
        assertRefused("entries in both", () -> read(BANNER + "coordinate real symmetric / 2 2 2 / 1 2 1 / 2 1 1"));
    }

    @Test
    void warnsOfAMissingBannerOfLostValuesAndOfUnderflow() {
        ProblemFile bare = read("2 2 3 / 1 2 5 / 2 1 6 / 2 2 7");
        assertMatrix("0 5; 6 7", bare);
        assertSays("no %%MatrixMarket banner", bare.warnings());
        assertSays(
                "pattern",
                read(BANNER + "coordinate pattern general / 2 2 1 / 1 2 7").warnings());
        assertSays("read as zero", read(REAL + "2 2 1 / 1 2 1e-400").warnings());
        assertRefused("size line", () -> read("1 1 0.5 / 2 1 3 / 1 2 4 / 2 2 1", DEFAULTS.withFileName("a.mtx")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        c note / p sp 3 3 / a 1 2 -4 / c more / a 1 2 0 / a 3 3 1.5    | 1>2 -4, 1>2 0, 3>3 1.5
        p s27 2 1 / a 1 2 944 29                                       | 1>2 944
        p 2 1 / a 2 1 3                                                | 2>1 3
        p min 2 1 / n 1 5 / a 1 2 0 10 7                               | 1>2 7
        p edge 3 2 / e 1 2 / e 3 3                                     | 1>2 1, 2>1 1, 3>3 1
        p none 1 0                                                     | ''
        """)
    void readsDimacs(String text, String expected) {
        ProblemFile file = read(text);
        assertEquals("dimacs", file.format());
        assertEquals(expected, arcs(file.problem()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        p sp 2 2 / a 1 2 1                  | ends after 1 of the 2 arcs
        p sp 2 1 / a 1 2 1 / a 2 1 1        | line 3: the file goes on after the 1 arcs
        p sp 2 2 / a 1 2 1 / a 2 1          | line 3: the line ends before the weight
        p sp 2 1 / a 0 1 1                  | line 2: the tail is 0
        p sp 2 2 / a 1 2 1 / x 2 1 1        | line 3: the line starts with 'x'
        a 1 2 1 / a 2 3 1 / a 3 1 4         | needs the line 'p NAME VERTICES ARCS'
        """)
    void refusesBadDimacs(String text, String words) {
        assertRefused(words, () -> read(text));
    }

    @Test
    void readsFortranFieldsThatTouchOrLackAnExponentLetter() {
        assertMatrix("0 -100 0; -0.01 0 8; 0 2.0E100 0", read(HARWELL_BOEING));
    }

    @Test
    void readsOtherKindsOfHarwellBoeing() {
        assertMatrix("1 1; 1 0", read("t / 2 1 1 0 / PSA 2 2 2 0 / (3I2) (2I2) /  1 3 3 /  1 2"));
        assertMatrix(
                "0 1|-2; 1|2 0",
                read(
                        "t / 4 1 1 1 1 / CHA 2 2 1 0 / (3I2) (1I2) (2F4.1) (2F4.1) / F 1 0 /  1 2 2 /  2 /   10 2.0 /  9.0 9.0"));
    }

    @Test
    void refusesBadHarwellBoeing() {
        assertRefused(
                "ends after 2 of the 4 values",
                () -> read(HARWELL_BOEING.substring(0, HARWELL_BOEING.lastIndexOf('\n'))));
        assertRefused(
                "line 6: number 3 of the row indices is '4'",
                () -> read(HARWELL_BOEING.replace(" 2 1 3 2", " 2 1 4 2")));
        assertRefused("line 5: number 4 of the column pointers", () -> read(HARWELL_BOEING.replace("1245", "1244")));
        assertRefused("assembled", () -> read(HARWELL_BOEING.replace("rua", "RSE")));
    }

    @Test
    void readsWhatOctaveSaves() {
        String dense =
                "# Created by Octave / # name: A / # type: matrix / # rows: 2 / # columns: 2 /  1 2 /  3 4 /  /  / ";
        String scalar = "# name: n / # type: scalar / 2 /  /  / ";
        String sparse = "# name: S / # type: sparse complex matrix / # nnz: 1 / # rows: 2 / # columns: 2 / 2 1 (5,-6)";
        assertMatrix("1 2; 3 4", read(dense + scalar));
        assertAsks("variable", List.of("A", "S"), () -> read(dense + scalar + sparse));
        assertMatrix("0 0; 5|-6 0", read(dense + scalar + sparse, DEFAULTS.withVariable("S")));
    }
}
