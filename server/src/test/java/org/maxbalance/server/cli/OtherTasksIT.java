package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxbalance.v1.CycleMean;
import org.maxbalance.v1.Summary;

/** Cycle means and the other balances, from their flags to their files. */
class OtherTasksIT extends CommandCase {
    @Test
    void cycleMeanGivesTheCycleAPotentialAndAnEigenvector() throws Exception {
        Summary summary = shell.run("maxbalance cycle-mean g.d --json --potential p.csv --events e.jsonl")
                .summary();
        CycleMean best = summary.getCycleMean();
        assertEquals(List.of(4.0, 4.0), List.of(best.getMean(), summary.getMaxCycleMean()));
        assertEquals(
                List.of(0, 1),
                summary.getCriticalCycle().getVerticesList().stream().sorted().toList());
        assertEquals(3, best.getPotential(1) - best.getPotential(0), 1e-14);
        assertEquals(-3, best.getEigenvector(2) - best.getEigenvector(1), 1e-14);
        assertEquals("vertex,component,potential,eigenvector,cycle_time", table().get(0));
        assertEquals(best.getPotentialList(), column(2));
        assertEquals(best.getEigenvectorList(), column(3));
        assertEquals(4, new JsonObject(shell.read("e.jsonl")).getDouble("mean"));
    }

    @Test
    void theMinimumMeanCountsLoops() throws Exception {
        shell.write("loop.d", "p sp 2 3\na 1 2 1\na 2 1 1\na 2 2 -7\n");
        assertLinesMatch(
                List.of(
                        ">> input >>",
                        "Critical cycle   2 -> 2",
                        "Cycle mean       -7",
                        "Certified        no cycle's mean is lower by more than \\S+",
                        "Potential        \\S+, \\S+"),
                shell.run("maxbalance cycle-mean loop.d --objective min")
                        .succeeded()
                        .lines()
                        .toList());
    }

    @Test
    void anAcyclicGraphIsAnAnswer() throws Exception {
        shell.write("path.d", "p sp 2 1\na 1 2 5\n");
        assertTrue(shell.run("maxbalance cycle-mean path.d").succeeded().contains("none: the graph is acyclic"));
        CycleMean none =
                shell.run("maxbalance cycle-mean path.d --json").summary().getCycleMean();
        assertTrue(none.getAcyclic());
        assertFalse(none.hasMean());
    }

    @Test
    void aNormStreamsItsResidual() throws Exception {
        String report = shell.run("maxbalance balance \"$EXAMPLES/tiny.mtx\" --norm 1 --events e.jsonl")
                .succeeded();
        List<JsonObject> steps =
                shell.read("e.jsonl").lines().map(JsonObject::new).toList();
        JsonObject last = steps.get(steps.size() - 1);
        assertEquals(steps.size(), last.getInteger("sequence"));
        assertTrue(last.getDouble("residual") <= 1e-8);
        assertFalse(last.containsKey("mean"));
        assertTrue(report.contains("Residual") && report.contains("after " + steps.size() + " step"), report);
    }

    @Test
    void powersOfTwoAreWrittenExactly() throws Exception {
        shell.write("a.mtx", shell.read("a.mtx").replace("64", "70"));
        shell.run("maxbalance balance a.mtx --power-of-two --potential p.csv").succeeded();
        List<Double> factors = column(3);
        factors.forEach(factor -> assertEquals(Math.scalb(1.0, Math.getExponent(factor)), factor));
        assertEquals(8, factors.get(1) / factors.get(0));
    }

    @Test
    void hungarianColumnsRebuildTheResult() throws Exception {
        double[][] matrix = {{1, 90, 0}, {0, 2, 50}, {7, 0, 3}};
        shell.write("a.mtx", "%%MatrixMarket matrix array real general\n3 3\n1\n0\n7\n90\n2\n0\n0\n50\n3\n");
        shell.run("maxbalance balance a.mtx --hungarian --potential p.csv").succeeded();
        assertEquals("vertex,component,matched_row,row_potential,column_potential", table().get(0));
        assertEquals(List.of(3.0, 1.0, 2.0), column(2));
        for (int j = 0; j < 3; j++) {
            double entry = matrix[column(2).get(j).intValue() - 1][j];
            assertEquals(1, entry * Math.exp(column(3).get(j) + column(4).get(j)), 1e-14);
        }
    }

    private List<String> table() throws IOException {
        return shell.read("p.csv").lines().toList();
    }

    private List<Double> column(int index) throws IOException {
        return table().stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",", -1)[index]))
                .toList();
    }
}
