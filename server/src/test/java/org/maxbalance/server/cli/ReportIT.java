package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A report leads with what the options aim at, and claims only what holds. */
class ReportIT extends CommandCase {
    @Test
    void slacksLeadWithTheLeastAndNameAWorseLoop() throws Exception {
        shell.write("s.csv", "from,to,slack\nmul,acc,6\nacc,mul,-2\nacc,acc,-1\n");
        assertLeads(
                "s.csv --objective min", "Smallest weight  -2 -> 2, but a loop stays at -1", "Largest weight   6 -> 2");
        assertLeads("s.csv", "Largest weight   6 -> 2", "Smallest weight  -2 -> 2");
    }

    @Test
    void hungarianScalingLeadsWithTheDiagonalAndBothSpreads() throws Exception {
        shell.write("h.txt", "0 100\n4 0.5\n");
        assertLeads(
                "h.txt --hungarian", "Diagonal         0 to 0.5 -> all 1", "Row spread       25", "Column spread    1");
    }

    @Test
    void aTableLeadsWithItsTotalsAndTheCellsThatMoved() throws Exception {
        shell.write("t.csv", ",farms,homes\nfarms,1,9\nhomes,4,0\n");
        assertLeads(
                "t.csv --norm 1 --signed",
                "Worst gap before 5 at farms: row 10, column 5",
                "Worst gap after  \\S+ at \\w+: row ([67]), column \\1",
                "Changed most     9 -> 6 in row farms, column homes",
                "                 4 -> 6 in row homes, column farms");
    }

    @Test
    void mildScalingClaimsItsCapsAndNoBalance() throws Exception {
        for (String more : List.of("", "--power-of-two", "--hungarian")) {
            String report = shell.run("maxbalance balance \"$EXAMPLES/tiny.mtx\" --mild " + more)
                    .succeeded();
            assertLinesMatch(Stream.of(">> figures >>", "Certified        no entry is .* its cap.*"), report.lines());
            assertFalse(report.lines().skip(1).anyMatch(line -> line.contains("alance")), report);
        }
    }

    private void assertLeads(String arguments, String... lines) throws Exception {
        Stream<String> report =
                shell.run("maxbalance balance " + arguments).succeeded().lines();
        assertLinesMatch(
                Stream.of(lines),
                report.skip(1).filter(line -> !line.startsWith("Read")).limit(lines.length));
    }
}
