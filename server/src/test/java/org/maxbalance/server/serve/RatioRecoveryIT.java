package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.server.cli.Shell;

/** A restart replays a ratio job from its folder, whether its transit times came in a file or as arrays. */
class RatioRecoveryIT {
    /** Large enough to run on for a second or more after its first iteration. */
    private static final int VERTICES = 80_000;

    private static final String SUBMIT_ARRAYS = """
            import sys, grpc
            from client import BalanceServiceStub, api
            lines = [line.split()[1:] for line in open("timed.d")]
            size, arcs = int(lines[0][1]), [[int(word) for word in line] for line in lines[1:]]
            def parts():
                yield {"header": {"declared_size": len(arcs), "options": {"ratio": True, "fix": ["1", "77"]}}}
                for start in range(0, len(arcs), 50000):
                    tails, heads, weights, times = zip(*arcs[start : start + 50000])
                    ends = {"tails": [v - 1 for v in tails], "heads": [v - 1 for v in heads]}
                    yield {"graph": {"size": size, **ends, "weights": weights, "transit_times": times}}
            channel = grpc.insecure_channel(sys.argv[1], [("grpc.enable_http_proxy", 0)])
            print(BalanceServiceStub(channel).SubmitJob(api.SubmitJobRequest(**part) for part in parts()).job.id)
            """;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKilledJobGivesTheSameBytes(boolean asArrays, @TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        shell.write("timed.d", timedGraph());
        shell.write("submit.py", SUBMIT_ARRAYS);
        try (ServerProcess server = ServerProcess.start(folder)) {
            String id = submit(shell, server, asArrays);
            Watcher watcher = Watcher.open(server.api(), id, "omitArcs=true").awaitIteration();
            server.kill();
            watcher.awaitClose(Watcher.BROKEN);

            server.restart();

            Api api = server.api();
            assertEquals(2, api.succeeded(id).getAttempts());
            List<String> outputs = api.outputs(id);
            assertTrue(outputs.equals(api.outputs(submit(shell, server, asArrays))), "an undisturbed job differs");
            shell.write("replayed.d", outputs.get(0));
            shell.run("maxbalance verify replayed.d --ratio --fix 1 --fix 77").succeeded();
            assertEquals(
                    1,
                    shell.run("maxbalance verify replayed.d --fix 1 --fix 77").status());
        }
    }

    private static String submit(Shell shell, ServerProcess server, boolean asArrays) throws Exception {
        if (!asArrays) {
            return server.api().submit(shell.read("timed.d").getBytes(US_ASCII), "ratio=true&fix=1&fix=77");
        }
        return shell.run("PYTHONPATH=\"$EXAMPLES\" /usr/bin/python3 -B submit.py " + server.address())
                .succeeded()
                .strip();
    }

    /** A ring with two random arcs more for each vertex. Every tenth of those is hard, and weighs less than zero. */
    private static String timedGraph() {
        Random random = new Random(3);
        StringBuilder text = new StringBuilder("p test " + VERTICES + " " + 3 * VERTICES + "\n");
        for (int arc = 0; arc < 3 * VERTICES; arc++) {
            boolean chord = arc >= VERTICES;
            boolean hard = chord && arc % 10 == 0;
            int tail = chord ? random.nextInt(VERTICES) : arc;
            int head = chord ? random.nextInt(VERTICES) : (arc + 1) % VERTICES;
            int weight = (hard ? -1 : 1) * random.nextInt(1, 10_000);
            int time = hard ? 0 : random.nextInt(1, 31);
            text.append("a " + (tail + 1) + " " + (head + 1) + " " + weight + " " + time + "\n");
        }
        return text.toString();
    }
}
