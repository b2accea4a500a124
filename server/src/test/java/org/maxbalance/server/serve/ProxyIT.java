package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vertx.core.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.cli.ManualPage;
import org.maxbalance.server.cli.Shell;

/** Runs the manual's nginx configuration. Only its host name, ports and the folder of its keys are replaced. */
class ProxyIT extends SharedServerCase {
    private static final String HOST = "maxbalance.test";
    private static final String TOKEN = "behind-the-proxy";

    private int port;
    private Process nginx;

    @Override
    ServerProcess start(Path folder) throws Exception {
        port = ServerProcess.freePort();
        shell.write("token", TOKEN);
        ServerProcess behind = ServerProcess.start(folder, "--token-file", "token", "--public-url", url());
        Inputs.writeCertificate(shell, HOST);
        String site = new ManualPage(Shell.CHECKOUT.resolve("docs/server.md"))
                .blocks("nginx")
                .get(0)
                .code()
                .replace("example.org", HOST)
                .replace("listen 8443", "listen 127.0.0.1:" + port)
                .replace("127.0.0.1:8080", behind.address())
                .replace("/etc/maxbalance/", "");
        // One process, so that it runs as this user. The rest stands for Debian's nginx.conf.
        shell.write("nginx.conf", """
                daemon off; master_process off; pid nginx.pid; error_log nginx.log;
                events {}
                http {
                access_log off; client_body_temp_path temp; proxy_temp_path temp;
                fastcgi_temp_path temp; uwsgi_temp_path temp; scgi_temp_path temp;
                %s}
                """.formatted(site));
        nginx = shell.bash("PATH+=:/usr/sbin; exec nginx -e nginx.log -p \"$PWD\" -c nginx.conf")
                .start();
        Eventually.holds(
                "nginx answers", () -> !nginx.isAlive() || curl("/healthz").status() == 0);
        assertTrue(nginx.isAlive(), shell.read("nginx.log"));
        return behind;
    }

    @AfterAll
    void stopNginx() {
        nginx.destroyForcibly().onExit().join();
    }

    private String url() {
        return "https://" + HOST + ":" + port;
    }

    private Shell.Outcome curl(String path, String... arguments) throws Exception {
        return shell.run(
                "curl -sS --noproxy '*' --cacert cert.pem --resolve %s:%d:127.0.0.1 -H 'Authorization: Bearer %s' %s '%s%s'"
                        .formatted(HOST, port, TOKEN, String.join(" ", arguments), url(), path));
    }

    @Test
    void chromiumUsesThePageItsWebSocketAndAForm() throws Exception {
        shell.run("PUBLIC_URL=%s TOKEN=%s node '%s'"
                        .formatted(url(), TOKEN, Shell.CHECKOUT.resolve("server/src/test/clients/proxy-cases.mjs")))
                .succeeded();
    }

    @Test
    void aLargeFileGoesUpAndComesDown() throws Exception {
        shell.run("{ cat \"$EXAMPLES/ring.d\"; seq -f 'c %.0f' 4000000; } > large.d")
                .succeeded();
        JsonObject job =
                new JsonObject(curl("/v1/jobs?wait=120", "-F file=@large.d").succeeded());
        assertEquals("JOB_STATE_SUCCEEDED", job.getString("state"));
        curl("/v1/jobs/" + job.getString("id") + "/files/input", "-o again.d").succeeded();
        shell.run("cmp large.d again.d").succeeded();
    }

    @Test
    void grpcPassesThrough() throws Exception {
        Files.write(shell.folder().resolve("in.d"), Inputs.graph(30_000, 90_000, 9));
        shell.run("maxbalance balance in.d -o local.d; maxbalance balance in.d -o remote.d --token-file token"
                        + " --tls-ca cert.pem --server https://127.0.0.1:" + port + "; cmp local.d remote.d")
                .succeeded();
        shell.write("call.py", """
                import grpc
                from client import BalanceServiceStub, api
                trust = grpc.ssl_channel_credentials(open("cert.pem", "rb").read())
                options = [("grpc.ssl_target_name_override", "%s"), ("grpc.enable_http_proxy", 0)]
                channel = grpc.secure_channel("127.0.0.1:%d", trust, options)
                request = api.BalanceRequest(matrix=api.Matrix(size=2, values=[0, 4, 1, 0]))
                responses = BalanceServiceStub(channel).Balance(request, metadata=[("authorization", "Bearer %s")])
                print([round(value, 9) for response in responses for value in response.result.values])
                assert channel.unary_unary("/grpc.health.v1.Health/Check")(b"", metadata=[("authorization", "Bearer %3$s")])
                """.formatted(HOST, port, TOKEN));
        assertEquals(
                "[0.0, 2.0, 2.0, 0.0]\n",
                shell.run("PYTHONPATH=\"$EXAMPLES\" /usr/bin/python3 -B call.py")
                        .succeeded());
    }

    @Test
    void theGuardsStayStrict() throws Exception {
        Map<String, String> statuses = Map.of(
                "Origin: " + url(),
                "200",
                "Origin: https://" + HOST,
                "403",
                "Origin: http://" + HOST + ":" + port,
                "403",
                "Origin: https://other.example",
                "403",
                "Host: other.example",
                "403");
        for (Map.Entry<String, String> header : statuses.entrySet()) {
            assertEquals(
                    header.getValue(),
                    curl("/v1/jobs", "--http1.1 -o /dev/null -w '%{http_code}' -H '" + header.getKey() + "'")
                            .succeeded(),
                    header.getKey());
        }
        assertTrue(curl("/v1/session", "-i -X POST").succeeded().contains("; Secure"));
        shell.run("maxbalance serve --port 0 --public-url https://example.org/balance")
                .failed(2, "no path");
    }
}
