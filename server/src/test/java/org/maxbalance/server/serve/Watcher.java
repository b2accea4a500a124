package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.WatchJobResponse;

/** A WebSocket on a job, through the JDK's client. */
final class Watcher implements WebSocket.Listener {
    static final int BROKEN = 1006;

    private final Queue<String> messages = new ConcurrentLinkedQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final CompletableFuture<Integer> closeCode = new CompletableFuture<>();

    static Watcher open(Api api, String id, String query) throws Exception {
        Watcher watcher = new Watcher();
        WebSocket.Builder builder = api.client().newWebSocketBuilder();
        for (int k = 0; k < api.headers().size(); k += 2) {
            builder.header(api.headers().get(k), api.headers().get(k + 1));
        }
        String base = api.base().toString().replaceFirst("http", "ws");
        builder.buildAsync(URI.create(base + "/v1/jobs/" + id + "/watch?" + query), watcher)
                .get(Eventually.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        return watcher;
    }

    /** The HTTP status with which the server refuses a watch. */
    static int refusal(Api api, String id, String query) {
        ExecutionException failure = assertThrows(ExecutionException.class, () -> open(api, id, query));
        return ((WebSocketHandshakeException) failure.getCause()).getResponse().statusCode();
    }

    static List<Iteration> parseLines(String events) throws IOException {
        List<Iteration> iterations = new ArrayList<>();
        for (String line : events.lines().toList()) {
            Iteration.Builder iteration = Iteration.newBuilder();
            JsonFormat.parser().merge(line, iteration);
            iterations.add(iteration.build());
        }
        return iterations;
    }

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            messages.add(partial.toString());
            partial.setLength(0);
        }
        socket.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
        closeCode.complete(code);
        return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
        closeCode.complete(BROKEN);
    }

    Watcher awaitIteration() throws Exception {
        Eventually.holds("an iteration arrived", () -> !iterations().isEmpty());
        return this;
    }

    Watcher awaitClose(int expectedCode) throws Exception {
        assertEquals(expectedCode, closeCode.get(Eventually.PATIENCE.toSeconds(), TimeUnit.SECONDS));
        return this;
    }

    /** Waits for the proper end, and returns the last frame's job. */
    Job awaitEnd() throws Exception {
        List<WatchJobResponse> frames = awaitClose(WebSocket.NORMAL_CLOSURE).frames();
        assertTrue(frames.get(0).hasJob());
        Job last = frames.get(frames.size() - 1).getJob();
        assertTrue(last.hasEndTime(), last.toString());
        return last;
    }

    List<WatchJobResponse> frames() throws IOException {
        List<WatchJobResponse> frames = new ArrayList<>();
        for (String message : messages) {
            assertTrue(message.length() <= 1 << 20);
            WatchJobResponse.Builder frame = WatchJobResponse.newBuilder();
            JsonFormat.parser().merge(message, frame);
            frames.add(frame.build());
        }
        return frames;
    }

    /** The iterations so far, with long ones put together again. */
    List<Iteration> iterations() throws IOException {
        List<Iteration> iterations = new ArrayList<>();
        boolean arcsFollow = false;
        for (WatchJobResponse frame : frames()) {
            if (frame.hasMoreArcs()) {
                assertTrue(arcsFollow);
                iterations.add(iterations.remove(iterations.size() - 1).toBuilder()
                        .addAllTails(frame.getMoreArcs().getTailsList())
                        .addAllHeads(frame.getMoreArcs().getHeadsList())
                        .build());
            } else if (!frame.hasJob()) {
                assertFalse(arcsFollow);
                iterations.addAll(frame.getIterationsList());
            }
            arcsFollow = frame.hasJob() ? arcsFollow : frame.getArcsFollow();
        }
        return iterations;
    }
}
