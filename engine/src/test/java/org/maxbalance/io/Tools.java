package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that other programs wrote, and the Python that runs some of those programs. */
final class Tools {
    private Tools() {}

    /** A file that {@code tools/make.py} made. */
    static byte[] sample(String name) {
        try (InputStream in = Tools.class.getResourceAsStream("tools/" + name)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a script of the test resources in a folder. */
    static void python(String script, Path folder, String debianPackage) throws Exception {
        String python = Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
        Process process = new ProcessBuilder(
                        python, Path.of(Tools.class.getResource(script).toURI()).toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), "this test needs Python with Debian's " + debianPackage + "\n" + output);
    }
}
