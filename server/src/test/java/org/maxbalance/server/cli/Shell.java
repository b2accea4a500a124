package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.maxbalance.v1.Summary;

/** Runs bash scripts in a folder, with a packaged maxbalance on the PATH and the examples in $EXAMPLES. */
public record Shell(Path folder) {
    public static final Path CHECKOUT = Path.of("").toAbsolutePath().getParent();
    public static final Path PACKAGED = CHECKOUT.resolve("server/target/maxbalance");

    /** How a script ended. */
    public record Outcome(int status, String out, String err) {
        public String succeeded() {
            assertEquals(0, status, out + err);
            return out;
        }

        public Summary summary() throws IOException {
            Summary.Builder summary = Summary.newBuilder();
            JsonFormat.parser().merge(out, summary);
            return summary.build();
        }

        /** Holds a failure to its status and to one or two plain lines that say the given words. */
        public void failed(int expectedStatus, String words) {
            assertEquals(expectedStatus, status, err);
            assertEquals("", out);
            assertTrue(err.startsWith("maxbalance: ") && err.contains(words), err);
            assertTrue(err.lines().count() <= 2 && !err.contains("Exception") && !err.contains("Error"), err);
        }
    }

    public Outcome run(String script) throws IOException, InterruptedException {
        Path out = Files.createTempFile("shell", ".out");
        Path err = Files.createTempFile("shell", ".err");
        Process process = bash(script)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "no end to: " + script);
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** The script as a process that is yet to be started. */
    public ProcessBuilder bash(String script) {
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script);
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("EXAMPLES", CHECKOUT.resolve("examples").toString());
        builder.environment().merge("PATH", PACKAGED.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        return builder.directory(folder.toFile());
    }

    public void write(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
    }

    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** The folder's entries, hidden ones included, in order. */
    public List<String> files() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }
}
