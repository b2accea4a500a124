package org.maxbalance.server.remote;

import com.google.protobuf.MessageLite;
import io.vertx.core.Context;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.Http2Settings;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.net.HostAndPort;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.grpc.client.GrpcClient;
import io.vertx.grpc.client.GrpcClientOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;

/** The connection to one server, which is opened again when it breaks. */
final class Channel implements AutoCloseable {
    private static final int MAX_MESSAGE_BYTES = 2 << 20;
    private static final int WINDOW_BYTES = 8 << 20;
    private static final int CONNECT_MILLIS = 10_000;

    /** A watched job gives a sign of life every 15 s, so this much silence means that the server is gone. */
    private static final int SILENCE_SECONDS = 90;

    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int MOST_BREAKS = 200;

    private final String server;
    private final SocketAddress address;
    private final Optional<String> token;
    private final Vertx vertx;
    private final Context loop;
    private final GrpcClient client;
    private int callsOpened;

    /** Work that can be done again from where it broke off. */
    interface Resumable<T> {
        T attempt() throws IOException;
    }

    Channel(String server, @Nullable Path tokenFile, @Nullable Path authority) {
        boolean tls = server.startsWith("https://");
        HostAndPort parsed = HostAndPort.parseAuthority(server.replaceAll("^https?://|/$", ""), tls ? 443 : 8080);
        if (parsed == null || parsed.host().isEmpty()) {
            throw new BadInputException("--server is '" + server + "'; give HOST:PORT, or https://HOST:PORT for TLS");
        }
        HttpClientOptions transport = new HttpClientOptions()
                .setHttp2ClearTextUpgrade(false)
                .setSsl(tls)
                .setUseAlpn(tls)
                .setConnectTimeout(CONNECT_MILLIS)
                .setIdleTimeout(SILENCE_SECONDS)
                .setInitialSettings(new Http2Settings().setInitialWindowSize(WINDOW_BYTES))
                .setHttp2ConnectionWindowSize(WINDOW_BYTES);
        if (authority != null) {
            if (!tls || !Files.isReadable(authority)) {
                throw new BadInputException(
                        "--tls-ca needs a readable PEM file, and a --server that starts with https://");
            }
            transport.setTrustOptions(new PemTrustOptions().addCertPath(authority.toString()));
        }
        this.server = server;
        this.address = SocketAddress.inetSocketAddress(parsed.port(), parsed.host());
        this.token = Optional.ofNullable(tokenFile).map(TokenFile::read);
        this.vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setUseDaemonThread(true)
                // On a busy machine, loading classes can block the event loop for a while. That is no reason to warn
                // the user.
                .setMaxEventLoopExecuteTime(Long.MAX_VALUE)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
        this.loop = vertx.getOrCreateContext();
        this.client = GrpcClient.client(vertx, new GrpcClientOptions().setMaxMessageSize(MAX_MESSAGE_BYTES), transport);
    }

    /** Starts a call of the job service. */
    Exchange open(String method) throws CallFailure {
        Promise<Exchange> opened = Promise.promise();
        loop.runOnContext(unused -> client.request(address)
                .map(request -> {
                    token.ifPresent(secret -> request.headers().set(HttpHeaders.AUTHORIZATION, "Bearer " + secret));
                    return new Exchange(request.fullMethodName("maxbalance.v1.BalanceService/" + method));
                })
                .onComplete(opened));
        Exchange exchange = Exchange.await(opened.future());
        callsOpened++;
        return exchange;
    }

    /** Starts a call that sends one message. */
    Exchange ask(String method, MessageLite request) throws CallFailure {
        Exchange exchange = open(method);
        if (exchange.send(request)) {
            exchange.endSending();
        }
        return exchange;
    }

    /** Repeats work until it gets through. A server that was never reached is more likely misnamed than restarting. */
    <T> T persist(Resumable<T> work) throws IOException {
        int breaks = 0;
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            int openedBefore = callsOpened;
            try {
                return work.attempt();
            } catch (CallFailure failure) {
                if (!failure.isWorthRetrying()) {
                    throw failure;
                }
                if (callsOpened > openedBefore) {
                    breaks++;
                    deadline = System.nanoTime() + PATIENCE.toNanos();
                }
                if (callsOpened == 0 || breaks > MOST_BREAKS || System.nanoTime() - deadline > 0) {
                    throw new IOException(
                            "cannot reach the server at " + server + " (" + failure.getMessage()
                                    + "); check that 'maxbalance serve' runs there",
                            failure);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    @Override
    public void close() {
        vertx.close();
    }
}
