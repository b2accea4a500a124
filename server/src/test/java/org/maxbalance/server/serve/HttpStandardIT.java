package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_FAILED_PRECONDITION;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_INVALID_ARGUMENT;

import com.google.protobuf.util.JsonFormat;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.server.serve.Api.Reply;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.ListJobsResponse;
import org.maxbalance.v1.Options;

/** The routes as RFC 9110 and ordinary clients expect them, mostly through curl. */
class HttpStandardIT extends SharedServerCase {
    private String curl(String arguments) throws Exception {
        return shell.run("curl -sS --noproxy '*' "
                        + arguments.replace("URL", server.uri().toString()))
                .succeeded();
    }

    private static Job job(String json) throws IOException {
        Job.Builder job = Job.newBuilder();
        JsonFormat.parser().merge(json, job);
        return job.build();
    }

    private String finishedJob() throws Exception {
        return api.succeeded(api.submit(Inputs.tiny(), "")).getId();
    }

    @Test
    void aFormGivesItsFileItsNameAndItsOptions() throws Exception {
        shell.run("gzip -c \"$EXAMPLES/trade.csv\" > 'größe 1.csv.gz'").succeeded();
        Job job = job(curl("-F norm=2 -F 'file=@größe 1.csv.gz' -F sheet= -F powerOfTwo=on -F wait=120 URL/v1/jobs"));
        assertEquals(JobState.JOB_STATE_SUCCEEDED, job.getState(), job.toString());
        assertEquals("größe 1.csv.gz", job.getName());
        assertEquals(Options.newBuilder().setNorm(2).setPowerOfTwo(true).build(), job.getOptions());
        shell.run("cmp größe* data/jobs/" + job.getId() + "/input").succeeded();

        String named = "-F data=@\"$EXAMPLES/tiny.mtx\" -F requestId=form 'URL/v1/jobs?name=mine'";
        assertEquals("mine", job(curl(named)).getName());
        assertEquals(job(curl(named)).getId(), job(curl(named)).getId());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -F norm=2                              | has no file
            -F a=@tiny.mtx -F b=@tiny.mtx          | more than one file
            -F file=@tiny.mtx -F nrom=2            | nrom
            -F file=@tiny.mtx -F norm=1 -F norm=2  | more than once
            -F file=\\<long                        | curl -F file=@a.csv
            -H Content-Encoding:br -d @tiny.mtx    | Content-Encoding
            """)
    void aBadUploadIsRefusedWithTheCauseAndMakesNoJob(String arguments, String words) throws Exception {
        shell.run("cp \"$EXAMPLES/tiny.mtx\" .; seq 100000 > long").succeeded();
        int jobs = api.list("pageSize=1000").getJobsCount();
        JsonObject error = new JsonObject(curl(arguments + " URL/v1/jobs")).getJsonObject("error");
        assertTrue(error.getString("message").contains(words), error.encode());
        assertEquals("ERROR_CODE_INVALID_ARGUMENT", error.getString("code"));
        assertEquals(jobs, api.list("pageSize=1000").getJobsCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--http1.1", "--http2", "--http2-prior-knowledge"})
    void headHasTheHeadersOfGetAndNoBody(String protocol) throws Exception {
        String job = "/v1/jobs/" + finishedJob();
        for (String path : List.of(
                "/",
                "/healthz",
                "/readyz",
                "/openapi.json",
                "/v1/members",
                "/v1/jobs?pageSize=1",
                job,
                job + "/files/result.mtx",
                job + "/iterations/1",
                job + "/views/tile",
                job + "/files/none",
                "/nowhere")) {
            String head = curl(protocol + " -I 'URL" + path + "'");
            assertTrue(head.matches("(?s).*\\ndate: \\w{3}, \\d\\d \\w{3} \\d{4} [\\d:]{8} GMT\\r.*"), head);
            assertEquals(
                    curl(protocol + " -D - -o /dev/null 'URL" + path + "'").replaceFirst("date: .*", ""),
                    head.replaceFirst("date: .*", ""));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/jobs            | GET, HEAD, POST, OPTIONS
            /v1/jobs/x          | DELETE, GET, HEAD, OPTIONS
            /v1/jobs/x/cancel   | POST, OPTIONS
            /healthz            | GET, HEAD, OPTIONS
            /                   | GET, HEAD, OPTIONS
            """)
    void otherMethodsAreToldWhatIsAllowed(String path, String allowed) throws Exception {
        for (Map.Entry<String, Integer> method :
                Map.of("PUT", 405, "OPTIONS", 204, "BREW", 501).entrySet()) {
            Reply reply = api.send(api.request(path).method(method.getKey(), BodyPublishers.noBody()));
            assertEquals(allowed, reply.expect(method.getValue()).header("allow"));
        }
    }

    @Test
    void rangesFollowTheStandard() throws Exception {
        String path = "/v1/jobs/" + finishedJob() + "/files/input";
        String whole = new String(Inputs.tiny(), UTF_8);
        int length = whole.length();
        Map<String, List<Integer>> ranges = Map.of(
                "0-", List.of(0, length),
                "0-0", List.of(0, 1),
                "3-9", List.of(3, 10),
                "5-99999999999999999999", List.of(5, length),
                "-4", List.of(length - 4, length),
                "-9999", List.of(0, length));
        for (Map.Entry<String, List<Integer>> range : ranges.entrySet()) {
            int start = range.getValue().get(0);
            int end = range.getValue().get(1);
            Reply reply = api.with("Range", "bytes=" + range.getKey()).get(path).expect(206);
            assertEquals(whole.substring(start, end), reply.text());
            assertEquals("bytes " + start + "-" + (end - 1) + "/" + length, reply.header("content-range"));
        }
        for (String past : List.of(length + "-", (length + 1) + "-", "99999999999999999999-", "-0")) {
            Reply reply = api.with("Range", "bytes=" + past).get(path);
            reply.refused(416, ERROR_CODE_INVALID_ARGUMENT, "range");
            assertEquals("bytes */" + length, reply.header("content-range"));
        }
        for (String ignored : List.of("bytes=9-3", "bytes=0-1,4-5", "bytes=-", "lines=1-")) {
            assertEquals(whole, api.with("Range", ignored).get(path).expect(200).text());
        }
    }

    @Test
    void preconditionsAreHeeded() throws Exception {
        String id = finishedJob();
        String path = "/v1/jobs/" + id + "/files/input";
        String tag = api.get(path).header("etag");
        api.with("Range", "bytes=1-", "If-Range", tag).get(path).expect(206);
        api.with("Range", "bytes=1-", "If-Range", "\"other\"").get(path).expect(200);
        api.with("If-None-Match", "\"other\", W/" + tag).get(path).expect(304);
        api.with("If-Match", tag).get(path).expect(200);
        api.with("If-Match", "W/" + tag).get(path).refused(412, ERROR_CODE_FAILED_PRECONDITION, "precondition");
        api.with("If-Match", "\"other\"").delete(id).expect(412);
        api.with("If-Match", "*").delete(id).expect(204);
    }

    @Test
    void anOverlongAddressOrHeaderHasItsOwnStatus() throws Exception {
        try (Socket address = api.sendRaw("GET /" + "a".repeat(17_000) + " HTTP/1.1", "Host: localhost");
                Socket header = api.sendRaw("GET / HTTP/1.1", "Host: localhost", "X: " + "a".repeat(9000))) {
            assertEquals(List.of(414, 431), List.of(Api.statusOn(address), Api.statusOn(header)));
        }
    }

    @Test
    void aWaitEndsWithItsJobOrItsTimeAndAHangUpLeavesTheJob() throws Exception {
        assertTrue(job(curl("--data-binary @\"$EXAMPLES/tiny.mtx\" 'URL/v1/jobs?wait=120'"))
                .hasSummary());
        api.get("/v1/jobs/x?wait=soon").refused(400, ERROR_CODE_INVALID_ARGUMENT, "wait");

        Job endless = api.post("/v1/jobs?method=karp&wait=0.2", Inputs.ENDLESS)
                .expect(201)
                .job();
        assertFalse(endless.hasEndTime());
        String path = "/v1/jobs/" + endless.getId() + "?wait=1000";
        Socket leaving = api.sendRaw("GET " + path + " HTTP/1.1", "Host: localhost");
        Eventually.holds("it waits", () -> api.metric("maxbalance_watchers") == 1);
        leaving.close();
        Eventually.holds("its place is free", () -> api.metric("maxbalance_watchers") == 0);

        var waiting = api.client().sendAsync(api.request(path).build(), BodyHandlers.ofByteArray());
        Eventually.holds("it waits", () -> api.metric("maxbalance_watchers") == 1);
        assertEquals(
                api.cancel(endless.getId()),
                new Reply(waiting.get()).expect(200).job());
    }

    @Test
    void jobsAreListedByState() throws Exception {
        List<String> failed = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            failed.add(
                    0,
                    api.post("/v1/jobs?wait=120", "no matrix".getBytes(UTF_8))
                            .job()
                            .getId());
            finishedJob();
        }
        String running = api.occupyWorker();

        ListJobsResponse first = api.list("state=failed&pageSize=2");
        ListJobsResponse second = api.list("state=JOB_STATE_FAILED&pageSize=2&pageToken=" + first.getNextPageToken());
        assertEquals(
                failed,
                Stream.of(first, second)
                        .flatMap(page -> page.getJobsList().stream())
                        .map(Job::getId)
                        .toList());
        assertEquals("", second.getNextPageToken());
        assertEquals(
                List.of(running),
                api.list("state=running").getJobsList().stream().map(Job::getId).toList());
        api.get("/v1/jobs?state=done").refused(400, ERROR_CODE_INVALID_ARGUMENT, "succeeded");
        api.cancel(running);
    }
}
