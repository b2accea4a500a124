package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_INVALID_ARGUMENT;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.maxbalance.MaxBalance;
import org.maxbalance.server.serve.Api.Reply;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;

/** A server with two workers and low limits. */
class LimitsIT extends SharedServerCase {
    private static final int LARGE = 400_000;
    private static final int UPLOAD_BYTES = 20_000_000;
    private static final byte[] NOT_SMALL = Inputs.notSmall(Inputs.graph(3, 0, 1));

    /** Room for two endless jobs, and for a large one, but not for a large one beside an endless one. */
    private static final long MEMORY = MaxBalance.memoryNeeded(LARGE, 1, false) + (3 << 20);

    @Override
    ServerProcess start(Path folder) throws Exception {
        return ServerProcess.start(
                folder,
                "--workers=2",
                "--memory-bytes=" + MEMORY,
                "--max-upload-bytes=" + UPLOAD_BYTES,
                "--max-vertices=50000000",
                "--max-arcs=1000000",
                "--max-queued=2",
                "--max-uploads=2",
                "--max-watchers=2",
                "--idle-seconds=3");
    }

    @AfterEach
    void freeWorkers() throws Exception {
        for (Job job : api.list("").getJobsList()) {
            api.delete(job.getId());
        }
        Eventually.holds(
                "all is quiet",
                () -> api.metric("maxbalance_memory_reserved_bytes") + api.metric("maxbalance_watchers") == 0);
    }

    private static byte[] header(long size, long entries) {
        return "%%%%MatrixMarket matrix coordinate real general\n%d %d %d\n%s"
                .formatted(size, size, entries, "1 2 3\n".repeat((int) entries))
                .getBytes(UTF_8);
    }

    @Test
    void shortJobsNeverWaitBehindALongOneWhileAWorkerIsFree() throws Exception {
        String endless = api.occupyWorker();
        for (int k = 0; k < 4; k++) {
            api.succeeded(api.submit(NOT_SMALL, ""));
        }
        assertEquals(JobState.JOB_STATE_RUNNING, api.job(endless).getState());
    }

    @Test
    void smallJobsPassBusyWorkersAndALargeJobKeepsItsTurn() throws Exception {
        List<String> endless = List.of(api.occupyWorker(), api.occupyWorker());
        String large = api.submit(header(LARGE, 1), "");
        for (String query : List.of("", "method=karp", "norm=2", "task=cycle-mean")) {
            assertEquals(1, api.succeeded(api.submit(Inputs.tiny(), query)).getAttempts());
        }
        api.succeeded(api.submit(Inputs.example("trade.csv"), ""));
        assertEquals(0, api.job(large).getAttempts());

        for (String id : endless) {
            assertEquals(JobState.JOB_STATE_CANCELLED, api.cancel(id).getState());
        }
        api.succeeded(large);
    }

    @Test
    void aSmallFileThatUnpacksToALargeProblemLeavesTheSmallLane() throws Exception {
        String first = api.occupyWorker();
        api.occupyWorker();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(("from,to,weight\n" + "a,b,1\nb,a,3\n".repeat(150_000)).getBytes(UTF_8));
        }
        String id = api.submit(packed.toByteArray(), "name=edges.csv.gz");
        api.succeeded(api.submit(Inputs.tiny(), ""));
        assertEquals(JobState.JOB_STATE_QUEUED, api.job(id).getState());

        api.cancel(first);
        assertEquals(2, api.succeeded(id).getSummary().getMaxCycleMean());
    }

    @Test
    void aWaitLongerThanTheIdleTimeIsAnswered() throws Exception {
        String id = api.occupyWorker();
        assertEquals(
                JobState.JOB_STATE_RUNNING,
                api.get("/v1/jobs/" + id + "?wait=9").expect(200).job().getState());
    }

    @Test
    void aFullQueueRefusesNewJobsButNotARetry() throws Exception {
        String running = api.occupyWorker();
        api.occupyWorker();
        String first = api.submit(NOT_SMALL, "requestId=first");
        String second = api.submit(NOT_SMALL, "");

        Reply refused = api.post("/v1/jobs", NOT_SMALL);

        refused.refused(429, ERROR_CODE_RESOURCE_EXHAUSTED, "--max-queued");
        assertEquals("1", refused.header("retry-after"));
        assertEquals(1, api.metric("maxbalance_refusals_total{reason=\"queue\"}"));
        assertEquals(first, api.submit(NOT_SMALL, "requestId=first"));
        assertEquals(0, api.cancel(second).getAttempts());
        api.cancel(running);
        api.succeeded(first);
        assertEquals(JobState.JOB_STATE_CANCELLED, api.job(second).getState());
    }

    @Test
    void aJobWaitsUntilItsMemoryFits() throws Exception {
        String endless = api.occupyWorker();
        String large = api.submit(header(LARGE, 1), "");
        Watcher waiting = Watcher.open(api, large, "");
        Eventually.holds("a sign of life came", () -> waiting.frames().size() > 1);

        assertEquals(0, api.job(large).getAttempts());
        api.cancel(endless);
        assertEquals(LARGE, waiting.awaitEnd().getSummary().getVertices());
    }

    @Test
    void aJobThatCanNeverFitIsRefusedWithTheFigures() throws Exception {
        Reply refused = api.post("/v1/jobs", header(40_000_000, 1));

        refused.refused(413, ERROR_CODE_RESOURCE_EXHAUSTED, "has " + (MEMORY >> 20) + " MB");
        assertEquals(List.of(), api.list("").getJobsList());
    }

    @Test
    void aTableThatOutgrowsTheMemoryFailsWithTheFigures() throws Exception {
        StringBuilder edges = new StringBuilder("from,to,weight\n");
        for (int vertex = 0; vertex < 2 * LARGE; vertex++) {
            edges.append("v" + vertex + ",v" + (vertex + 1) + ",1\n");
        }

        String id = api.submit(edges.toString().getBytes(UTF_8), "name=edges.csv");

        Api.assertError(ERROR_CODE_RESOURCE_EXHAUSTED, "MB of memory", api.failed(id));
    }

    @Test
    void sizesPastTheirLimitsAreRefused() throws Exception {
        try (Socket declared = api.beginUpload(UPLOAD_BYTES + 1)) {
            assertEquals(413, Api.statusOn(declared));
        }
        api.send(api.request("/v1/jobs")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[UPLOAD_BYTES + 1]))))
                .refused(413, ERROR_CODE_RESOURCE_EXHAUSTED, "--max-upload-bytes");
        Api.assertError(ERROR_CODE_INVALID_ARGUMENT, "50000000", api.failed(api.submit(header(60_000_000, 1), "")));
        Api.assertError(ERROR_CODE_INVALID_ARGUMENT, "1000000", api.failed(api.submit(header(9, 1_000_001), "")));
    }

    @Test
    void silentUploadsHoldTheirPlacesOnlyForTheIdleTime() throws Exception {
        try (Socket first = api.beginUpload(100);
                Socket second = api.beginUpload(100);
                Socket third = api.beginUpload(100)) {
            List<Integer> statuses = List.of(Api.statusOn(first), Api.statusOn(second), Api.statusOn(third));

            assertEquals(List.of(408, 408, 429), statuses.stream().sorted().toList());
        }
        Eventually.holds(
                "a place is free", () -> api.post("/v1/jobs", Inputs.tiny()).status() == 201);
    }

    @Test
    void watchersAreLimitedAndOneThatLeavesFreesItsPlace() throws Exception {
        String id = api.occupyWorker();
        Watcher.open(api, id, "");
        try (Socket second = api.stalledWatcher(id)) {
            assertEquals(101, Api.statusOn(second));

            assertEquals(429, Watcher.refusal(api, id, ""));
            assertEquals(2, api.metric("maxbalance_watchers"));
        }
        Eventually.holds("the place is free", () -> api.metric("maxbalance_watchers") == 1);
    }

    @Test
    void aStalledWatcherHoldsNobodyUpAndIsDropped() throws Exception {
        // Far more events than the sockets' buffers hold.
        int cycles = 150_000;
        StringBuilder pairs = new StringBuilder("p pairs " + 2 * cycles + " " + 2 * cycles + "\n");
        for (int vertex = 0; vertex < 2 * cycles; vertex++) {
            pairs.append("a " + (vertex + 1) + " " + ((vertex ^ 1) + 1) + " " + vertex + "\n");
        }
        String id = api.submit(pairs.toString().getBytes(UTF_8), "");
        try (Socket stalled = api.stalledWatcher(id)) {
            Watcher other = Watcher.open(api, id, "after=" + (cycles - 10));

            other.awaitEnd();

            assertEquals(10, other.iterations().size());
            Eventually.holds("the stalled watcher is dropped", () -> api.metric("maxbalance_watchers") == 0);
            String received = new String(stalled.getInputStream().readAllBytes(), UTF_8);
            assertTrue(received.contains("\"sequence\":1,"));
            assertFalse(received.contains("\"sequence\":" + cycles + ","));
        }
    }

    @Test
    void anInspectionIsHeldToTheLimitsOfAJob() throws Exception {
        String path = "/v1/inspections";
        api.post(path, header(LARGE, 1)).expect(200);
        api.post(path, header(60_000_000, 1)).refused(400, ERROR_CODE_INVALID_ARGUMENT, "past the limit");
        api.post(path, header(4 * LARGE, 1)).refused(413, ERROR_CODE_RESOURCE_EXHAUSTED, "MB of memory");
        try (Socket large =
                api.sendRaw("POST " + path + " HTTP/1.1", "Host: localhost", "Content-Length: " + (UPLOAD_BYTES + 1))) {
            assertEquals(413, Api.statusOn(large));
        }
        assertEquals(
                403,
                api.with("Origin", "http://elsewhere.example")
                        .post(path, header(3, 1))
                        .status());
    }
}
