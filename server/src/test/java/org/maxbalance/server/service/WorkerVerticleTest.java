package org.maxbalance.server.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.internal.VertxInternal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.admission.Upload;
import org.maxbalance.server.job.state.SingleNode;
import org.maxbalance.server.store.DataFolder;
import org.maxbalance.v1.Graph;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.Method;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.SubmitHeader;

class WorkerVerticleTest {
    @Test
    @Timeout(120)
    void aLongJobIsNotTakenForABlockedThread(@TempDir Path folder) throws Exception {
        Vertx vertx = Vertx.vertx(new VertxOptions()
                .setBlockedThreadCheckInterval(10)
                .setMaxWorkerExecuteTime(TimeUnit.MILLISECONDS.toNanos(10)));
        Set<String> accused = ConcurrentHashMap.newKeySet();
        CountDownLatch checks = new CountDownLatch(5);
        ((VertxInternal) vertx).blockedThreadChecker().setThreadBlockedHandler(event -> {
            accused.add(event.thread().getName().replaceFirst("-\\d+$", ""));
            if (event.thread().getName().startsWith("control")) {
                checks.countDown();
            }
        });
        Limits limits = new Limits(
                1,
                1 << 30,
                1 << 30,
                1,
                9999,
                99_999,
                1,
                1,
                1,
                3,
                Duration.ofDays(1),
                Optional.empty(),
                OptionalLong.empty(),
                Optional.empty());
        try (DataFolder data = DataFolder.open(folder, "node", false)) {
            JobService jobs = new JobService(vertx, limits, data, new SingleNode("node", limits));
            jobs.start();
            jobs.startWorkers();
            String id = jobs.upload(upload -> jobs.run(() -> sendLongJob(upload)))
                    .await()
                    .getId();
            while (jobs.get(id).await().getClusters() == 0) {
                Thread.sleep(10);
            }

            // An ordinary pool's thread, blocked beside the job, shows that the checker is at work.
            // Vert.x interrupts a pool that the garbage collector finds unreachable, so it is held until it is closed.
            WorkerExecutor control = vertx.createSharedWorkerExecutor("control", 1, 10, TimeUnit.MILLISECONDS);
            control.executeBlocking(() -> checks.await(1, TimeUnit.MINUTES)).await();
            control.close().await();

            assertEquals(JobState.JOB_STATE_RUNNING, jobs.get(id).await().getState());
            assertTrue(accused.contains("control") && !accused.contains("maxbalance-worker"), accused.toString());
            jobs.stop();
        } finally {
            vertx.close().await();
        }
    }

    private static void sendLongJob(Upload upload) throws IOException {
        Random random = new Random(1);
        Graph.Builder graph = Graph.newBuilder().setSize(2000);
        for (int arc = 0; arc < 10_000; arc++) {
            graph.addTails(random.nextInt(2000)).addHeads(random.nextInt(2000)).addWeights(random.nextDouble());
        }
        Options karp = Options.newBuilder().setMethod(Method.METHOD_KARP).build();
        upload.begin(SubmitHeader.newBuilder().setOptions(karp).build(), false);
        upload.append(graph.build());
    }
}
