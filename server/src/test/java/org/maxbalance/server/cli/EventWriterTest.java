package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.Iteration;

class EventWriterTest {
    private static final int SEVERAL_QUEUES = 100_000;

    @Test
    void writesEveryIterationOnceAndInOrder() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writeAll(out);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertEquals(SEVERAL_QUEUES, lines.size());
        for (int k = 0; k < lines.size(); k++) {
            assertTrue(lines.get(k).startsWith("{\"sequence\":" + (k + 1) + ","));
        }
    }

    @Test
    void aFailedWriteStopsTheRunRatherThanBlockingIt() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThrows(UncheckedIOException.class, () -> writeAll(closed));
    }

    private static void writeAll(OutputStream out) {
        try (EventWriter writer = new EventWriter(out, new TaskListener() {})) {
            for (int sequence = 1; sequence <= SEVERAL_QUEUES; sequence++) {
                writer.onDeferredIteration(Iteration.newBuilder().setSequence(sequence)::build);
            }
        }
    }
}
