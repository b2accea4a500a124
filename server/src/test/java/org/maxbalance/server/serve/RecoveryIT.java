package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_ABORTED;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_DATA_LOSS;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_UNAVAILABLE;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;

class RecoveryIT {
    @TempDir
    Path folder;

    private Path fileOf(String id, String name) {
        return folder.resolve("data/jobs").resolve(id).resolve(name);
    }

    @Test
    void aKilledJobRunsAgainAndItsWatcherResumes() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder)) {
            String id = server.api().submit(Inputs.SLOW, "method=karp");
            Watcher before = Watcher.open(server.api(), id, "").awaitIteration();
            try (Socket upload = server.api().beginUpload(1000)) {
                upload.getOutputStream().write(Inputs.tiny());
                server.kill();
            }
            List<Iteration> seen =
                    new ArrayList<>(before.awaitClose(Watcher.BROKEN).iterations());
            Files.writeString(fileOf(id, "attempt-1/events"), "half a rec", StandardOpenOption.APPEND);

            server.restart();

            Api api = server.api();
            String undisturbed = api.submit(Inputs.SLOW, "method=karp");
            Watcher after = Watcher.open(api, id, "after=" + seen.size());
            assertEquals(2, after.awaitEnd().getAttempts());
            seen.addAll(after.iterations());
            assertEquals(api.outputs(undisturbed), api.outputs(id));
            assertEquals(Watcher.parseLines(api.file(undisturbed, "events.jsonl")), seen);
            try (Stream<Path> nodes = Files.list(server.data().resolve("drafts"))) {
                assertEquals(1, nodes.count());
            }
        }
    }

    @Test
    void aJobUnderWhichTheServerDiesThreeTimesFailsAndItsNeighbourDoesNot() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder)) {
            String fatal = server.api().occupyWorker();
            String neighbour = server.api().occupyWorker();
            server.kill();
            server.restart();
            server.api().await(fatal, job -> job.getAttempts() == 2);
            server.api().await(neighbour, job -> job.getAttempts() == 2);
            server.kill();
            server.restart();
            Api api = server.api();
            Eventually.holds("one has its last chance", () -> api.metric("maxbalance_jobs{state=\"running\"}") == 1);
            boolean inOrder = api.job(fatal).getAttempts() == 3;

            server.kill();
            server.restart();

            Api.assertError(ERROR_CODE_ABORTED, "died 3 times", server.api().failed(inOrder ? fatal : neighbour));
            server.api().await(inOrder ? neighbour : fatal, job -> job.getAttempts() == 3 && job.getClusters() > 0);
        }
    }

    @Test
    void sigtermLeavesJobsQueuedAndCountsNoCrash() throws Exception {
        String id;
        try (ServerProcess server = ServerProcess.start(folder, "--max-crashes", "1")) {
            id = server.api().occupyWorker();
            Watcher watcher = Watcher.open(server.api(), id, "").awaitIteration();

            server.terminate();

            watcher.awaitClose(4000 + ERROR_CODE_UNAVAILABLE.getNumber());
            server.restart();
            server.api().await(id, job -> job.getAttempts() == 2 && job.getClusters() > 0);
            server.terminate();
        }
        try (ServerProcess server = ServerProcess.start(folder, "--workers", "0")) {
            assertEquals(JobState.JOB_STATE_QUEUED, server.api().job(id).getState());
        }
    }

    @Test
    void aDamagedJobFailsAloneWithAReason() throws Exception {
        List<String> ids = new ArrayList<>();
        try (ServerProcess server = ServerProcess.start(folder, "--workers", "0")) {
            for (int k = 0; k < 6; k++) {
                ids.add(server.api().submit(Inputs.tiny(), ""));
            }
        }
        spoil(fileOf(ids.get(0), "submission"));
        spoil(fileOf(ids.get(1), "input"));
        Files.delete(fileOf(ids.get(2), "input"));
        Files.writeString(folder.resolve("data/jobs/notes.txt"), "not a job");

        try (ServerProcess server = ServerProcess.start(folder)) {
            Api api = server.api();
            Api.assertError(ERROR_CODE_DATA_LOSS, "'submission'", api.failed(ids.get(0)));
            Api.assertError(ERROR_CODE_DATA_LOSS, "'input'", api.failed(ids.get(1)));
            Api.assertError(ERROR_CODE_DATA_LOSS, "'input'", api.failed(ids.get(2)));
            for (String id : ids.subList(3, 6)) {
                api.succeeded(id);
            }
            spoil(fileOf(ids.get(3), "ended/outcome"));
            spoil(fileOf(ids.get(4), "attempt-1/result"));
            spoil(fileOf(ids.get(4), "attempt-1/events"));

            Api.assertError(ERROR_CODE_DATA_LOSS, "'outcome'", api.failed(ids.get(3)));
            api.get("/v1/jobs/" + ids.get(4) + "/files/result.mtx").refused(500, ERROR_CODE_DATA_LOSS, "'result'");
            Watcher.open(api, ids.get(4), "").awaitClose(4000 + ERROR_CODE_DATA_LOSS.getNumber());
            assertTrue(api.file(ids.get(5), "result.mtx").startsWith("%%MatrixMarket"));
            assertEquals(6, api.list("").getJobsCount());
            api.delete(ids.get(0)).expect(204);
        }
    }

    /** Changes one digit's worth near the end, which leaves a text file readable. */
    private static void spoil(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 2] ^= 1;
        Files.write(file, bytes);
    }

    @Test
    void aWriteThatFindsNoRoomFailsItsJobAndNoOther() throws Exception {
        // No file may grow past 1 MiB, which needs no privilege, unlike a small file system.
        try (ServerProcess server = ServerProcess.startAfter("ulimit -f 1024", folder)) {
            Api api = server.api();
            String endless = api.occupyWorker();

            api.post("/v1/jobs", new byte[2 << 20]).refused(507, ERROR_CODE_RESOURCE_EXHAUSTED, "disk is full");
            String wide = api.submit("p wide 200000 1\na 1 2 3\n".getBytes(UTF_8), "");

            Api.assertError(ERROR_CODE_RESOURCE_EXHAUSTED, "disk is full", api.failed(wide));
            assertFalse(Files.exists(fileOf(wide, "attempt-1/result")));
            api.succeeded(api.submit(Inputs.tiny(), ""));
            assertEquals(JobState.JOB_STATE_RUNNING, api.job(endless).getState());
        }
    }

    @Test
    void retentionRemovesOnlyJobsThatHaveEnded() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder, "--retention-seconds", "1")) {
            Api api = server.api();
            String endless = api.occupyWorker();
            String brief = api.submit(Inputs.tiny(), "");

            Eventually.holds(
                    "the ended job is gone", () -> api.get("/v1/jobs/" + brief).status() == 404);

            assertEquals(
                    List.of(endless),
                    api.list("").getJobsList().stream().map(Job::getId).toList());
        }
    }
}
