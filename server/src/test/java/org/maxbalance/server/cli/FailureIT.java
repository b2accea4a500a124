package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureIT extends CommandCase {
    private static final List<String> INPUTS = List.of("a.mtx", "g.d");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balanse a.mtx                                | Did you mean balance
            balance                                      | FILE
            balance a.mtx --potental p.csv               | Did you mean --potential
            balance missing.mtx -o r.mtx                 | no such file
            balance .                                    | it is a folder
            balance a.mtx --method slow                  | give one of fast, karp
            balance a.mtx -o r.docx --events e.jsonl     | docx
            balance a.mtx -o r.mtx --events no/e.jsonl   | no such file or folder
            balance a.mtx -o r.csv --potential ./r.csv   | name the same file
            balance a.mtx --potential a.mtx              | would overwrite the input
            balance a.mtx -o - --json                    | standard output
            balance missing.mtx --hungarian --norm 2     | --hungarian and --norm
            balance g.d --power-of-two                   | --as matrix
            balance a.mtx --token-file a.mtx             | --server
            verify a.mtx --method karp                   | --method
            """)
    void misuseExitsWithTwoAndLeavesNothing(String arguments, String words) throws Exception {
        shell.run("maxbalance " + arguments).failed(2, words);
        assertEquals(INPUTS, shell.files());
    }

    @Test
    void badInputNamesItsPlaceAndOverwritesNothing() throws Exception {
        shell.write("r.mtx", "precious");
        shell.write("a.mtx", shell.read("a.mtx").replace("-2", "NaN"));
        shell.run("maxbalance balance a.mtx -o r.mtx --potential p.csv --events e.jsonl")
                .failed(2, "a.mtx: line 5");
        assertEquals(List.of("a.mtx", "g.d", "r.mtx"), shell.files());
        assertEquals("precious", shell.read("r.mtx"));
    }

    @ParameterizedTest
    @CsvSource({"--events /dev/full", "--potential /dev/full", "--json > /dev/full"})
    void aFullDiskExitsWithThreeAndPublishesNothing(String arguments) throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        shell.run("maxbalance balance a.mtx -o r.mtx " + arguments).failed(3, "No space left");
        assertEquals(INPUTS, shell.files());
    }

    @Test
    void aSignalReachesJavaAndLeavesNoDraft() throws Exception {
        String script = """
                mkfifo input
                maxbalance balance input -o r.mtx & pid=$!
                exec 3> input
                ls -A | grep -q '[.]part$'
                kill -TERM $pid
                wait $pid || echo $?
                rm input
                """;
        assertEquals("143\n", shell.run(script).succeeded());
        assertEquals(INPUTS, shell.files());
    }

    @Test
    void inputTooLargeForTheHeapIsRefusedWithTheRemedy() throws Exception {
        shell.write("big.d", "p sp 5000000 1\na 1 2 1\n");
        shell.run("JAVA_OPTS=-Xmx32m maxbalance balance big.d").failed(2, "-Xmx");
    }

    @ParameterizedTest
    @CsvSource({"--norm 2", "--hungarian"})
    void optionsThatOutgrowTheHeapAreRefusedWithASizeThatServes(String options) throws Exception {
        shell.write("big.mtx", "%%MatrixMarket matrix array real general\n900 900\n" + "2\n".repeat(900 * 900));
        String command = " maxbalance balance big.mtx ";
        shell.run("JAVA_OPTS=-Xmx40m" + command).succeeded();
        Shell.Outcome refused = shell.run("JAVA_OPTS=-Xmx40m" + command + options);
        refused.failed(2, "with these options");
        String remedy =
                refused.err().substring(refused.err().indexOf("JAVA_OPTS")).strip();
        shell.run(remedy + command + options).succeeded();
    }

    @Test
    void replacingAFileKeepsItsLinkAndItsPermissions() throws Exception {
        String script = """
                touch real.d; chmod 600 real.d; ln -s real.d link.d
                maxbalance balance g.d -o link.d > /dev/null
                test -L link.d; ls -l real.d
                """;
        assertTrue(shell.run(script).succeeded().startsWith("-rw-------"));
        assertTrue(shell.read("real.d").contains("a 1 2 4"));
    }
}
