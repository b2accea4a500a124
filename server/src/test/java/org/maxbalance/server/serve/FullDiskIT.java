package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.Shell;

/** With no room for one more byte, finished results are still given out, and jobs can be deleted. */
class FullDiskIT {
    private static final byte[] INPUT = Inputs.graph(3000, 9000, 6);
    private static final List<String> PATHS = List.of(
            "files/result.d",
            "files/result.mtx.gz",
            "files/result.csv",
            "files/events.jsonl",
            "files/potential.csv",
            "files/input",
            "views/tile?order=contraction",
            "views/potential",
            "iterations/7");

    @TempDir
    Path folder;

    private static List<String> fetchAll(Api api, String id) throws Exception {
        List<String> bodies = new ArrayList<>();
        for (String path : PATHS) {
            bodies.add(new String(
                    api.get("/v1/jobs/" + id + "/" + path)
                            .expect(200)
                            .response()
                            .body(),
                    ISO_8859_1));
        }
        bodies.add(api.with("Range", "bytes=70000-140000")
                .get("/v1/jobs/" + id + "/files/events.jsonl")
                .expect(206)
                .text());
        return bodies;
    }

    private static void assertServes(Api api, String id, List<String> expected) throws Exception {
        api.post("/v1/jobs", Inputs.tiny()).refused(507, ERROR_CODE_RESOURCE_EXHAUSTED, "disk is full");
        assertEquals(2, api.list("").getJobsCount());
        assertEquals(expected, fetchAll(api, id));
        assertTrue(api.file(id, "summary.json").contains("maxCycleMean"));
        api.delete(id).expect(204);
        assertEquals(1, api.list("").getJobsCount());
    }

    @Test
    void onAFileSystemThatIsFull() throws Exception {
        assumeTrue(
                new Shell(folder).run("unshare -rm mount -t tmpfs none .").status() == 0,
                "mounting is not allowed here");
        String launcher = "mkdir data; exec unshare -rm bash -c"
                + " 'mount -t tmpfs -o size=16m,nr_inodes=200 none data && exec maxbalance \"$@\"' bash";
        try (ServerProcess server = ServerProcess.startWith(launcher, folder)) {
            Api api = server.api();
            List<String> expected =
                    fetchAll(api, api.succeeded(api.submit(INPUT, "")).getId());
            String id = api.succeeded(api.submit(INPUT, "requestId=second")).getId();
            new Shell(server.mountedData())
                    .run("cat /dev/zero > filler || true; n=0; while touch filler$((n++)); do :; done");
            assertEquals(0, api.metric("maxbalance_disk_free_bytes"));

            assertServes(api, id, expected);
            api.succeeded(api.submit(Inputs.tiny(), ""));
        }
    }

    @Test
    void inAServerThatStartsUnableToWrite() throws Exception {
        List<String> expected;
        String id;
        try (ServerProcess server = ServerProcess.start(folder)) {
            Api api = server.api();
            expected = fetchAll(api, api.succeeded(api.submit(INPUT, "")).getId());
            id = api.succeeded(api.submit(INPUT, "")).getId();
        }
        // The limit holds for the log too, so that goes through a pipe.
        try (ServerProcess server = ServerProcess.startAfter("exec > >(cat) 2>&1; ulimit -f 0", folder)) {
            assertServes(server.api(), id, expected);
            Eventually.holds("the memory is free", () -> server.api().metric("maxbalance_memory_reserved_bytes") == 0);
        }
    }
}
