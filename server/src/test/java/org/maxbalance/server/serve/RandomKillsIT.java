package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a busy server at seeded random moments. {@code -Dkills=100} makes a long run of it. */
class RandomKillsIT {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int MOST_UNFINISHED = 4;
    private static final List<byte[]> INPUTS = IntStream.of(10, 300, 3000, 10_000)
            .mapToObj(vertices -> Inputs.graph(vertices, 3 * vertices, vertices))
            .toList();

    /** The id of request number k, which sends input k modulo their number. */
    private final List<String> acknowledged = new ArrayList<>();

    @Test
    void everyAcknowledgedJobEndsWithTheBytesOfAnUndisturbedRun(@TempDir Path folder) throws Exception {
        Random random = new Random(1991);
        ExecutorService client = Executors.newSingleThreadExecutor();
        // Here no job is to blame for a death.
        try (ServerProcess server = ServerProcess.start(folder, "--max-crashes", Integer.toString(KILLS + 2))) {
            List<List<String>> expected = new ArrayList<>();
            for (byte[] input : INPUTS) {
                expected.add(server.api().outputs(server.api().submit(input, "")));
            }
            for (int kill = 0; kill < KILLS; kill++) {
                Future<?> work = client.submit(() -> workUntilCutOff(server.api()));
                Thread.sleep(random.nextInt(1500));
                server.kill();
                work.get();
                server.restart();
            }

            Api api = server.api();
            submitNext(api);
            for (int k = 0; k < acknowledged.size(); k++) {
                assertEquals(expected.get(k % INPUTS.size()), api.outputs(acknowledged.get(k)), "request " + k);
            }
            Eventually.holds(
                    "no retry has made a second job",
                    () -> api.metric("maxbalance_jobs{state=\"succeeded\"}") == INPUTS.size() + acknowledged.size());
            int again = 0;
            for (String id : acknowledged) {
                again += api.job(id).getAttempts() > 1 ? 1 : 0;
            }
            System.out.printf("%d kills, %d jobs, %d of them interrupted%n", KILLS, acknowledged.size(), again);
        } finally {
            client.shutdownNow();
        }
    }

    /** Keeps uploads, runs and downloads going at once. */
    private Void workUntilCutOff(Api api) throws Exception {
        try {
            while (true) {
                submitNext(api);
                if (acknowledged.size() > MOST_UNFINISHED) {
                    api.outputs(acknowledged.get(acknowledged.size() - 1 - MOST_UNFINISHED));
                }
            }
        } catch (IOException killed) {
            return null;
        }
    }

    /** A request that got no answer is sent again, under the same id. */
    private void submitNext(Api api) throws Exception {
        int request = acknowledged.size();
        acknowledged.add(api.submit(INPUTS.get(request % INPUTS.size()), "requestId=" + request));
    }
}
