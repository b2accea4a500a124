package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_ALREADY_EXISTS;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_FAILED_PRECONDITION;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_INVALID_ARGUMENT;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_NOT_FOUND;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_UNIMPLEMENTED;

import io.vertx.core.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxbalance.server.serve.Api.Reply;
import org.maxbalance.v1.Error;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.ListJobsResponse;
import org.maxbalance.v1.Summary;

/** The routes and JSON fields, as a client uses them. These are promises: a change here breaks someone. */
class HttpApiIT extends SharedServerCase {
    private static final String NO_JOB = "0".repeat(32);

    @ParameterizedTest
    @CsvSource({
        "badly-scaled.mtx, balance, '', '', mtx",
        "reducible.mtx, balance, --reducible bound --epsilon 1e-3, reducible=bound&epsilon=1e-3, mtx.gz",
        "circuit.csv, balance, --objective min, objective=min, csv",
        "trade.csv, balance, --norm 2, norm=2, csv",
        "trade.csv, balance, --hungarian, hungarian=true, csv",
        "badly-scaled.mtx, balance, --power-of-two, powerOfTwo=true, npy",
        "ring.d, cycle-mean, '', task=cycle-mean, ''",
        "tiny.mtx, verify, '', task=verify, ''"
    })
    void filesHaveTheBytesOfTheCommandLine(String example, String task, String flags, String query, String extension)
            throws Exception {
        List<String> files = switch (task) {
            case "balance" -> List.of("result." + extension, "potential.csv", "events.jsonl");
            case "verify" -> List.of("cut.csv");
            default -> List.of("potential.csv");
        };
        String outputs = String.join(
                " ",
                files.stream()
                        .map(file -> "--" + file.replaceFirst("\\..*", "").replace("result", "output") + " " + file)
                        .toList());
        Summary local = shell.run(
                        "maxbalance %s \"$EXAMPLES/%s\" --json %s %s".formatted(task, example, flags, outputs))
                .summary();

        String id = api.submit(Inputs.example(example), "name=" + example + "&" + query);

        Summary served = api.succeeded(id).getSummary();
        assertEquals(local.toBuilder().setSolveSeconds(served.getSolveSeconds()).build(), served);
        for (String file : files) {
            Reply reply = api.get("/v1/jobs/" + id + "/files/" + file).expect(200);
            assertArrayEquals(
                    Files.readAllBytes(shell.folder().resolve(file)),
                    reply.response().body(),
                    file);
        }
        Watcher watcher = Watcher.open(api, id, "");
        assertEquals(served, watcher.awaitEnd().getSummary());
        assertEquals(Watcher.parseLines(api.file(id, "events.jsonl")), watcher.iterations());
        assertEquals(query.contains("norm"), watcher.iterations().stream().anyMatch(Iteration::hasResidual));
    }

    @Test
    void aJobHasItsFieldsUnderTheirNames() throws Exception {
        Reply created =
                api.post("/v1/jobs?name=a.mtx&method=karp", Inputs.tiny()).expect(201);
        String id = new JsonObject(created.text()).getString("id");
        assertTrue(id.matches("[0-9a-f]{32}"), id);
        assertEquals("/v1/jobs/" + id, created.header("location"));
        api.succeeded(id);

        JsonObject job = new JsonObject(api.get("/v1/jobs/" + id).text());

        assertTrue(job.fieldNames()
                .containsAll(Set.of("phase", "progress", "clusters", "createTime", "startTime", "endTime")));
        assertEquals("JOB_STATE_SUCCEEDED", job.getString("state"));
        assertEquals("a.mtx", job.getString("name"));
        assertEquals("local", job.getString("member"));
        assertEquals(1, job.getInteger("attempts"));
        assertEquals("METHOD_KARP", job.getJsonObject("options").getString("method"));
        assertEquals(
                JsonObject.of("vertices", 3, "entries", 5, "kind", "KIND_MATRIX", "extension", "mtx"),
                job.getJsonObject("input"));
        assertEquals(Math.log(8), job.getJsonObject("summary").getDouble("maxCycleMean"), 1e-12);
        assertEquals(job.getJsonObject("summary"), new JsonObject(api.file(id, "summary.json")));
        JsonObject second =
                new JsonObject(api.get("/v1/jobs/" + id + "/iterations/2").text());
        assertEquals(Set.of("sequence", "mean", "tails", "heads", "clusters"), second.fieldNames());
        assertEquals(Math.log(2), second.getDouble("mean"), 1e-12);
        JsonObject member = new JsonObject(api.get("/v1/members").text())
                .getJsonArray("members")
                .getJsonObject(0);
        assertEquals(Set.of("name", "workers", "memoryBytes", "self"), member.fieldNames());
    }

    @Test
    void everyErrorHasOneShape() throws Exception {
        String id = api.submit(Inputs.tiny(), "");
        api.succeeded(id);
        assertEquals(
                Set.of("code", "message", "option", "candidates"),
                new JsonObject(api.get("/nowhere").text())
                        .getJsonObject("error")
                        .fieldNames());
        api.get("/v1/jobs/" + NO_JOB).refused(404, ERROR_CODE_NOT_FOUND, "no job");
        api.get("/v1/jobs/" + id + "/files/cut.csv").refused(404, ERROR_CODE_NOT_FOUND, "verifying");
        api.get("/v1/jobs/" + id + "/iterations/3").refused(404, ERROR_CODE_NOT_FOUND, "no iteration 3");
        api.get("/v1/jobs/" + id + "/watch").refused(400, ERROR_CODE_INVALID_ARGUMENT, "WebSocket");
        api.get("/v1/jobs?pageSize=many").refused(400, ERROR_CODE_INVALID_ARGUMENT, "pageSize");
        api.get("/v1/jobs?pageToken=x").refused(400, ERROR_CODE_INVALID_ARGUMENT, "token");
        api.post("/v1/members").refused(405, ERROR_CODE_UNIMPLEMENTED, "method");
        api.post("/v1/jobs?norm=0.5", Inputs.tiny()).refused(400, ERROR_CODE_INVALID_ARGUMENT, "norm");
        api.post("/v1/jobs?nrom=1", Inputs.tiny()).refused(400, ERROR_CODE_INVALID_ARGUMENT, "nrom");
        api.post("/v1/jobs?norm=1&norm=2", Inputs.tiny()).refused(400, ERROR_CODE_INVALID_ARGUMENT, "more than once");
        assertEquals(404, Watcher.refusal(api, NO_JOB, ""));
        assertEquals(400, Watcher.refusal(api, id, "after=-1"));
        for (String malformed : List.of("GET /v1/jobs/%zz HTTP/1.1", "GET /v1/jobs?a=% HTTP/1.1")) {
            try (Socket socket = api.sendRaw(malformed, "Host: localhost")) {
                assertEquals(400, Api.statusOn(socket), malformed);
            }
        }
    }

    @Test
    void aBadFileFailsItsJobWithThePlace() throws Exception {
        String id = api.submit(
                "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 3 5\n".getBytes(UTF_8), "name=bad.mtx");

        Api.assertError(ERROR_CODE_INVALID_ARGUMENT, "line 3", api.failed(id));
        api.get("/v1/jobs/" + id + "/files/result.mtx").refused(409, ERROR_CODE_FAILED_PRECONDITION, "line 3");
    }

    @Test
    void anAmbiguousFileFailsWithTheChoicesThatSettleIt() throws Exception {
        byte[] table = "1,2,5\n2,3,7\n3,1,4\n".getBytes(UTF_8);

        Error error = api.failed(api.submit(table, "name=table.csv"));

        assertTrue(error.getCandidatesCount() > 1, error.toString());
        for (String candidate : error.getCandidatesList()) {
            api.succeeded(api.submit(table, error.getOption() + "=" + candidate));
        }
    }

    @Test
    void theBodyIsTheFileHoweverItIsSent() throws Exception {
        byte[] graph = Inputs.graph(2000, 60_000, 3);
        Api http2 = new Api(api.base(), HttpClient.newHttpClient(), List.of());
        List<Reply> replies = List.of(
                api.with("Content-Type", "application/x-www-form-urlencoded").post("/v1/jobs", graph),
                api.with("Content-Type", "multipart/form-data").post("/v1/jobs", graph),
                api.with("Content-Type", "application/grpc").post("/v1/jobs", graph),
                api.send(api.request("/v1/jobs").expectContinue(true).POST(BodyPublishers.ofByteArray(graph))),
                api.send(api.request("/v1/jobs")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(graph)))),
                // The first upgrades the connection, and the second finds it upgraded.
                http2.post("/v1/jobs", graph),
                http2.post("/v1/jobs", graph));
        for (Reply reply : replies) {
            String id = reply.expect(201).job().getId();
            assertEquals(new String(graph, UTF_8), http2.file(id, "input"));
            api.succeeded(id);
        }
    }

    @Test
    void aDownloadResumes() throws Exception {
        String id = api.submit(Inputs.tiny(), "");
        api.succeeded(id);
        String whole = api.file(id, "result.mtx");

        Reply rest = api.with("Range", "bytes=10-").get("/v1/jobs/" + id + "/files/result.mtx");

        assertEquals(whole.substring(10), rest.expect(206).text());
        assertEquals("bytes 10-" + (whole.length() - 1) + "/" + whole.length(), rest.header("content-range"));
    }

    @Test
    void aRequestIdGivesOneJobEvenToRacingSenders() throws Exception {
        Callable<String> submit = () -> api.submit(Inputs.tiny(), "requestId=../one");
        ExecutorService senders = Executors.newCachedThreadPool();
        List<String> ids = new ArrayList<>();
        for (var id : senders.invokeAll(List.of(submit, submit, submit, submit))) {
            ids.add(id.get());
        }
        senders.shutdown();

        assertEquals(Set.of(submit.call()), Set.copyOf(ids));
        api.post("/v1/jobs?requestId=../one", Inputs.example("ring.d")).refused(409, ERROR_CODE_ALREADY_EXISTS, "id");
        api.delete(ids.get(0)).expect(204);
        assertNotEquals(ids.get(0), submit.call());
    }

    @Test
    void aBrokenUploadLeavesNothing() throws Exception {
        int jobs = api.list("pageSize=1000").getJobsCount();
        try (Socket upload = api.beginUpload(1_000_000)) {
            upload.getOutputStream().write(Inputs.tiny());
            Eventually.holds("the upload began", this::hasDrafts);
        }
        Eventually.holds("the upload is gone", () -> !hasDrafts());
        assertEquals(jobs, api.list("pageSize=1000").getJobsCount());
    }

    private boolean hasDrafts() throws Exception {
        try (Stream<Path> nodes = Files.list(server.data().resolve("drafts"))) {
            return nodes.anyMatch(node -> node.toFile().list().length > 0);
        }
    }

    @Test
    void pagesOfJobsNeitherSkipNorRepeat() throws Exception {
        for (int k = 0; k < 5; k++) {
            api.submit(Inputs.tiny(), "");
        }
        List<String> all =
                api.list("pageSize=1000").getJobsList().stream().map(Job::getId).toList();
        List<String> paged = new ArrayList<>();
        String token = "";
        String newest;
        do {
            ListJobsResponse page = api.list("pageSize=2&pageToken=" + token);
            page.getJobsList().forEach(job -> paged.add(job.getId()));
            token = page.getNextPageToken();
            newest = api.submit(Inputs.tiny(), "");
        } while (!token.isEmpty());

        assertEquals(all, paged);
        assertEquals(newest, api.list("").getJobs(0).getId());
    }

    @Test
    void aWatcherSeesARunningJobAndItsCancel() throws Exception {
        String id = api.occupyWorker();
        Watcher watcher = Watcher.open(api, id, "omitArcs=true").awaitIteration();
        assertEquals(
                "PHASE_SOLVING", watcher.frames().get(0).getJob().getPhase().name());
        assertEquals(0, watcher.iterations().get(0).getTailsCount());
        api.get("/v1/jobs/" + id + "/files/result.d").refused(409, ERROR_CODE_FAILED_PRECONDITION, "not ended");

        Job cancelled = api.cancel(id);

        assertEquals(JobState.JOB_STATE_CANCELLED, cancelled.getState());
        assertEquals(cancelled, watcher.awaitEnd());
        assertEquals(cancelled, api.cancel(id));
    }

    @Test
    void deletingARunningJobEndsItsWatchAndFreesItsWorker() throws Exception {
        String id = api.occupyWorker();
        Watcher watcher = Watcher.open(api, id, "").awaitIteration();

        api.delete(id).expect(204);

        watcher.awaitClose(4000 + ERROR_CODE_NOT_FOUND.getNumber());
        Eventually.holds("the worker stopped", () -> api.metric("maxbalance_memory_reserved_bytes") == 0);
        assertFalse(Files.exists(server.data().resolve("jobs").resolve(id)));
        api.delete(id).refused(404, ERROR_CODE_NOT_FOUND, "no job");
    }

    @Test
    void anIterationTooLongForOneMessageComesInPieces() throws Exception {
        String id = api.submit(Inputs.graph(100_000, 0, 4), "");
        Watcher watcher = Watcher.open(api, id, "");
        watcher.awaitEnd();

        assertEquals(100_000, watcher.iterations().get(0).getTailsCount());
        assertEquals(Watcher.parseLines(api.file(id, "events.jsonl")), watcher.iterations());
    }

    @Test
    void namesAndIdsStayText() throws Exception {
        String name = "../../x\r\nSet-Cookie: a=1;\"é<b>";
        String id = api.submit(Inputs.tiny(), "name=" + URLEncoder.encode(name, UTF_8));

        assertEquals(name, api.succeeded(id).getName());
        for (String path : List.of(id + "/files/..%2Fsubmission", id + "/files/result.mtx%00", "..%2Fjobs%2F" + id)) {
            api.get("/v1/jobs/" + path).refused(404, ERROR_CODE_NOT_FOUND, "no ");
        }
        api.get("/..%2Forg/maxbalance/server/http/openapi.json").expect(404);
        Eventually.holds("the job was logged", () -> server.log().contains(id));
        assertEquals(1, server.log().lines().filter(line -> line.contains(id)).count());
        assertTrue(server.log().lines().noneMatch(line -> line.startsWith("Set-Cookie")));
    }

    @Test
    void metricsCountJobsAndTheirTimes() throws Exception {
        api.succeeded(api.submit(Inputs.tiny(), ""));

        Eventually.holds("the metrics agree with the list", () -> {
            long succeeded = api.list("pageSize=1000").getJobsList().stream()
                    .filter(Job::hasSummary)
                    .count();
            return api.metric("maxbalance_jobs{state=\"succeeded\"}") == succeeded
                    && api.metric("maxbalance_solve_seconds_count") >= succeeded
                    && api.metric("maxbalance_queue_wait_seconds_count") >= succeeded;
        });
    }
}
