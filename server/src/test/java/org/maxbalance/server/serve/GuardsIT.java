package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_PERMISSION_DENIED;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_UNAUTHENTICATED;

import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.Shell;
import org.maxbalance.server.serve.Api.Reply;

class GuardsIT extends SharedServerCase {
    private static final String TOKEN = "open-sesame-1991";
    private static final String FRIEND = "https://friend.example";

    @Override
    ServerProcess start(Path folder) throws Exception {
        shell.write("token", TOKEN + "\n");
        return ServerProcess.start(
                folder, "--token-file", "token", "--allow-origin", FRIEND, "--allow-host", "proxy.example");
    }

    private Api bearer(String... more) {
        List<String> headers = new ArrayList<>(List.of("Authorization", "Bearer " + TOKEN));
        headers.addAll(List.of(more));
        return new Api(api.base(), api.client(), headers);
    }

    @Test
    void onlyThePageAndTheProbesNeedNoToken() throws Exception {
        String id = bearer().submit(Inputs.tiny(), "");
        for (String open : List.of("/", "/healthz", "/readyz")) {
            api.get(open).expect(200);
        }
        for (Api stranger : List.of(api, api.with("Authorization", "Bearer " + TOKEN + "x"))) {
            for (String path : List.of(
                    "/metrics",
                    "/openapi.json",
                    "/v1/jobs",
                    "/v1/members",
                    "/v1/jobs?token=" + TOKEN,
                    "/x/../v1/jobs/" + id + "/files/result.mtx",
                    "/%761/jobs/" + id + "/files/result.mtx")) {
                stranger.get(path).refused(401, ERROR_CODE_UNAUTHENTICATED, "Bearer");
            }
            assertEquals(
                    "Bearer",
                    stranger.post("/v1/jobs", Inputs.tiny()).expect(401).header("www-authenticate"));
            stranger.delete(id).expect(401);
            assertEquals(401, Watcher.refusal(stranger, id, ""));
        }
        assertTrue(bearer().metric("maxbalance_refusals_total{reason=\"token\"}") >= 20);
        assertFalse(server.log().contains(TOKEN));
    }

    @Test
    void grpcNeedsTheTokenToo() throws Exception {
        String client = "/usr/bin/python3 \"$EXAMPLES/client.py\" " + server.address();

        assertTrue(shell.run(client).err().startsWith("UNAUTHENTICATED: the token is missing"));
        shell.run("MAXBALANCE_TOKEN=" + TOKEN + " " + client).succeeded();
    }

    @Test
    void aBrowserTradesTheTokenForACookie() throws Exception {
        api.post("/v1/session").expect(401);

        String setCookie = bearer().post("/v1/session").expect(204).header("set-cookie");

        String lower = setCookie.toLowerCase(Locale.ROOT);
        assertTrue(lower.contains("httponly") && lower.contains("samesite=strict"), setCookie);
        assertFalse(setCookie.contains(TOKEN));
        String cookie = setCookie.substring(0, setCookie.indexOf(';'));
        Api browser = api.with("Cookie", cookie, "Origin", api.base().toString());
        assertTrue(Watcher.open(browser, browser.submit(Inputs.tiny(), ""), "")
                .awaitEnd()
                .hasSummary());
        browser.post("/v1/session").expect(401);
        api.with("Cookie", cookie.replace("=", "=9")).get("/v1/jobs").expect(401);
    }

    @Test
    void aForeignOriginIsRefusedEverywhere() throws Exception {
        String id = bearer().submit(Inputs.tiny(), "");
        for (String origin :
                List.of("https://other.example", "null", "http://127.0.0.1:1", FRIEND + ".other.example")) {
            Api foreign = bearer("Origin", origin);
            foreign.post("/v1/jobs", Inputs.tiny()).refused(403, ERROR_CODE_PERMISSION_DENIED, "--allow-origin");
            assertEquals(403, Watcher.refusal(foreign, id, ""));
            Reply call = bearer("Origin", origin, "Content-Type", "application/grpc-web")
                    .post("/maxbalance.v1.BalanceService/ListJobs", new byte[5]);
            assertEquals("7", call.expect(403).header("grpc-status"));
        }
    }

    @Test
    void aNamedOriginMayCall() throws Exception {
        Reply preflight =
                api.send(api.with("Origin", FRIEND).request("/v1/jobs").method("OPTIONS", BodyPublishers.noBody()));

        assertTrue(preflight.expect(204).header("access-control-allow-headers").contains("authorization"));
        assertEquals(
                FRIEND, bearer("Origin", FRIEND).get("/v1/jobs").expect(200).header("access-control-allow-origin"));
    }

    @Test
    void loopbackAnswersOnlyToItsOwnNames() throws Exception {
        Map<String, Integer> statuses = Map.of(
                "localhost:1234", 200,
                "[::1]:80", 200,
                "PROXY.example", 200,
                "other.example", 403,
                "127.0.0.1.other.example", 403);
        for (Map.Entry<String, Integer> host : statuses.entrySet()) {
            try (Socket socket = api.sendRaw("GET / HTTP/1.1", "Host: " + host.getKey())) {
                assertEquals(host.getValue(), Api.statusOn(socket), host.getKey());
            }
        }
    }

    @Test
    void thePageComesWithAStrictPolicyAndIsRevalidated() throws Exception {
        Reply page = api.get("/").expect(200);

        String policy = page.header("content-security-policy");
        assertTrue(policy.startsWith("default-src 'self'") && !policy.contains("unsafe"), policy);
        assertEquals("nosniff", page.header("x-content-type-options"));
        api.with("If-None-Match", page.header("etag")).get("/").expect(304);
    }

    @Test
    void aServerThatCannotOrMustNotStartSaysWhy() throws Exception {
        shell.write("empty", "\n");
        shell.write("newer/format", "maxbalance data folder, format 2\n");

        shell.run("maxbalance serve --port 0 --data-dir data").failed(3, "in use by another server");
        shell.run("maxbalance serve --port " + api.base().getPort()).failed(3, "choose another port with --port");
        shell.run("maxbalance serve --port 0 --data-dir newer").failed(3, "format 2");
        shell.run("maxbalance serve --port 0 --token-file empty").failed(2, "token file");
        shell.run("maxbalance serve --port 0 --tls-cert token --tls-key token").failed(2, "PEM");
        // The missing key would stop the start as well, so this never binds beyond loopback.
        shell.run("maxbalance serve --port 0 --host 0.0.0.0 --tls-cert token").failed(2, "--allow-anonymous");
    }

    @Test
    void tlsServesHttpAndGrpc(@TempDir Path folder) throws Exception {
        Shell own = new Shell(folder);
        own.write("token", "secret\n");
        Inputs.writeCertificate(own, "localhost");
        try (ServerProcess secure = ServerProcess.start(
                folder, "--tls-cert", "cert.pem", "--tls-key", "key.pem", "--token-file", "token")) {
            String balance = "maxbalance balance \"$EXAMPLES/tiny.mtx\" --json --server " + secure.uri();

            assertEquals(
                    2,
                    own.run(balance + " --tls-ca cert.pem --token-file token")
                            .summary()
                            .getIterations());
            own.run(balance + " --tls-ca cert.pem").failed(3, "--token-file");
            assertEquals(3, own.run(balance + " --token-file token").status());
            String head = own.run("curl -si --noproxy '*' --cacert cert.pem -X POST -H 'Authorization: Bearer secret' "
                            + secure.uri() + "/v1/session")
                    .succeeded();
            assertTrue(head.contains("; Secure"), head);
        }
    }
}
