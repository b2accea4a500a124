package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
