package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.cli.Shell.Outcome;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.Summary;

/** {@code --server} and the example clients, which all find their way back to a server that was killed. */
class ReconnectIT extends SharedServerCase {
    private final ExecutorService background = Executors.newCachedThreadPool();

    private Future<Outcome> begin(String script) {
        Callable<Outcome> run = () -> shell.run(script.replace("SERVER", server.address()));
        return background.submit(run);
    }

    @Test
    void clientsOutliveAKillAndGetWhatALocalRunGives() throws Exception {
        Files.write(shell.folder().resolve("in.d"), Inputs.notSmall(Inputs.graph(3000, 9000, 8)));
        Summary local = shell.run(
                        "maxbalance balance in.d --json -o local.d --potential local.csv --events local.jsonl")
                .summary();
        // With every worker busy, all three clients are sure to be watching when the kill comes.
        int workers = (int) api.metric("maxbalance_member_workers{member=\"local\"}");
        for (int k = 0; k < workers; k++) {
            api.submit(Inputs.ENDLESS, "method=karp&name=blocker");
        }
        Future<Outcome> command = begin(
                "cat in.d | maxbalance balance - --server SERVER --json -o own.D --potential own.csv --events own.jsonl");
        Future<Outcome> python = begin("/usr/bin/python3 \"$EXAMPLES/client.py\" SERVER in.d python.d");
        Future<Outcome> node = begin("node \"$EXAMPLES/client.mjs\" SERVER in.d node.d");
        Eventually.holds("all watch", () -> api.metric("maxbalance_watchers") == 3);

        server.kill();
        server.restart();
        api = server.api();
        for (Job job : api.list("pageSize=1000").getJobsList()) {
            if (job.getName().equals("blocker")) {
                api.delete(job.getId());
            }
        }

        Summary remote = command.get().summary();
        assertEquals(local.toBuilder().setSolveSeconds(remote.getSolveSeconds()).build(), remote);
        List<String> sequences = IntStream.rangeClosed(1, local.getIterations())
                .mapToObj(sequence -> "iteration " + sequence)
                .toList();
        for (Future<Outcome> example : List.of(python, node)) {
            assertEquals(
                    sequences,
                    example.get()
                            .succeeded()
                            .lines()
                            .filter(line -> line.startsWith("iteration"))
                            .map(line -> line.substring(0, line.indexOf(':')))
                            .toList());
        }
        shell.run(
                        "for f in own.D python.d node.d; do cmp local.d $f; done; cmp local.csv own.csv; cmp local.jsonl own.jsonl")
                .succeeded();
    }

    @Test
    void failuresHaveTheExitStatusOfALocalRun() throws Exception {
        shell.write("bad.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 3 5\n");
        String remotely = " --server " + server.address();

        shell.run("maxbalance balance bad.mtx -o never.mtx" + remotely).failed(2, "bad.mtx: line 3");
        assertEquals(
                1,
                shell.run("maxbalance verify \"$EXAMPLES/tiny.mtx\"" + remotely).status());
        assertFalse(shell.files().contains("never.mtx"));
        server.kill();
        shell.run("maxbalance balance bad.mtx" + remotely).failed(3, "cannot reach the server");
        server.restart();
        api = server.api();
    }

    @Test
    void endingTheCommandCancelsItsJob() throws Exception {
        Files.write(shell.folder().resolve("endless.d"), Inputs.ENDLESS);
        Future<Outcome> command =
                begin("echo $$ > pid; exec maxbalance balance endless.d --method karp --server SERVER");
        Eventually.holds("it watches", () -> api.metric("maxbalance_watchers") == 1);

        shell.run("kill $(cat pid)").succeeded();

        assertEquals(143, command.get().status());
        api.await(api.list("").getJobs(0).getId(), job -> job.getState() == JobState.JOB_STATE_CANCELLED);
    }
}
