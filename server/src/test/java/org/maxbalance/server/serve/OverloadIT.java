package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.Shell;

/** Whatever clients send, the server goes on answering, or exits. */
class OverloadIT {
    private static final String PYTHON = """
            import sys
            from concurrent.futures import ThreadPoolExecutor
            import grpc
            from client import BalanceServiceStub, api
            address, megabytes, clients = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
            comments = (b"c" + b" " * 98 + b"\\n") * 10_000 * megabytes
            request = api.BalanceRequest(file=api.File(content=b"p sp 2 2\\na 1 2 5\\na 2 1 1\\n" + comments))
            def call(_):
                options = [("grpc.use_local_subchannel_pool", 1), ("grpc.enable_http_proxy", 0)]
                with grpc.insecure_channel(address, options) as channel:
                    try:
                        return str(list(BalanceServiceStub(channel).Balance(request, timeout=120))[-1].job.summary.max_cycle_mean)
                    except grpc.RpcError as error:
                        return error.code().name + " " + error.details()
            with ThreadPoolExecutor(clients) as threads:
                print("\\n".join(threads.map(call, range(clients))))
            """;

    @TempDir
    Path folder;

    private List<String> balanceAtOnce(ServerProcess server, int megabytes, int clients) throws Exception {
        Shell shell = new Shell(folder);
        shell.write("calls.py", PYTHON);
        return shell.run("PYTHONPATH=\"$EXAMPLES\" /usr/bin/python3 -B calls.py %s %d %d"
                        .formatted(server.address(), megabytes, clients))
                .succeeded()
                .lines()
                .toList();
    }

    @Test
    void moreLargeMessagesThanTheHeapHoldsAreServedOrToldToRetry() throws Exception {
        try (ServerProcess server = ServerProcess.startAfter("JAVA_OPTS+=' -Xmx128m'", folder)) {
            List<String> answers = balanceAtOnce(server, 12, 24);
            assertTrue(answers.contains("3.0"), answers.toString());
            for (String answer : answers) {
                assertTrue(answer.equals("3.0") || answer.matches("RESOURCE_EXHAUSTED .*try again.*"), answer);
            }
            assertEquals(List.of("3.0"), balanceAtOnce(server, 12, 1));
            assertTrue(balanceAtOnce(server, 60, 1).get(0).contains("--max-message-bytes"));
        }
    }

    @Test
    void aServerThatRunsOutOfMemoryOutsideAJobExits() throws Exception {
        try (ServerProcess server =
                ServerProcess.startAfter("JAVA_OPTS+=' -Xmx64m'", folder, "--max-message-bytes=1000000000")) {
            balanceAtOnce(server, 100, 1);
            Eventually.holds("the server exited", () -> server.exitStatus().isPresent());
            assertEquals(3, server.exitStatus().getAsInt());
            assertTrue(server.log().contains("ran out of memory"), server.log());
        }
    }

    @Test
    void aJobThatRunsOutOfMemoryFailsAlone() throws Exception {
        try (ServerProcess server =
                ServerProcess.startAfter("JAVA_OPTS+=' -Xmx64m'", folder, "--memory-bytes=100000000000")) {
            Api api = server.api();
            String id = api.submit("p wide 90000000 1\na 1 2 3\n".getBytes(UTF_8), "");
            assertTrue(api.failed(id).getMessage().contains("memory"));
            api.succeeded(api.submit(Inputs.tiny(), ""));
        }
    }

    @Test
    void aFloodOfCancelsLosesOnlyItsConnectionAndOnlyFarPastRealUse() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder);
                Socket socket = server.api().sendRaw("PRI * HTTP/2.0", "", "SM")) {
            FutureTask<Integer> lastStream = new FutureTask<>(() -> lastStreamBeforeGoAway(socket));
            new Thread(lastStream).start();
            OutputStream out = new BufferedOutputStream(socket.getOutputStream());
            // GET, http, the path /healthz and the authority localhost, in HPACK without a dynamic table.
            byte[] headers = "\u0082\u0086\u0004\u0008/healthz\u0001\tlocalhost".getBytes(ISO_8859_1);
            try {
                out.write(frame(SETTINGS, 0, 0, new byte[0]));
                for (int stream = 1; stream < 2_000_000 && !lastStream.isDone(); stream += 2) {
                    out.write(frame(HEADERS, END_HEADERS, stream, headers));
                    out.write(frame(RST_STREAM, 0, stream, new byte[] {0, 0, 0, CANCEL}));
                }
                out.flush();
            } catch (IOException closedByServer) {
                // The reader has the server's reason.
            }
            assertTrue(lastStream.get() / 2 >= 50_000, "closed after stream " + lastStream.get());
            server.api().get("/healthz").expect(200);
        }
    }

    private static final int HEADERS = 1;
    private static final int RST_STREAM = 3;
    private static final int SETTINGS = 4;
    private static final int GOAWAY = 7;
    private static final int END_HEADERS = 4;
    private static final byte CANCEL = 8;

    private static byte[] frame(int type, int flags, int stream, byte[] payload) {
        return ByteBuffer.allocate(9 + payload.length)
                .putInt(payload.length << 8 | type)
                .put((byte) flags)
                .putInt(stream)
                .put(payload)
                .array();
    }

    /** The last stream that the server answered or acknowledged before it closed the connection. */
    private static int lastStreamBeforeGoAway(Socket socket) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        int last = 0;
        try {
            while (true) {
                int lengthAndType = in.readInt();
                in.readByte();
                last = Math.max(last, in.readInt());
                ByteBuffer payload = ByteBuffer.wrap(in.readNBytes(lengthAndType >>> 8));
                if ((lengthAndType & 0xFF) == GOAWAY) {
                    return payload.getInt();
                }
            }
        } catch (SocketException reset) {
            // Closing a socket with unread bytes resets it, which can overtake the GOAWAY.
            return last;
        }
    }
}
