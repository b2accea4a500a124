package org.maxbalance.server.serve;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.maxbalance.server.cli.Shell;

/**
 * An archive of the server's classes for Java's class data sharing, which halves the processor time of a start. The
 * tests start dozens of servers, so the first start after a build makes the archive, and all test processes use it.
 */
final class ServerClassArchive {
    private static final Path FOLDER = Shell.CHECKOUT.resolve("server/target/server-classes");
    private static final Path ARCHIVE = FOLDER.resolve("server.jsa");
    private static final Path JAR = Shell.PACKAGED.resolve("lib/maxbalance.jar");

    private ServerClassArchive() {}

    /** The Java option that uses the archive. It is empty if the path has a space, at which JAVA_OPTS would be split. */
    static synchronized String option() throws Exception {
        if (ARCHIVE.toString().contains(" ")) {
            return "";
        }
        Files.createDirectories(FOLDER);
        try (FileChannel lock = FileChannel.open(FOLDER.resolve("lock"), CREATE, WRITE)) {
            lock.lock();
            // The jars' own times are fixed, but each build writes them into their folder anew.
            if (!Files.exists(ARCHIVE)
                    || Files.getLastModifiedTime(ARCHIVE).compareTo(Files.getLastModifiedTime(JAR.getParent())) < 0) {
                make();
            }
        }
        return "-XX:SharedArchiveFile=" + ARCHIVE;
    }

    /** Records the classes that a cluster of one node loads for a job, and archives them. */
    private static void make() throws Exception {
        Path run = Files.createTempDirectory(FOLDER, "run");
        String launcher = "JAVA_OPTS+=' -XX:DumpLoadedClassList=classes' exec maxbalance";
        String self = "127.0.0.1:" + ServerProcess.freePort();
        try (ServerProcess server =
                ServerProcess.startWith(launcher, run, "--cluster-bind", self, "--cluster-members", self)) {
            Api api = server.api();
            String id = api.submit(Inputs.example("ring.d"), "");
            Watcher.open(api, id, "").awaitEnd();
            api.outputs(id);
            api.metric("maxbalance_watchers");
            server.terminate();
        }
        new Shell(run).run("""
                        "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -Xshare:dump -XX:SharedClassListFile=classes \\
                            -XX:SharedArchiveFile=draft -cp '%s'
                        mv -f draft '%s'
                        """.formatted(JAR, ARCHIVE)).succeeded();
    }
}
