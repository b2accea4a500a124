package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.bytes;
import static org.maxbalance.io.Fixtures.gzip;
import static org.maxbalance.io.Fixtures.read;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

/** What all graph formats share: the choice of weights, names and graphs, and the limits. */
class GraphAttributesTest {
    private static final ReadOptions SMALL = DEFAULTS.withMaxHeapBytes(32 << 20);

    private static String twoArcs(String first, String second) {
        return "digraph { a -> b [" + first + "] / b -> a [" + second + "] }";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost=2, time=3      | cost=4, time=5      | cost   | time  | a>b 3, b>a 5
            weight=1, flow=3    | weight=1, flow=5    | weight | flow  | a>b 3, b>a 5
            weight=8, label=3   | label=5             | weight | label | a>b 3, b>a 5
            """)
    void asksBetweenAttributesAndEitherOptionAnswers(
            String first, String second, String one, String other, String expected) {
        String text = twoArcs(first, second);
        assertAsks("variable", List.of(one, other), () -> read(text));
        assertRefused("--weight", () -> read(text));
        assertEquals(expected, arcs(read(text, DEFAULTS.withWeight(other)).problem()));
        assertEquals(expected, arcs(read(text, DEFAULTS.withVariable(other)).problem()));
        assertEquals(
                List.of("other attributes"),
                read(text, DEFAULTS.withWeight(other)).leftOut());
        assertAsks("weight", List.of(one, other), () -> read(text, DEFAULTS.withWeight("nope")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Weight=2, year=1990 | Weight=3, year=1991 | a>b 2, b>a 3 |
            weight=2, label=2   | weight=3, label=3.0 | a>b 2, b>a 3 |
            id=7, km=2          | id=8, km=3          | a>b 2, b>a 3 | 'km' was taken
            weight=2            | weight=NaN          | a>b 2, b>a 1 | missing from 1 of the 2 edges
            weight=2            | weight=-inf         | a>b 2        | infinite on 1 of the 2 edges
            label=2             | penwidth=3          | a>b 1, b>a 1 | --weight can name label, penwidth
            label=2             | label=x             | a>b 1, b>a 1 | there is text in label
            """)
    void choosesWeightsAndWarnsOfAnAssumption(String first, String second, String expected, String warning) {
        ProblemFile file = read(twoArcs(first, second));
        assertEquals(expected, arcs(file.problem()));
        if (warning == null) {
            assertEquals(List.of(), file.warnings());
        } else {
            assertSays(warning, file.warnings());
        }
    }

    @Test
    void refusesWeightsThatAreNoNumbers() {
        String commas = twoArcs("weight=1", "weight=\"2,5\"");
        assertRefused("line 2: the edge's 'weight' is '2,5'", () -> read(commas));
        assertEquals(
                "a>b 1, b>a 2.5",
                arcs(read(commas, DEFAULTS.withDecimal("comma")).problem()));
        assertRefused(
                "must be finite",
                () -> read(twoArcs("weight=1", "weight=inf"), DEFAULTS.withKind(Problem.Kind.MATRIX)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "digraph { 1 -> 2 -> 2 [weight=3] }",
                "*Vertices 2 / *Arcs / 1 2 3 / 2 2 3",
                "p sp 2 2 / a 1 2 3 / a 2 2 3"
            })
    void anOptionMakesArcsUndirected(String text) {
        ProblemFile file = read(text, DEFAULTS.withUndirected(true));
        assertEquals("1>2 3, 2>1 3, 2>2 3", arcs(file.problem()));
        assertEquals(List.of(), file.warnings());
        assertEquals(List.of(), file.leftOut());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "digraph one { 1 -> 1 } digraph two { 1 -> 2 [km=3, h=4] }",
                "graph [ name \"one\" ] graph [ name \"two\" directed 1 edge [ source 1 target 2 km 3 h 4 ] ]",
                "<graphml><graph id='one'/><graph id='two'><edge source='1' target='2'><data key='km'>3</data></edge></graph></graphml>"
            })
    void asksWhichOfSeveralGraphs(String text) {
        assertAsks("variable", List.of("one", "two"), () -> read(text));
        for (String choice : List.of("two", "2")) {
            ProblemFile file = read(text, DEFAULTS.withVariable(choice).withWeight("km"));
            assertEquals("1>2 3", arcs(file.problem()));
            assertTrue(file.leftOut().contains("other graphs"));
        }
    }

    @Test
    void labelsNameVerticesAndSharedOnesStayApart() {
        ProblemFile file = read(
                "graph [ node [ id 5 label \"x\" ] node [ id 9 label \"x\" ] node [ id 2 label \"y\" ] node [ id 3 ] ]");
        assertEquals(List.of("x (5)", "x (9)", "y", "3"), file.problem().names());
        assertEquals(List.of("the vertices' ids"), file.leftOut());
    }

    static Stream<Arguments> pastALimit() {
        String wide = IntStream.range(0, 3000).mapToObj(k -> "v" + k).collect(Collectors.joining(" ", "{", "}"));
        String attributes =
                IntStream.range(0, 1001).mapToObj(k -> "a->b[k" + k + "=1]").collect(Collectors.joining());
        String endless = "x".repeat(1_200_000);
        return Stream.of(
                Arguments.of("nests deeper", "digraph " + "{".repeat(50_000)),
                Arguments.of("nests deeper", "graph [" + " a [".repeat(50_000)),
                Arguments.of("nests deeper", "<graphml>" + "<graph><node id='a'>".repeat(50_000)),
                Arguments.of("1 MiB", "digraph { a -> \"" + endless),
                Arguments.of("1 MiB", "graph [ label " + endless),
                Arguments.of("1 MiB", "<graphml><!--" + endless),
                Arguments.of("1 MiB", "<graphml><graph><node id='" + endless),
                Arguments.of("1 MiB", "<graphml><graph><edge source='a' target='b'><data key='w'>" + endless),
                Arguments.of("different attributes", "digraph {" + attributes + "}"),
                Arguments.of("-Xmx", "digraph {" + wide + "->" + wide + "}"),
                Arguments.of("-Xmx", "*Vertices 90000000"),
                Arguments.of("-Xmx", "<NUMBER OF NODES> 90000000 / 1 2 3 ;"),
                Arguments.of("past the limit", "*Vertices 9000000000"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("pastALimit")
    void holdsTheLimits(String words, String text) {
        assertRefused(words, () -> read(text, SMALL));
    }

    @Test
    void holdsTheCallersLimits() throws IOException {
        String text = "graph { a -- b -- c }";
        assertRefused("limit of 2", () -> read(text, DEFAULTS.withMaxVertices(2)));
        assertRefused("limit of 3", () -> read(text, DEFAULTS.withMaxEntries(3)));
        byte[] padded = gzip(bytes("<graphml>" + " ".repeat(3_000_000) + "</graphml>"));
        assertRefused("inflates past", () -> read(padded, DEFAULTS.withMaxInflatedBytes(1 << 20)));
    }
}
