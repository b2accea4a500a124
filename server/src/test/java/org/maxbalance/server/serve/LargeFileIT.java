package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vertx.core.json.JsonObject;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.Shell;
import org.maxbalance.server.remote.RemoteRun;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.Options;

class LargeFileIT {
    private static final int MEGABYTES = 200;

    @Test
    void aFileSeveralTimesTheHeapGoesInAndComesOut(@TempDir Path folder) throws Exception {
        Path large = folder.resolve("large.d");
        byte[] comments = ("c" + " ".repeat(98) + "\n").repeat(10_000).getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(large)) {
            out.write("p large 2 2\na 1 2 5\n".getBytes(UTF_8));
            for (int k = 0; k < MEGABYTES; k++) {
                out.write(comments);
            }
            out.write("a 2 1 1\n".getBytes(UTF_8));
        }
        try (ServerProcess server = ServerProcess.startAfter("JAVA_OPTS+=' -Xmx64m'", folder);
                RemoteRun grpc = new RemoteRun(server.address(), null, null)) {
            Api api = server.api();

            String id = api.send(api.request("/v1/jobs").POST(BodyPublishers.ofFile(large)))
                    .expect(201)
                    .job()
                    .getId();
            assertEquals(3, api.succeeded(id).getSummary().getMaxCycleMean());
            Path overHttp = api.client()
                    .send(
                            api.request("/v1/jobs/" + id + "/files/input").build(),
                            BodyHandlers.ofFile(folder.resolve("http")))
                    .body();
            assertEquals(-1, Files.mismatch(large, overHttp));

            // At its defaults the JDK's client offers "Upgrade: h2c" with the body, be that sized or chunked.
            for (BodyPublisher body :
                    List.of(BodyPublishers.ofFile(large), BodyPublishers.fromPublisher(BodyPublishers.ofFile(large)))) {
                Api jdk = new Api(api.base(), HttpClient.newHttpClient(), List.of());
                Api.Reply reply = jdk.send(jdk.request("/v1/jobs?wait=120").POST(body));
                assertEquals(3, reply.expect(201).job().getSummary().getMaxCycleMean());
                assertEquals(HttpClient.Version.HTTP_1_1, reply.response().version());
                api.delete(reply.job().getId()).expect(204);
            }
            for (String protocol : List.of("--http1.1", "--http2", "--http2-prior-knowledge")) {
                String job = new Shell(folder)
                        .run("curl -sS --noproxy '*' " + protocol + " -F file=@large.d " + server.uri() + "/v1/jobs")
                        .succeeded();
                String formId = new JsonObject(job).getString("id");
                assertEquals(-1, Files.mismatch(large, server.data().resolve("jobs/" + formId + "/input")), protocol);
                api.delete(formId).expect(204);
            }

            assertEquals(
                    3,
                    grpc.run(large, "large.d", Options.getDefaultInstance(), new TaskListener() {})
                            .getMaxCycleMean());
            try (OutputStream out = Files.newOutputStream(folder.resolve("grpc"))) {
                grpc.download("input", out);
            }
            assertEquals(-1, Files.mismatch(large, folder.resolve("grpc")));
        }
    }
}
