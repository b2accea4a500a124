package org.maxbalance.server.http;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.http.Http2Settings;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.KeyCertOptions;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.service.Watchdog;

/** Serves the one port on one event loop. Several may share the port. */
public final class PortVerticle extends VerticleBase {
    /** HTTP/2's default of 64 KiB would slow uploads to a third. A window is also the most that a stream buffers. */
    private static final int STREAM_WINDOW_BYTES = 2 << 20;

    private static final int CONNECTION_WINDOW_BYTES = 16 << 20;
    private static final int STREAMS_PER_CONNECTION = 256;

    /** A connection that cancels more calls than this is taken for a flood, and closed. Netty's own bound is 200. */
    private static final int CANCELS_PER_WINDOW = 60_000;

    private static final int CANCEL_WINDOW_SECONDS = 30;
    private static final int REQUEST_LINE_BYTES = 16 << 10;

    /** Lets a stream's own idle timer, which can tell the client why, go off before the connection's. */
    private static final int IDLE_MARGIN_SECONDS = 5;

    private final JobService jobs;
    private final Endpoint endpoint;
    private final IntConsumer onListening;

    /** Where and how to listen. Port 0 picks a free one. */
    public record Endpoint(String address, int port, Optional<KeyCertOptions> tls, Access access) {}

    /** Prepares to listen, and to tell the port's number then. */
    public PortVerticle(JobService jobs, Endpoint endpoint, IntConsumer onListening) {
        this.jobs = jobs;
        this.endpoint = endpoint;
        this.onListening = onListening;
    }

    @Override
    public Future<?> start() {
        HttpServerOptions options = new HttpServerOptions()
                .setInitialSettings(new Http2Settings()
                        .setInitialWindowSize(STREAM_WINDOW_BYTES)
                        .setMaxConcurrentStreams(STREAMS_PER_CONNECTION))
                .setHttp2ConnectionWindowSize(CONNECTION_WINDOW_BYTES)
                .setHttp2RstFloodMaxRstFramePerWindow(CANCELS_PER_WINDOW)
                .setHttp2RstFloodWindowDuration(CANCEL_WINDOW_SECONDS)
                .setMaxInitialLineLength(REQUEST_LINE_BYTES)
                .setIdleTimeout((int) jobs.limits().idle().toSeconds() + IDLE_MARGIN_SECONDS)
                // Compressing frames for each watcher would take processor time from the solver.
                .setPerMessageWebSocketCompressionSupported(false)
                .setPerFrameWebSocketCompressionSupported(false);
        endpoint.tls().ifPresent(keys -> options.setSsl(true).setUseAlpn(true).setKeyCertOptions(keys));
        // To Vert.x, the port -1 means one free port, which all verticles that ask for -1 share.
        int port = endpoint.port() == 0 ? -1 : endpoint.port();
        Watchdog.watchEventLoop(context);
        return vertx.createHttpServer(options)
                .requestHandler(Routes.of(vertx, jobs, endpoint.access()))
                .invalidRequestHandler(Replies::malformed)
                // A broken connection is no fault of the server's, and each of its requests is told separately.
                .exceptionHandler(Watchdog::exitIfOutOfMemory)
                .connectionHandler(connection -> connection.exceptionHandler(Watchdog::exitIfOutOfMemory))
                .listen(port, endpoint.address())
                .onSuccess(server -> onListening.accept(server.actualPort()));
    }
}
