package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ExitStatusTest {
    @Test
    void runningOutOfMemoryOnAnyThreadGivesTheRemedyAndNoTrace() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream printer = new PrintStream(err, true, StandardCharsets.UTF_8);
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), printer, false);
        assertEquals(3, ExitStatus.explain(new IllegalStateException(new OutOfMemoryError()), console));
        String message = err.toString(StandardCharsets.UTF_8);
        assertTrue(message.matches("maxbalance: the run needs more than .* JAVA_OPTS=-Xmx\\d+m\\R"), message);
    }
}
