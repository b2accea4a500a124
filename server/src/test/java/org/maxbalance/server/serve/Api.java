package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.function.Predicate;
import org.maxbalance.v1.Error;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.ErrorResponse;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.ListJobsResponse;

/** A server's HTTP API, through the JDK's client. */
record Api(URI base, HttpClient client, List<String> headers) {
    Api(URI base) {
        this(base, HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), List.of());
    }

    record Reply(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), UTF_8);
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        Reply expect(int status) {
            assertEquals(status, status(), text());
            return this;
        }

        <B extends Message.Builder> B as(B builder) throws IOException {
            assertEquals("application/json", header("content-type"));
            JsonFormat.parser().merge(text(), builder);
            return builder;
        }

        Job job() throws IOException {
            return as(Job.newBuilder()).build();
        }

        void refused(int status, ErrorCode code, String words) throws IOException {
            assertError(
                    code, words, expect(status).as(ErrorResponse.newBuilder()).getError());
        }
    }

    static void assertError(ErrorCode code, String words, Error error) {
        assertEquals(code, error.getCode(), error.getMessage());
        assertTrue(error.getMessage().contains(words), error.getMessage());
    }

    /** The same API, with these names and values as headers. */
    Api with(String... namesAndValues) {
        return new Api(base, client, List.of(namesAndValues));
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path)).timeout(Eventually.PATIENCE);
        return headers.isEmpty() ? request : request.headers(headers.toArray(String[]::new));
    }

    Reply send(HttpRequest.Builder request) throws Exception {
        return new Reply(client.send(request.build(), BodyHandlers.ofByteArray()));
    }

    Reply get(String path) throws Exception {
        return send(request(path));
    }

    Reply post(String path, byte... body) throws Exception {
        return send(request(path).POST(BodyPublishers.ofByteArray(body)));
    }

    Reply delete(String id) throws Exception {
        return send(request("/v1/jobs/" + id).DELETE());
    }

    String submit(byte[] file, String query) throws Exception {
        return post("/v1/jobs?" + query, file).expect(201).job().getId();
    }

    /** Submits a job that goes on until it is cancelled, and waits for its first iteration. */
    String occupyWorker() throws Exception {
        String id = submit(Inputs.ENDLESS, "method=karp");
        await(id, job -> job.getClusters() > 0);
        return id;
    }

    Job job(String id) throws Exception {
        return get("/v1/jobs/" + id).expect(200).job();
    }

    Job cancel(String id) throws Exception {
        return post("/v1/jobs/" + id + "/cancel").expect(200).job();
    }

    ListJobsResponse list(String query) throws Exception {
        return get("/v1/jobs?" + query)
                .expect(200)
                .as(ListJobsResponse.newBuilder())
                .build();
    }

    /** The ids of all jobs, newest first. */
    List<String> ids() throws Exception {
        return list("pageSize=1000").getJobsList().stream().map(Job::getId).toList();
    }

    /** The first state of a job that meets the condition, which it must before the job ends. */
    Job await(String id, Predicate<Job> condition) throws Exception {
        Job[] seen = new Job[1];
        Eventually.holds("job " + id + " got there", () -> {
            seen[0] = job(id);
            return condition.test(seen[0]) || seen[0].hasEndTime();
        });
        assertTrue(condition.test(seen[0]), seen[0].toString());
        return seen[0];
    }

    Job succeeded(String id) throws Exception {
        return await(id, job -> job.getState() == JobState.JOB_STATE_SUCCEEDED);
    }

    Error failed(String id) throws Exception {
        return await(id, job -> job.getState() == JobState.JOB_STATE_FAILED).getError();
    }

    String file(String id, String name) throws Exception {
        return get("/v1/jobs/" + id + "/files/" + name).expect(200).text();
    }

    /** All that a balancing of a graph gives, once it has succeeded. */
    List<String> outputs(String id) throws Exception {
        succeeded(id);
        return List.of(file(id, "result.d"), file(id, "potential.csv"), file(id, "events.jsonl"));
    }

    double metric(String name) throws Exception {
        return get("/metrics")
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length() + 1)))
                .findAny()
                .orElseThrow(() -> new AssertionError("no metric " + name));
    }

    /** Opens a connection and sends these lines as a request's head, for what no well-behaved client would do. */
    Socket sendRaw(String... lines) throws IOException {
        Socket socket = new Socket(base.getHost(), base.getPort());
        socket.setSoTimeout((int) Eventually.PATIENCE.toMillis());
        socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    Socket beginUpload(long declaredBytes) throws IOException {
        return sendRaw("POST /v1/jobs HTTP/1.1", "Host: localhost", "Content-Length: " + declaredBytes);
    }

    /** Opens a watch and never reads from it. */
    Socket stalledWatcher(String id) throws IOException {
        return sendRaw(
                "GET /v1/jobs/" + id + "/watch HTTP/1.1",
                "Host: localhost",
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==");
    }

    static int statusOn(Socket socket) throws IOException {
        return Integer.parseInt(new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8)
                .substring("HTTP/1.1 ".length()));
    }
}
