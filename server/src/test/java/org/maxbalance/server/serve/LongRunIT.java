package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_DEADLINE_EXCEEDED;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.Shell;

/** The limits that let a server be left running. */
class LongRunIT {
    @TempDir
    Path folder;

    /** What du reports, which is how an operator checks. */
    private long onDisk() throws Exception {
        return 1024
                * Long.parseLong(new Shell(folder)
                        .run("du -sk data 2>/dev/null | cut -f1 || true")
                        .succeeded()
                        .strip());
    }

    @Test
    void aCapRemovesDerivedFilesThenTheJobsThatEndedFirstAndNeverAnUnfinishedOne() throws Exception {
        byte[] input = Inputs.graph(1000, 3000, 5);
        List<String> ended = new ArrayList<>();
        long withoutDerived;
        String result = "";
        try (ServerProcess server = ServerProcess.start(folder)) {
            Api api = server.api();
            for (int k = 0; k < 8; k++) {
                ended.add(0, api.succeeded(api.submit(input, "requestId=" + k)).getId());
            }
            withoutDerived = (long) api.metric("maxbalance_data_bytes");
            for (String id : ended) {
                result = api.outputs(id).get(0);
            }
            assertTrue(api.metric("maxbalance_data_bytes") > 1.2 * withoutDerived);
            assertEquals((double) onDisk(), api.metric("maxbalance_data_bytes"), 0.15 * onDisk());
            assertTrue(api.metric("maxbalance_disk_free_bytes") > 0);
        }
        long cap = withoutDerived + 50_000;
        try (ServerProcess server = ServerProcess.start(folder, "--max-data-bytes=" + cap)) {
            Api api = server.api();
            assertTrue(
                    server.log()
                            .matches("(?s).*data holds [1-9]\\.\\d MB.*--max-data-bytes=" + cap
                                    + " --retention-seconds=none.*"),
                    server.log());
            Eventually.holds("the folder fits", () -> api.metric("maxbalance_data_bytes") <= cap);
            assertEquals(ended, api.ids());

            String endless = api.occupyWorker();
            for (int k = 0; k < 10; k++) {
                ended.add(0, api.succeeded(api.submit(input, "")).getId());
                assertEquals(result, api.file(ended.get(0), "result.d"));
            }
            Eventually.holds("the folder fits", () -> api.metric("maxbalance_data_bytes") <= cap);
            List<String> kept = new ArrayList<>(api.ids());
            assertTrue(kept.remove(endless));
            assertTrue(kept.size() > 2 && kept.size() < 9, kept.toString());
            assertEquals(ended.subList(0, kept.size()), kept);

            // The oldest job is the last to end, and so the last to go.
            api.cancel(endless);
            api.succeeded(api.submit(input, ""));
            Eventually.holds("the folder fits", () -> api.metric("maxbalance_data_bytes") <= cap);
            assertTrue(api.ids().contains(endless));
            api.post("/v1/jobs", new byte[(int) cap + 1])
                    .refused(507, ERROR_CODE_RESOURCE_EXHAUSTED, "--max-data-bytes");
        }
    }

    @Test
    void newJobsNeverOutrunTheRemovalOfOldOnes() throws Exception {
        byte[] input = Inputs.graph(3, 4, 5);
        // Such a job takes eight or nine blocks of 4 KiB, so five fit beside the newest.
        try (ServerProcess server = ServerProcess.start(folder, "--max-data-bytes=200000")) {
            Api api = server.api();
            for (int k = 0; k < 60; k++) {
                api.succeeded(api.submit(input, ""));
                int jobs = api.ids().size();
                assertTrue(jobs <= 7, jobs + " jobs after " + k);
            }
        }
    }

    @Test
    void aJobThatWasToBeDiscardedDoesNotOutliveAKill() throws Exception {
        Files.write(folder.resolve("slow.d"), Inputs.SLOW);
        Shell shell = new Shell(folder);
        shell.write("call.py", """
                import sys, grpc
                from client import BalanceServiceStub, api
                from maxbalance.v1.balance_pb2 import METHOD_KARP, Options
                file = api.File(content=open("slow.d", "rb").read())
                service = BalanceServiceStub(grpc.insecure_channel(sys.argv[1], [("grpc.enable_http_proxy", 0)]))
                list(service.Balance(api.BalanceRequest(file=file, options=Options(method=METHOD_KARP), discard=True)))
                """);
        try (ServerProcess server = ServerProcess.start(folder, "--workers=0")) {
            Process call = shell.bash("PYTHONPATH=\"$EXAMPLES\" exec /usr/bin/python3 -B call.py " + server.address())
                    .start();
            Eventually.holds("the job is there", () -> !server.api().ids().isEmpty());
            server.kill();
            assertNotEquals(0, call.waitFor());
        }
        assertEquals(1, folder.resolve("data/jobs").toFile().list().length);
        try (ServerProcess server = ServerProcess.start(folder)) {
            Eventually.holds("the job is gone", () -> server.api().ids().isEmpty());
        }
    }

    @Test
    void aJobPastTheTimeLimitFailsAndFreesItsWorker() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder, "--max-job-seconds=1")) {
            Api api = server.api();
            Api.assertError(
                    ERROR_CODE_DEADLINE_EXCEEDED,
                    "--max-job-seconds",
                    api.failed(api.submit(Inputs.ENDLESS, "method=karp")));
            Eventually.holds("the worker stopped", () -> api.metric("maxbalance_memory_reserved_bytes") == 0);
        }
    }
}
