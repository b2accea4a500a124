package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Answers.options;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.MaxBalance;
import org.maxbalance.Problem;

/** Transit times in files: where they are read from, how their faults are told, and how they are written back. */
class TransitFormatsTest {
    private static String times(Problem problem) {
        return IntStream.range(0, problem.hasTransitTimes() ? problem.entryCount() : 0)
                .mapToObj(arc -> TextFields.number(problem.transitTime(arc)))
                .collect(Collectors.joining(" "));
    }

    /** In each file, the second arc starts on line 3 and has the transit time T. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,tokens,delay\n1,2,4,7\n2,1,T,9",
                "<graphml><key id='t' attr.name='tokens'/><graph edgedefault='directed'>\n<edge source='1' target='2' weight='7'><data key='t'>4</data></edge>\n<edge source='2' target='1' weight='9'><data key='t'>T</data></edge></graph></graphml>",
                "graph [ directed 1 node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 weight 7 tokens 4 ]\nedge [ source 2 target 1 weight 9 tokens \"T\" ] ]",
                "digraph {\n1 -> 2 [weight=7, tokens=4]\n2 -> 1 [weight=9, tokens=\"T\"] }"
            })
    void comeFromAColumnOrAttribute(String text) {
        ReadOptions asked = DEFAULTS.withTransit("tokens");
        Problem problem = read(text.replace("T", "0.5"), asked).problem();
        assertEquals("1>2 7, 2>1 9", arcs(problem));
        assertEquals("4 0.5", times(problem));
        assertEquals(
                "4 4 0 0",
                times(read(text.replace("T", "0"), asked.withUndirected(true)).problem()));
        for (String fault : List.of("-1", "", "soon")) {
            assertRefused("line 3", () -> read(text.replace("T", fault), asked));
            assertRefused("transit time is", () -> read(text.replace("T", fault), asked));
        }
        assertRefused("use --as graph", () -> read(text.replace("T", "1"), asked.withKind(Problem.Kind.MATRIX)));
        assertRefused("choose with --transit", () -> read(text.replace("T", "1"), DEFAULTS.withTransit("cycles")));
    }

    @Test
    void comeFromAColumnOfTntpByItsNumber() {
        String text = "<NUMBER OF NODES> 2\n~ init term length time ;\n1 2 7 4 ;\n2 1 9 3 ;";
        assertAsks("variable", List.of("length", "time"), () -> read(text));
        assertEquals("4 3", times(read(text, options("--transit 4")).problem()));
    }

    @Test
    void areTheFourthNumberOfDimacsButNotOfAFlowProblemOrAMatrix() {
        ProblemFile file = read("p c 2 2 / a 1 2 7 4 / a 2 1 9 0");
        assertEquals("4 0", times(file.problem()));
        assertEquals(List.of(), file.leftOut());
        assertEquals("p c 2 2\na 1 2 7 4\na 2 1 9 0\n", new String(written(file, "d"), UTF_8));
        assertEquals("", times(read("p min 2 1 / a 1 2 0 8 3").problem()));
        assertEquals(
                "", times(read("p c 2 1 / a 1 2 7 4", options("--as matrix")).problem()));
        assertSays(
                "--transit was ignored",
                read("p c 2 1 / a 1 2 7", options("--transit 4")).warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"p c 2 3\na 1 2 7 4\na 2 1 9 T\na 1 1 2 -5", "from,to,weight,transit\n1,2,7,4\n2,1,9,T\n1,1,2,-5"
            })
    void aFaultThatNoOptionAskedForStopsOnlyTheTasksThatNeedTheTimes(String text) {
        for (String fault : List.of("-1", "", "soon", "1e200")) {
            Problem problem = read(text.replace("T", fault)).problem();
            assertFalse(problem.hasTransitTimes());
            assertEquals(8, MaxBalance.cycleMean(problem).mean().getAsDouble());
            assertRefused("line 3", () -> MaxBalance.cycleRatio(problem));
        }
    }

    @Test
    void theOnlyNumbersOfAListStayItsWeights() {
        Problem problem = read("from,to,transit / a,b,3 / b,a,5").problem();
        assertEquals("a>b 3, b>a 5", arcs(problem));
        assertFalse(problem.hasTransitTimes());
    }

    /** There are enough arcs for several blocks of plain lines, and one vertex has none. */
    @ParameterizedTest
    @ValueSource(strings = {"d", "csv", "tsv", "edges", "xlsx", "graphml"})
    void areReadBackWithNoOption(String target) {
        SplittableRandom random = new SplittableRandom(3);
        int count = 6000;
        Problem problem = Problem.graph(
                        41,
                        random.ints(count, 0, 40).toArray(),
                        random.ints(count, 0, 40).toArray(),
                        random.doubles(count, -9, 9).toArray())
                .withTransitTimes(random.ints(count, 0, 30)
                        .mapToDouble(time -> time / 4.0)
                        .toArray());
        Problem back = read(written(ProblemFile.of(problem), target), DEFAULTS).problem();
        assertEquals(arcs(problem), arcs(back));
        assertEquals(times(problem), times(back));
    }

    @Test
    void aLongListTellsTheLineOfALateFault() {
        String text = "from,to,delay,cycles\n" + "a,b,2.5,1\nb,a,3.5,0\n".repeat(20_000) + "a,b,1,-2\na,b,1,-3\n";
        assertRefused(
                "line 40002, cell D40002: the arc's transit time is negative",
                () -> read(text, options("--transit cycles")));
    }

    @Test
    void aListKeepsItsHeadingsAndAStoredStyleItsBytes() {
        ProblemFile file = read("tokens;from;to;time / 1,5;a;b;2 / 0;b;a;3", options("--transit tokens"));
        assertEquals("from;to;time;tokens\na;b;2;1,5\nb;a;3;0\n", new String(written(file, "csv"), UTF_8));
        Problem timed = read("p c 2 1 / a 1 2 7 4").problem();
        assertEquals(
                "p c 2 1\na 1 2 7\n", new String(written(ProblemFile.of(timed, "dimacs&d&EDGES&&c&%2C"), "d"), UTF_8));
    }
}
