package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.cli.Shell.Outcome;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Summary;

class BalanceCommandIT extends CommandCase {
    @Test
    void reportsForPeople() throws Exception {
        Outcome outcome = shell.run("maxbalance balance a.mtx");
        assertLinesMatch(
                List.of(
                        "a.mtx: 3 x 3 matrix, 4 arcs, 1 strong component",
                        "Largest entry    64 -> 8",
                        "Smallest entry   1 -> 2",
                        "Frobenius norm   64.0703 -> 11.6619",
                        "Spread of D      8",
                        "Critical cycle   (1 -> 2 -> 1|2 -> 1 -> 2)",
                        "Cycle mean       2.079441542 (geometric mean 8)",
                        "Imbalance        at most (0|[.\\d]+e-1\\d), certified, after 2 iterations in [.\\de-]+ s"),
                outcome.succeeded().lines().toList());
        assertEquals("", outcome.err());
    }

    @Test
    void printsTheSummaryWithItsReleasedNamesAndDefaults() throws Exception {
        JsonObject json =
                new JsonObject(shell.run("maxbalance balance a.mtx --json").succeeded());
        assertTrue(json.fieldNames().containsAll(Set.of("solveSeconds", "imbalance", "format", "notes")));
        assertEquals(3, json.getInteger("vertices"));
        assertEquals(4, json.getInteger("arcs"));
        assertEquals(1, json.getInteger("strongComponents"));
        assertEquals(2, json.getInteger("iterations"));
        assertEquals(List.of(), json.getJsonArray("warnings").getList());
        assertEquals(Math.log(8), json.getDouble("maxCycleMean"), 1e-14);
        assertEquals(Math.log(8), json.getDouble("spread"), 1e-14);
        assertEquals(64, json.getJsonObject("before").getDouble("largest"));
        assertEquals(2, json.getJsonObject("after").getDouble("smallest"), 1e-14);
        assertEquals(Math.sqrt(136), json.getJsonObject("after").getDouble("frobeniusNorm"), 1e-13);
    }

    @Test
    void writesResultPotentialAndEvents() throws Exception {
        shell.run("maxbalance balance g.d -o r.d --potential p.csv --events e.jsonl")
                .succeeded();
        assertEquals(List.of("a.mtx", "e.jsonl", "g.d", "p.csv", "r.d"), shell.files());
        assertLinesMatch(
                List.of("p sp 3 4", "a 1 2 4(.0)?", "a 2 1 4(.0)?", "a 2 3 -2(.0)?", "a 3 2 -2(.0)?"),
                shell.read("r.d").lines().filter(line -> !line.startsWith("c")).toList());
        assertLinesMatch(
                List.of("vertex,component,potential", "1,1,-1(.0)?", "2,1,2(.0)?", "3,1,-1(.0)?"),
                shell.read("p.csv").lines().toList());
        List<JsonObject> events =
                shell.read("e.jsonl").lines().map(JsonObject::new).toList();
        assertEquals(
                List.of(1, 2),
                events.stream().map(e -> e.getInteger("sequence")).toList());
        assertEquals(
                List.of(4.0, -2.0),
                events.stream().map(e -> e.getDouble("mean")).toList());
        assertEquals(
                List.of(2, 1),
                events.stream().map(e -> e.getInteger("clusters")).toList());
        assertEquals(Set.of(1, 2), Set.copyOf((List<?>)
                events.get(1).getJsonArray("tails").getList()));
    }

    @Test
    void pipesItsResultIntoVerify() throws Exception {
        Outcome outcome = shell.run("cat a.mtx | maxbalance balance - -o - | maxbalance verify -");
        assertTrue(outcome.succeeded().contains("Verdict          max-balanced"), outcome.out());
        assertTrue(outcome.err().startsWith("standard input: 3 x 3 matrix"), outcome.err());
    }

    @Test
    void readsAndWritesNamedPipesAndDevices() throws Exception {
        String script =
                "mkfifo f; cat f > copy & maxbalance balance <(cat g.d) -o f --events /dev/null; wait; test -p f";
        shell.run(script).succeeded();
        assertTrue(shell.read("copy").contains("a 1 2 4"));
    }

    @Test
    void verifyNamesTheWorstCutAndExitsWithOne() throws Exception {
        Outcome outcome = shell.run("maxbalance verify a.mtx --cut cut.csv");
        assertEquals(1, outcome.status());
        assertTrue(outcome.out().contains("not max-balanced: a cut is out by 4.15888 (a factor of 64)"), outcome.out());
        assertTrue(shell.read("cut.csv").matches("vertex,inside\n(1,1\n2,0\n3,0|1,0\n2,1\n3,1)\n"));
        Summary summary = shell.run("maxbalance verify g.d --json").summary();
        assertFalse(summary.getVerification().getBalanced());
        assertEquals(6, summary.getImbalance());
    }

    @Test
    void flagsReachTheReaderAndTheSolver() throws Exception {
        Summary summary = shell.run("maxbalance balance a.mtx --as graph --method karp --json")
                .summary();
        assertEquals(Kind.KIND_GRAPH, summary.getKind());
        assertEquals(32.5, summary.getMaxCycleMean());
        assertEquals(
                -2,
                shell.run("maxbalance balance g.d --objective min --json")
                        .summary()
                        .getMaxCycleMean());
    }

    @Test
    void anAcyclicGraphHasAWarningAndNoMean() throws Exception {
        shell.write("path.d", "p sp 2 1\na 1 2 5\n");
        Outcome outcome = shell.run("maxbalance balance path.d --json");
        assertFalse(outcome.summary().hasMaxCycleMean());
        assertEquals("maxbalance: warning: " + outcome.summary().getWarnings(0) + "\n", outcome.err());
        Summary pushed =
                shell.run("maxbalance balance path.d --epsilon -3 --json").summary();
        assertEquals(-3, pushed.getAfter().getLargest());
        shell.run("maxbalance balance path.d --reducible reject").failed(2, "component");
    }

    @Test
    void drawsAndWipesABarOnATerminal() throws Exception {
        String spawn = "import pty; pty.spawn(['maxbalance', 'balance', 'a.mtx'])";
        String screen = shell.run("TERM=xterm python3 -c \"" + spawn + "\"").succeeded();
        assertTrue(screen.contains("solving [" + "#".repeat(30) + "] 100%"), screen);
        assertTrue(screen.contains("\r\033[Ka.mtx: 3 x 3 matrix"), screen);
    }
}
