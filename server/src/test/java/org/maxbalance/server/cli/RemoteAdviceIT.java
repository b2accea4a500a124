package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.serve.ServerProcess;
import org.maxbalance.v1.Summary;

/** Over gRPC, the options, the advice and the converted files are those of a local run. The page's tests use HTTP. */
class RemoteAdviceIT extends CommandCase {
    @Test
    void aServerGivesTheSameSummariesAndBytes() throws Exception {
        shell.write("t.csv", ",a,b,c\na,1,9,-2\nb,4,2,7\nc,3e-90,1e-90,5\n");
        int advised = 0;
        try (ServerProcess server = ServerProcess.start(shell.folder())) {
            for (String flags : List.of("", "--mild", "--hungarian --mild", "--norm 1", "--norm 1 --signed")) {
                Summary local = balance(flags, "local");
                assertEquals(local, balance(flags + " --server " + server.uri().getAuthority(), "remote"));
                shell.run("for end in csv xlsx jsonl.gz; do cmp local.$end remote.$end; done")
                        .succeeded();
                advised += local.getAdviceCount();
            }
        }
        assertTrue(advised > 0);
    }

    private Summary balance(String flags, String stem) throws Exception {
        String command =
                "maxbalance balance t.csv --json %1$s -o %2$s.csv --potential %2$s.xlsx --events %2$s.jsonl.gz";
        return shell.run(command.formatted(flags, stem)).summary().toBuilder()
                .clearSolveSeconds()
                .build();
    }
}
