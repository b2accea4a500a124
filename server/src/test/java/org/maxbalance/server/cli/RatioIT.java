package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.serve.ServerProcess;
import org.maxbalance.v1.Advice;
import org.maxbalance.v1.AdviceCode;
import org.maxbalance.v1.Summary;

/** Cycle ratios, hard arcs and fixed vertices on the command line. */
class RatioIT extends CommandCase {
    @BeforeEach
    void writeTimedGraph() throws IOException {
        // The cycle 1-2-1 has the ratio 8/4, and 2-3-2 has 6/2. The cycle 4-4 has 1/2, and 5 reaches none.
        shell.write("t.d", """
                p sp 5 7
                a 1 2 7 1
                a 2 1 1 3
                a 2 3 6 2
                a 3 2 0 0
                a 3 4 1 1
                a 4 4 1 2
                a 4 5 1 1
                """);
    }

    @Test
    void theBestRatioComesWithItsCycleAndEachVertexsCycleTime() throws Exception {
        Summary summary =
                shell.run("maxbalance cycle-ratio t.d --json --potential p.csv").summary();

        assertEquals(3, summary.getCycleRatio().getRatio());
        assertEquals(
                List.of("2", "3"),
                summary.getCriticalCycle().getLabelsList().stream().sorted().toList());
        assertEquals(
                "cycle_time\n3\n3\n3\n0.5\n\n", shell.run("cut -d, -f4 p.csv").succeeded());
        assertHas(
                "Cycle ratio      0.5\n",
                shell.run("maxbalance cycle-ratio t.d --objective min").succeeded());
    }

    @Test
    void aGraphWithoutACycleIsAnAnswer() throws Exception {
        shell.write("open.d", "p sp 2 1\na 1 2 3 1\n");

        var answer = shell.run("maxbalance cycle-ratio open.d --json").summary().getCycleRatio();

        assertTrue(answer.getAcyclic());
        assertFalse(answer.hasRatio());
        assertHas("none: no cycle", shell.run("maxbalance cycle-ratio open.d").succeeded());
    }

    @Test
    void aBalanceOfRatiosKeepsItsTransitTimesAndPassesVerifying() throws Exception {
        assertHas(
                "Cycle ratio      3\n",
                shell.run("maxbalance balance t.d --ratio -o b.d").succeeded());

        assertEquals(
                "1 3 2 0 1 2 1 ",
                shell.run("awk '/^a/ { printf \"%s \", $5 }' b.d").succeeded());
        assertHas(
                "max-balanced in its ratios",
                shell.run("maxbalance verify b.d --ratio").succeeded());
        assertEquals(1, shell.run("maxbalance verify t.d --ratio").status());
    }

    @Test
    void verifyingNamesABrokenHardArcAndOneWithRoomToSpare() throws Exception {
        shell.write("broken.d", "p sp 2 2\na 1 2 4 1\na 2 1 1 0\n");
        shell.write("spare.d", "p sp 2 2\na 1 2 4 1\na 2 1 -1 0\n");

        Shell.Outcome broken = shell.run("maxbalance verify broken.d --ratio");
        Shell.Outcome spare = shell.run("maxbalance verify spare.d --ratio");

        assertEquals(List.of(1, 1), List.of(broken.status(), spare.status()));
        assertHas("Worst hard arc   2 -> 1\n", broken.out());
        assertHas("only hard arcs, with room to spare", spare.out());
    }

    @Test
    void aDeadlockIsBadInputAndLeavesNoFile() throws Exception {
        shell.write("stuck.csv", "from,to,time,tokens\nload,press,3,0\npress,load,2,0\n");
        List<String> before = shell.files();
        for (String command : List.of("cycle-ratio", "balance --ratio")) {
            Shell.Outcome run =
                    shell.run("maxbalance " + command + " stuck.csv --weight time --transit tokens --potential p.csv");

            run.failed(2, "deadlock");
            assertTrue(run.err().contains("load -> press") && run.err().contains("press -> load"), run.err());
            assertEquals(before, shell.files());
        }
    }

    @Test
    void aPathBetweenFixedVerticesIsACycleAndAnUnknownNameIsRefused() throws Exception {
        shell.write("ports.csv", "from,to,weight\n\"in,1\",gate,5\ngate,out,1\n");
        String ports = "ports.csv --fix in,1 --fix out";

        Summary best = shell.run("maxbalance cycle-mean --json " + ports).summary();
        shell.run("maxbalance balance --potential p.csv " + ports).succeeded();

        assertEquals(3, best.getCycleMean().getMean());
        assertEquals(
                List.of("gate", "in,1", "out"),
                best.getCriticalCycle().getLabelsList().stream().sorted().toList());
        assertEquals("vertex,component,potential\n\"in,1\",1,0\ngate,1,2\nout,1,0\n", shell.read("p.csv"));
        shell.run("maxbalance balance ports.csv --fix gait").failed(2, "nearest names are gate");
    }

    @Test
    void eachTaskThatIgnoresTransitTimesAdvisesItsTwin() throws Exception {
        var twins = Map.of(
                "balance t.d", Map.of("ratio", "true"),
                "verify t.d", Map.of("ratio", "true"),
                "cycle-mean t.d", Map.of("task", "cycle-ratio"));
        for (var twin : twins.entrySet()) {
            Advice advice = shell.run("maxbalance " + twin.getKey() + " --json || test $? = 1")
                    .summary()
                    .getAdvice(0);

            assertEquals(AdviceCode.ADVICE_CODE_TRANSIT_TIMES_IGNORED, advice.getCode());
            assertEquals(twin.getValue(), advice.getOptionsMap());
        }
        assertEquals(
                0, shell.run("maxbalance balance t.d --ratio --json").summary().getAdviceCount());
    }

    @Test
    void aServerGivesTheSameBytes() throws Exception {
        try (ServerProcess server = ServerProcess.start(shell.folder())) {
            for (String command : List.of("cycle-ratio", "balance --ratio -o $side.d")) {
                String run =
                        "maxbalance " + command + " t.d --fix 1 --fix 5 --potential $side.csv --events $side.jsonl";
                shell.run("side=local; " + run).succeeded();
                shell.run("side=remote; " + run + " --server " + server.uri().getAuthority())
                        .succeeded();
                shell.run("for file in local.*; do cmp $file remote.${file#*.} || exit 1; done")
                        .succeeded();
            }
        }
    }

    private static void assertHas(String words, String report) {
        assertTrue(report.contains(words), report);
    }
}
