package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.Shell;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.LabelsView;
import org.maxbalance.v1.ListMembersResponse;
import org.maxbalance.v1.TileView;

/**
 * The life of one cluster of three processes, told in order, because forming a cluster takes longer than any of its
 * steps. The front node only serves, the other two have a worker each, and a fourth listed member is never up.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final byte[] MEDIUM = Inputs.graph(3000, 9000, 9);

    private final List<String> names = new ArrayList<>();
    private final Map<String, ServerProcess> nodes = new HashMap<>();
    private Path folder;
    private Api front;
    private String singleServersJob;
    private List<String> slowOutputs;
    private List<String> mediumOutputs;

    @BeforeAll
    void runOnASingleServerThenStartTwoNodes(@TempDir Path shared) throws Exception {
        folder = shared;
        try (ServerProcess single = ServerProcess.start(folder)) {
            singleServersJob = single.api().submit(Inputs.SLOW, "method=karp");
            mediumOutputs = single.api().outputs(single.api().submit(MEDIUM, ""));
            slowOutputs = single.api().outputs(singleServersJob);
        }
        while (names.size() < 4) {
            String name = "127.0.0.1:" + ServerProcess.freePort();
            if (!names.contains(name)) {
                names.add(name);
            }
        }
        front = startNode(0, 0).api();
        startNode(1, 1);
    }

    @AfterAll
    void stopAll() throws Exception {
        for (ServerProcess node : nodes.values()) {
            node.close();
        }
    }

    private String clusterFlags(int index) {
        return "--cluster-bind " + names.get(index) + " --cluster-members " + String.join(",", names);
    }

    private ServerProcess startNode(int index, int workers) throws Exception {
        ServerProcess node = ServerProcess.start(folder, (clusterFlags(index) + " --workers " + workers).split(" "));
        nodes.put(names.get(index), node);
        return node;
    }

    private void awaitThreeMembers() throws Exception {
        for (ServerProcess node : nodes.values()) {
            Api api = node.api();
            Eventually.holds(
                    "all three are members",
                    () -> api.get("/v1/members")
                                    .as(ListMembersResponse.newBuilder())
                                    .getMembersCount()
                            == 3);
        }
    }

    private void assertAsOnASingleServer(String id, Watcher watcher) throws Exception {
        watcher.awaitEnd();
        assertEquals(slowOutputs, front.outputs(id));
        assertEquals(Watcher.parseLines(slowOutputs.get(2)), watcher.iterations());
    }

    private void awaitIdle(ServerProcess node) throws Exception {
        Api api = node.api();
        Eventually.holds("its worker is idle", () -> api.metric("maxbalance_memory_reserved_bytes") == 0);
    }

    @Test
    @Order(1)
    void aNodeJoinsUnderLoadAndNoJobIsLostOrRunTwice() throws Exception {
        FutureTask<ServerProcess> joining = new FutureTask<>(() -> startNode(2, 1));
        new Thread(joining).start();
        List<String> ids = new ArrayList<>();
        do {
            ids.add(front.submit(MEDIUM, ""));
            front.succeeded(ids.get(Math.max(0, ids.size() - 4)));
        } while (!joining.isDone());
        Api newcomer = joining.get().api();
        String blocker = front.occupyWorker();
        ids.add(newcomer.submit(Inputs.notSmall(MEDIUM), ""));

        for (String id : ids) {
            assertEquals(mediumOutputs, newcomer.outputs(id));
            assertEquals(1, newcomer.job(id).getAttempts());
        }
        assertNotEquals(
                front.job(blocker).getMember(),
                front.job(ids.get(ids.size() - 1)).getMember());
        assertEquals(slowOutputs, newcomer.outputs(singleServersJob));
        Eventually.holds(
                "both list all jobs", () -> newcomer.list("pageSize=1000").equals(front.list("pageSize=1000")));
        front.delete(blocker).expect(204);
    }

    @Test
    @Order(2)
    void anyNodeShowsWhoRunsAJobAndCancelsIt() throws Exception {
        awaitThreeMembers();
        String id = front.occupyWorker();
        String member = front.job(id).getMember();
        ServerProcess runner = nodes.get(member);
        Watcher watcher = Watcher.open(runner.api(), id, "").awaitIteration();
        String running = "maxbalance_job_running{id=\"" + id + "\",member=\"" + member + "\"} 1";
        Eventually.holds(
                "the metrics name the member",
                () -> front.get("/metrics").text().contains(running));
        assertEquals(0, front.metric("maxbalance_member_workers{member=\"" + names.get(0) + "\"}"));

        Job cancelled = front.cancel(id);

        assertEquals(cancelled, watcher.awaitEnd());
        awaitIdle(runner);
    }

    @Test
    @Order(2)
    void anyNodeDrawsAJobThatRunsElsewhere() throws Exception {
        awaitThreeMembers();
        String id = front.occupyWorker();
        ServerProcess runner = nodes.get(front.job(id).getMember());
        String views = "/v1/jobs/" + id + "/views/";
        double reserved = runner.api().metric("maxbalance_memory_reserved_bytes");

        TileView tile =
                front.get(views + "tile").expect(200).as(TileView.newBuilder()).build();

        TileView own = runner.api()
                .get(views + "tile")
                .expect(200)
                .as(TileView.newBuilder())
                .build();
        assertEquals(own.getBeforeList(), tile.getBeforeList());
        assertEquals(12_000, tile.getSettled().getOfEntries());
        assertTrue(tile.getSettled().getIterations() > 0 && tile.getSettled().getEntries() < 12_000);
        assertTrue(runner.api().metric("maxbalance_memory_reserved_bytes") > reserved);
        assertEquals(
                List.of("2000", "1"),
                front.get(views + "labels?vertices=1999,0")
                        .as(LabelsView.newBuilder())
                        .getLabelsList());
        assertTrue(front.get(views + "tile?row=2000").expect(400).text().contains("from 0 to 1999"));
        front.get(views + "gain").expect(409);
        front.cancel(id);
        front.get(views + "tile").expect(409);
        awaitIdle(runner);
        try (Stream<Path> files = Files.walk(runner.data().resolve("drafts"))) {
            assertEquals(
                    List.of(), files.filter(file -> file.endsWith("view.json")).toList());
        }
    }

    @Test
    @Order(3)
    void theJobOfAKilledNodeRestartsElsewhere() throws Exception {
        String id = front.submit(Inputs.SLOW, "method=karp");
        Watcher watcher = Watcher.open(front, id, "").awaitIteration();
        String victim = front.job(id).getMember();

        nodes.get(victim).kill();

        assertAsOnASingleServer(id, watcher);
        assertNotEquals(victim, front.job(id).getMember());
        nodes.get(victim).restart();
        awaitThreeMembers();
    }

    @Test
    @Order(4)
    void aFrozenNodeThatWakesDamagesNothing() throws Exception {
        String id = front.submit(Inputs.SLOW, "method=karp");
        Watcher watcher = Watcher.open(front, id, "").awaitIteration();
        ServerProcess sleeper = nodes.get(front.job(id).getMember());

        sleeper.signal("STOP");
        front.await(id, job -> job.getAttempts() == 2);
        sleeper.signal("CONT");

        assertAsOnASingleServer(id, watcher);
        awaitIdle(sleeper);
        assertEquals(slowOutputs, sleeper.api().outputs(id));
        awaitThreeMembers();
    }

    @Test
    @Order(5)
    void aNodeWithACopyOfTheFolderIsRefused() throws Exception {
        new Shell(folder)
                .run("mkdir copy; cp -r data/* copy || true; maxbalance serve --port 0 --data-dir copy "
                        + clusterFlags(3))
                .failed(3, "data folder is not the cluster's");
        new Shell(folder).run("maxbalance serve --port 0 --data-dir data").failed(3, "in use");
    }

    @Test
    @Order(6)
    void theClusterPortSpeaksOnlyToMembers() throws Exception {
        int port = Integer.parseInt(names.get(0).replaceFirst(".*:", ""));
        // The protocols of REST, Hazelcast's clients and Memcache are told apart by their first three bytes.
        for (String greeting : List.of("GET", "CP2", "sta")) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setSoTimeout((int) Eventually.PATIENCE.toMillis());
                socket.getOutputStream().write(greeting.getBytes(StandardCharsets.US_ASCII));

                String answer = answerOn(socket);

                assertTrue(List.of("", "HZX").contains(answer), answer);
            }
        }
    }

    /** All that comes before the other side hangs up, which it may do with a reset. */
    private static String answerOn(Socket socket) throws IOException {
        try {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        } catch (SocketException reset) {
            return "";
        }
    }

    @Test
    @Order(7)
    void sigtermHandsAJobOnAndAllJobsOutliveAllNodes() throws Exception {
        String endless = front.occupyWorker();
        String leaver = front.job(endless).getMember();

        nodes.get(leaver).terminate();

        assertNotEquals(
                leaver, front.await(endless, job -> job.getAttempts() == 2).getMember());
        String queued = front.submit(Inputs.notSmall(MEDIUM), "");
        List<String> before = front.ids();
        for (ServerProcess node : nodes.values()) {
            node.kill();
        }
        Api alone = startNode(1, 1).api();
        assertEquals(before, alone.ids());
        assertEquals(JobState.JOB_STATE_CANCELLED, alone.cancel(endless).getState());
        assertEquals(mediumOutputs, alone.outputs(queued));
        nodes.get(names.get(1)).terminate();
        try (ServerProcess single = ServerProcess.start(folder)) {
            assertEquals(before, single.api().ids());
            assertEquals(mediumOutputs, single.api().outputs(queued));
        }
    }
}
