package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.read;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

class TableTest {
    private static final String CLEAN = "1 2500.5 0; -3 4 0.25; 0 6 7";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2500.5,0 / -3,4,0.25 / 0,6,7",
                "1, 2500.5, 0 / -3, 4, 0.25 / 0, 6, 7",
                "1,\t2500.5,\t0 / -3,\t4,\t0.25 / 0,\t6,\t7",
                "1,2500.5,0, / -3,4,0.25, / 0,6,7, / ,,, / ,,,",
                ",,, / ,1,2500.5,0 / ,-3,4,0.25 / ,0,6,7",
                "1;2500,5;0 / -3;4;0,25 / 0;6;7",
                "1;2.500,5;- / 3-;4;25% / ;6;7",
                "1 2500,5 0 / -3 4 0,25 / 0 6 7",
                "1\t2\u00a0500,5\t0 / \u22123\t4\t0,25 \u20ac / 0\t6\t7",
                "1\t\t2500.5\t0 / -3\t\t4\t\t0.25 / 0\t6\t7",
                "$1.00,\"$2,500.50\", $-   / ($3.00),4,1/4 / ...,\uff16,7",
                "1,2'500.5,0 / -3,4,.25 / 0,+6,7.",
                "# made by savetxt / 1.000e+00 2.5005e+03 0.000e+00 / -3.000e+00 4.000e+00 2.500e-01 / 0.000e+00 6.000e+00 7.000e+00",
                "   1.0D+00\t 2500.5   0 /   -3   4 0.25 /  /    0   6   7  ",
                "Flows in 2020 /  / 1 2500.5 0 / -3 4 0.25 / 0 6 7 / Source: survey",
                "Flows, by sector / 1,2500.5,0 / -3,4,0.25 / ,, / 0,6,7 / Note: made up",
                "sep=; / 1;2500.5;0 / -3;4;0.25 / 0;6;7",
                "A = [1 2500.5 0; -3 4 0.25; 0 6 7];",
                "array([[1, 2500.5, 0], /  [-3, 4, 0.25], /  [0, 6, 7]])",
                "1, 2500.5, 0; / -3, 4, 0.25; / 0, 6, 7;",
                "```csv / 1,2500.5,0 / -3,4,0.25 / 0,6,7 / ```"
            })
    void readsATableWithoutNames(String text) {
        ProblemFile file = read(text);
        assertMatrix(CLEAN, file);
        assertEquals(List.of(), file.problem().names());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c / a,1,2500.5,0 / b,-3,4,0.25 / c,0,6,7",
                "#,a,b,c / a,1,2500.5,0 / b,-3,4,0.25 / c,0,6,7",
                "from,C,A,B / a,0,1,2500.5 / b,0.25,-3,4 / c,7,0,6",
                "c,b,a,name / 0,2500.5,1,a / 0.25,4,-3,b / 7,6,0,c",
                "a,b,c / 1,2500.5,0 / -3,4,0.25 / 0,6,7",
                "a,1,2500.5,0 / b,-3,4,0.25 / c,0,6,7",
                "\"a\" \"b\" \"c\" / \"a\" 1 2500.5 0 / \"b\" -3 4 0.25 / \"c\" 0 6 7",
                "\"c\",\"b\",\"a\" / \"a\",0,2500.5,1 / \"b\",0.25,4,-3 / \"c\",7,6,0",
                "     a       b     c / a  1  2500.5  0 / b -3  4  0.25 / c  0  6  7",
                "|   | a | b | c | / |---|--:|--:|--:| / | a | 1 | 2500.5 | 0 | / | b | -3 | 4 | 0.25 | / | c | 0 | 6 | 7 |",
                "Table 1,,,, / Year,2020,,, / ,a,b,c,Total / ,EUR,EUR,EUR, / a,1,2500.5,,2501.5 / b,-3,4,0.25,1.25 / ,,,, / c,,6,7,13 / Total,-2,2510.5,7.25,2515.75 / Source: us,,,,",
                ",a,b,c,All / a,1,2500.5,0,2501.5 / b,-3,4,0.25,1.25 / c,0,6,7,13 / All,-2,2510.5,7.25,2515.75",
                "code,name,a,b,c,remark / 01,a,1,2500.5,0,fine / 02,b,-3,4,0.25, / 03,c,0,6,7,new"
            })
    void readsATableWithNames(String text) {
        ProblemFile file = read(text);
        assertMatrix(CLEAN, file);
        assertEquals(List.of("a", "b", "c"), file.problem().names());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ,0,1,2 / 0,1,2500.5,0 / 1,-3,4,0.25 / 2,0,6,7                           | 0 1 2
        0,1,2 / 1,2500.5,0 / -3,4,0.25 / 0,6,7                                  | 0 1 2
        0,1,2500.5,0 / 1,-3,4,0.25 / 2,0,6,7                                    | 0 1 2
        0 1 2 / 0 1 2500.5 0 / 1 -3 4 0.25 / 2 0 6 7                            | 0 1 2
        "","V1","V2","V3" / "1",1,2500.5,0 / "2",-3,4,0.25 / "3",0,6,7          | 1 2 3
        "V1" "V2" "V3" / "1" 1 2500.5 0 / "2" -3 4 0.25 / "3" 0 6 7             | 1 2 3
        ,a,b,c / 0,1,2500.5,0 / 1,-3,4,0.25 / 2,0,6,7                           | 0 1 2
        zone,30,10,20 / 10,0,1,2500.5 / 20,0.25,-3,4 / 30,7,0,6                 | 10 20 30
        ,NA,Inf,source / NA,1,2500.5,0 / Inf,-3,4,0.25 / source,0,6,7           | NA Inf source
        US,NA,UK / 1,2500.5,0 / -3,4,0.25 / 0,6,7                               | US NA UK
        ,x.y,b,c / x-y,1,2500.5,0 / b,-3,4,0.25 / c,0,6,7                       | x-y b c
        ,a,A,c / A,-3,4,0.25 / a,1,2500.5,0 / c,0,6,7                           | A a c
        """)
    void keepsNamesThatLookLikeSomethingElse(String text, String names) {
        ProblemFile file = read(text);
        assertMatrix(names.startsWith("A a") ? "4 -3 0.25; 2500.5 1 0; 6 0 7" : CLEAN, file);
        assertEquals(List.of(names.split(" ", -1)), file.problem().names());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,1.5,2 / ,,3 / ,,                        | 0 1.5 2; 0 0 3; 0 0 0
        ,5,7 / 5,,9 / 7,9,                       | 0 5 7; 5 0 9; 7 9 0
        1.5,,2 / ,, / 3,,                        | 1.5 0 2; 0 0 0; 3 0 0
        1.5,-,2 / -,-,- / 3,-,4                  | 1.5 0 2; 0 0 0; 3 0 4
        -,-,- / 1,-,2.5 / 3,4,-                  | 0 0 0; 1 0 2.5; 3 4 0
        a,b,c / ,1.5, / ,, / 2,,                 | 0 1.5 0; 0 0 0; 2 0 0
        ,a,b,c / a,,, / b,1,, / c,,2,            | 0 0 0; 1 0 0; 0 2 0
        0,1,0 / 0,0,1 / 1,0,0                    | 0 1 0; 0 0 1; 1 0 0
        FALSE,TRUE / TRUE,FALSE                  | 0 1; 1 0
        1,2 / 2,1                                | 1 2; 2 1
        5                                        | 5
        ,a / a,5                                 | 5
        1,2,3,4 / 2,1,4,3 / 3,4,1,2 / 4,3,2,1    | 1 2 3 4; 2 1 4 3; 3 4 1 2; 4 3 2 1
        1.234,2.500 / 3.125,4.000                | 1.234 2.5; 3.125 4
        """)
    void readsBlanksAsZerosAndNumbersAsNoNames(String text, String expected) {
        assertMatrix(expected, read(text));
    }

    @Test
    void takesNoRowsNamedLikeDimacsLinesForAGraph() {
        assertMatrix("0 6 4 0; 9 0 2 0; 0 0 0 1; 5 0 0 0", read("p 0 6 4 0 / e 9 0 2 0 / k 0 0 0 1 / d 5 0 0 0"));
    }

    @Test
    void readsComplexCells() {
        assertMatrix("1|2 0|-3; 4 0.5|-0.01", read("1+2i,-3i / 4,0.5-1e-2i"));
        assertMatrix("1|2 0|-3; 4 0.5|-1", read(" (1.0e+00+2.0e+00j)  (0-3j) /  (4+0j)  (0.5+-1j)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        1,2,3 / 4,5,6                                    | not square: A1:C2 has 2 rows and 3 columns
        1,2,3 / 4,5,6 / 7,8,9 / 10,11,12                 | not square
        1.5,2 / 3,4 / 5,6                                | not square
        1,2,3.5 / 4,5 / 7,8,9                            | line 2 has 2 cells, but line 1 has 3
        1.5,2,3 / 4,5,6 / 7,8                            | line 3 has 2 cells
        1.5,2,3 / 4,5,6 / 7                              | line 3 has 1 cell
        1.5,2,3 / 4,5,6,7 / 7,8,9                        | line 2 has 4 cells
        1 / 2.5 3 / 4 5 6                                | line 1 has 1 cell
        ,a,b / a,1,234,5 / b,2,3                         | line 2 has 4 cells
        ,a,b,c / a,1,2,3 / b,4,5,6 / c,7                 | line 4 has 2 cells
        1,4,0 / 2,1,NaN / 0,3,1                          | line 2, cell C2: 'NaN'
        1,2,5 / 2,3,NA / 3,1,2                           | cell C2: 'NA'
        ,a,b / a,1,#REF! / b,2,3                         | cell C2: '#REF!'
        1.5,2,3 / 4,x,6 / 7,8,9                          | cell B2: 'x'
        1,1e999 / 2,3                                    | cell B1: '1e999'
        1.5;2,5 / 1;2                                    | needs a decimal point, but '2,5'
        ,a,b / a,1,2 / "b,3,4 / c,5,6                    | line 3: a quote is opened
        just some words                                  | no numbers
        """)
    void refusesWithThePlace(String text, String words) {
        assertRefused(words, () -> read(text));
    }

    @Test
    void asksWhichMarkIsDecimalUnlessAnotherCellTells() {
        assertAsks("decimal", List.of("comma", "point"), () -> read("0;1,234 / 5;0"));
        assertAsks("decimal", List.of("comma", "point"), () -> read("0;1.234 / 5;0"));
        assertMatrix("0 1.234; 5 0", read("0;1,234 / 5;0", DEFAULTS.withDecimal("comma")));
        assertMatrix("0 1234; 5 0", read("0;1,234 / 5;0", DEFAULTS.withDecimal("point")));
        assertMatrix("0 1.234; 0.5 0", read("0;1,234 / 0,5;0"));
        assertMatrix("0 1234; 0.5 0", read("0;1,234 / 0.5;0"));
        assertMatrix("0 1234; 1234567 0", read("0;1,234 / 12,34,567;0"));
        ProblemFile quoted = read("0,\"1,234\" / 5,0");
        assertMatrix("0 1234; 5 0", quoted);
        assertSays("--decimal comma", quoted.warnings());
    }

    @Test
    void asksWhetherThreeColumnsAreAMatrixOrArcs() {
        String both = "1,2,5 / 2,3,1 / 3,1,2";
        assertAsks("format", List.of("table", "edges"), () -> read(both));
        assertMatrix("1 2 5; 2 3 1; 3 1 2", read(both, DEFAULTS.withFormat("table")));
        assertMatrix("1 2 5; 2 3 1; 3 1 2", read(both, DEFAULTS.withKind(Problem.Kind.MATRIX)));
        assertEquals(
                "1>2 5, 2>3 1, 3>1 2",
                arcs(read(both, DEFAULTS.withFormat("edges")).problem()));
        assertSays("--format edges", read("1,5,3 / 5,9,6 / 7,8,9").warnings());
    }

    @Test
    void asksWhetherHeadingsNameVerticesOrTheEndsOfArcs() {
        String capacities = "source,a,b,sink / 0,4,2,0 / 0,0,1,3 / 0,0,0,5 / 1,0,0,0";
        assertAsks("format", List.of("table", "edges"), () -> read(capacities));
        assertSays(
                "--format table", read("source,a,sink / 0,4,2 / 0,0,1 / 3,0,0").warnings());
        assertMatrix("0 4 2 0; 0 0 1 3; 0 0 0 5; 1 0 0 0", read(capacities, DEFAULTS.withFormat("table")));
        assertMatrix("0 1 0; 0 0 1; 0 0 0", read(",source,a,sink / source,0,1,0 / a,0,0,1 / sink,0,0,0 / Total,0,1,1"));
    }

    @Test
    void takesTheSquareOutOfAnInputOutputTableAndSaysSo() {
        ProblemFile file =
                read("Use table,,,, / ,a,b,Exports,Total use / a,1,2,9,12 / b,3,4,9,16 / Wages,5,5,, / Total,9,11,,");
        assertMatrix("1 2; 3 4", file);
        assertEquals(
                List.of("read the 2 x 2 block B3:C4, with names from column A; left out rows 1, 5-6 and columns D-E"),
                file.notes());
        assertSays("row 5 (first 'Wages') and column D (first 'Exports')", file.warnings());
    }

    @Test
    void keepsAVertexWhoseNameOnlyStartsLikeATotal() {
        assertEquals(
                List.of("BP", "Shell", "Total SE"),
                read(",BP,Shell,Total SE / BP,0,5,6 / Shell,7,0,8 / Total SE,1,2,0")
                        .problem()
                        .names());
    }

    @Test
    void pairsAMisspeltNameByItsPlace() {
        ProblemFile file = read(",a,Minign,c / a,1,2500.5,0 / Mining,-3,4,0.25 / c,0,6,7");
        assertMatrix(CLEAN, file);
        assertSays("row 'Mining' with column 'Minign'", file.warnings());
    }

    @Test
    void readsARangeWithOrWithoutItsNames() {
        String text = "Title /  / ,q,p,x,y / p,1,2,9,9 / q,3,4,9,9 / z,9,9,9,9";
        for (String range : List.of("B4:C5", "$c$5:$b$4", "A3:C5")) {
            ProblemFile file = read(text, DEFAULTS.withRange(range));
            assertMatrix("2 1; 4 3", file);
            assertEquals(List.of("p", "q"), file.problem().names());
        }
        assertMatrix("1 2; 3 4", read(",0,1 / 0,1,2 / 1,3,4", DEFAULTS.withRange("A1:C3")));
        assertRefused("not square", () -> read(text, DEFAULTS.withRange("B4:E5")));
        assertRefused("past the end", () -> read(text, DEFAULTS.withRange("B4:K13")));
        assertRefused("B2:K11", () -> read(text, DEFAULTS.withRange("4-5")));
    }

    @Test
    void offersARangeWhereNamesDoNotAgree() {
        assertAsks(
                "range",
                List.of("B2:C3"),
                () -> read(",x,y,Total,z / p,1,2.5,3.5,1 / q,3,4,7,1 / r,1,1,2,1 / s,1,1,2,1"));
    }

    @Test
    void asAGraphKeepsZerosAndDropsBlanksAndInfinities() {
        assertEquals(
                "1>1 0, 2>1 -2, 3>2 1.5",
                arcs(read("0,,-inf / -2,-,Inf / ,1.5,", DEFAULTS.withKind(Problem.Kind.GRAPH))
                        .problem()));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void decodes(String charset, boolean marked) {
        String text = (marked ? "\ufeff" : "") + "\tCaf\u00e9\tb\r\nCaf\u00e9\t1\t2\rb\t3\t4";
        ProblemFile file = read(text.getBytes(Charset.forName(charset)), DEFAULTS);
        assertMatrix("1 2; 3 4", file);
        assertEquals(List.of("Caf\u00e9", "b"), file.problem().names());
        assertEquals(charset.startsWith("windows"), !file.warnings().isEmpty());
    }

    @Test
    void decodesANamedCodePage() {
        byte[] content = ",\u0430,\u0431\n\u0430,1,2\n\u0431,3,4".getBytes(Charset.forName("windows-1251"));
        assertEquals(
                List.of("\u0430", "\u0431"),
                read(content, DEFAULTS.withEncoding("cp1251")).problem().names());
    }

    @Test
    void saysThatRowsWithoutNamesAreTakenInTheOrderOfTheColumns() {
        ProblemFile file = read("b,a / 1,2 / 3,4");
        assertEquals(List.of("b", "a"), file.problem().names());
        assertSays("with names from line 1 and its rows taken in that order", file.notes());
    }
}
