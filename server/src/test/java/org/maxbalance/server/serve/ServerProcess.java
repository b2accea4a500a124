package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.server.cli.Shell;

/** The packaged server in a process of its own, on loopback. Its data folder is {@code data} in the given folder. */
public final class ServerProcess implements AutoCloseable {
    private static final Pattern FAULT = Pattern.compile("Z fault:|Unhandled exception|\tat org.maxbalance");
    private static final Pattern READY = Pattern.compile("is ready at (\\S+)\n");

    private final Path folder;
    private final String launcher;
    private final List<String> flags;
    private final Path log;
    private Process process;
    private URI uri;

    private ServerProcess(Path folder, String launcher, List<String> flags) throws IOException {
        this.folder = folder;
        this.launcher = launcher;
        this.flags = flags;
        this.log = Files.createTempFile(folder, "server", ".log");
    }

    public static ServerProcess start(Path folder, String... flags) throws Exception {
        return startAfter("", folder, flags);
    }

    /** Starts the server from a shell that first runs the prelude, which may set limits or add to JAVA_OPTS. */
    static ServerProcess startAfter(String prelude, Path folder, String... flags) throws Exception {
        String sharing = "JAVA_OPTS+=' " + ServerClassArchive.option() + "'\n";
        return startWith(sharing + prelude + "\nexec maxbalance", folder, flags);
    }

    /** Starts the server with shell code that ends in a launcher's name. */
    public static ServerProcess startWith(String launcher, Path folder, String... flags) throws Exception {
        ServerProcess server = new ServerProcess(folder, launcher, List.of(flags));
        server.launch(0);
        return server;
    }

    /**
     * A port below those that systems give to outgoing connections. One of those could be taken before it is used, or a
     * node that looks for a member there could be connected to itself.
     */
    static int freePort() throws IOException {
        while (true) {
            int port = ThreadLocalRandom.current().nextInt(10_000, 32_768);
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                // Another one is tried.
            }
        }
    }

    private void launch(int port) throws Exception {
        ProcessBuilder builder = new Shell(folder)
                .bash(launcher + " \"$@\"")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        List<String> command = builder.command();
        command.addAll(List.of("bash", "serve", "--data-dir", data().toString(), "--port", Integer.toString(port)));
        command.addAll(flags);
        // Without the optimizing compiler a server starts sooner.
        builder.environment().put("JAVA_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1");
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Eventually.holds(
                "the server is ready",
                () -> !process.isAlive() || READY.matcher(log()).find());
        Matcher ready = READY.matcher(log());
        assertTrue(ready.find(), log());
        uri = URI.create(ready.group(1));
    }

    /** Starts the server again, on the same port and folder. */
    void restart() throws Exception {
        launch(uri.getPort());
    }

    void kill() throws Exception {
        process.destroyForcibly().waitFor();
        assertNoFaults();
    }

    /** Sends SIGTERM, and expects a clean exit. */
    void terminate() throws Exception {
        process.destroy();
        assertTrue(process.waitFor(Eventually.PATIENCE.toSeconds(), TimeUnit.SECONDS), "the server did not exit");
        assertEquals(0, process.exitValue());
        assertNoFaults();
    }

    void signal(String name) throws Exception {
        new Shell(folder).run("kill -" + name + " " + process.pid()).succeeded();
    }

    /** Empty while the server runs. */
    OptionalInt exitStatus() {
        return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
    }

    /** The data folder as the server sees it, which may be a file system of its own. */
    Path mountedData() {
        return Path.of("/proc/" + process.pid() + "/root" + data());
    }

    public URI uri() {
        return uri;
    }

    String address() {
        return uri.getAuthority();
    }

    Api api() {
        return new Api(uri);
    }

    Path data() {
        return folder.resolve("data");
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    /** Whatever clients do, they cause no fault. */
    private void assertNoFaults() throws IOException {
        assertFalse(FAULT.matcher(log()).find(), log());
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        assertNoFaults();
    }
}
