package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.http.HttpClient;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxbalance.server.cli.Shell;
import org.maxbalance.v1.BalanceRequest;
import org.maxbalance.v1.BalanceResponse;
import org.maxbalance.v1.Graph;

/** gRPC, from clients that share no code with the server: grpcio, grpc-js and plain HTTP. */
class ClientsIT extends SharedServerCase {
    private static final Path CASES = Shell.CHECKOUT.resolve("server/src/test/clients");

    @Override
    ServerProcess start(Path folder) throws Exception {
        Files.write(folder.resolve("endless.d"), Inputs.ENDLESS);
        Files.write(folder.resolve("many.d"), Inputs.graph(20_000, 60_000, 7));
        return ServerProcess.start(folder, "--max-message-bytes", "6000000", "--workers", "2");
    }

    @Test
    void pythonPassesItsCases() throws Exception {
        shell.run("SERVER=%s DATA=data PYTHONPATH=\"$EXAMPLES\" /usr/bin/python3 -B '%s/grpc_cases.py'"
                        .formatted(server.address(), CASES))
                .succeeded();
    }

    @Test
    void nodePassesItsCases() throws Exception {
        shell.run("SERVER=%s node '%s/grpc-cases.mjs'".formatted(server.address(), CASES))
                .succeeded();
    }

    @Test
    void thePythonExampleBalancesAMatrixInOneCall() throws Exception {
        String printed = shell.run("/usr/bin/python3 \"$EXAMPLES/client.py\" " + server.address())
                .succeeded();

        assertTrue(printed.startsWith("iteration 1: mean 2.07944 on [0, 1]\n"), printed);
        assertTrue(printed.endsWith("values: 8 8 2 0.25 2\n"), printed);
    }

    @ParameterizedTest
    @CsvSource({
        "application/grpc-web, HTTP_1_1",
        "application/grpc-web-text, HTTP_1_1",
        "application/grpc-web+proto, HTTP_2"
    })
    void grpcWebStreamsABalancing(String contentType, HttpClient.Version version) throws Exception {
        byte[] message = BalanceRequest.newBuilder()
                .setGraph(Graph.newBuilder()
                        .setSize(2)
                        .addAllTails(List.of(0, 1))
                        .addAllHeads(List.of(1, 0))
                        .addAllWeights(List.of(5.0, 1.0)))
                .build()
                .toByteArray();
        byte[] framed = ByteBuffer.allocate(5 + message.length)
                .put((byte) 0)
                .putInt(message.length)
                .put(message)
                .array();
        boolean text = contentType.endsWith("text");
        Api browser =
                new Api(api.base(), HttpClient.newBuilder().version(version).build(), List.of());
        browser.get("/healthz").expect(200);

        Api.Reply reply = browser.with("Content-Type", contentType)
                .post(
                        "/maxbalance.v1.BalanceService/Balance",
                        text ? Base64.getEncoder().encode(framed) : framed)
                .expect(200);

        ByteBuffer body =
                text ? decode(reply.text()) : ByteBuffer.wrap(reply.response().body());
        List<Double> values = new ArrayList<>();
        while (body.get() == 0) {
            byte[] response = new byte[body.getInt()];
            body.get(response);
            values.addAll(BalanceResponse.parseFrom(response).getResult().getValuesList());
        }
        assertEquals(List.of(3.0, 3.0), values);
        assertEquals(body.getInt(), body.remaining());
        assertEquals("grpc-status:0\r\n", ISO_8859_1.decode(body).toString());
    }

    /** Each message is padded by itself. */
    private static ByteBuffer decode(String text) {
        ByteBuffer bytes = ByteBuffer.allocate(text.length());
        for (int group = 0; group < text.length(); group += 4) {
            bytes.put(Base64.getDecoder().decode(text.substring(group, group + 4)));
        }
        return bytes.flip();
    }
}
