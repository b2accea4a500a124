package org.maxbalance.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.watching.FrameFormat;
import org.maxbalance.server.job.watching.Watch;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.service.Watchdog;
import org.maxbalance.v1.ErrorCode;

/** One WebSocket that watches a job. A refusal is an HTTP error; a later failure closes with 4000 plus its code. */
final class WatchRoute {
    private static final int FIRST_PRIVATE_CLOSE_CODE = 4000;

    private final JobService jobs;
    private final RoutingContext context;
    private final Promise<Void> hangUp = Promise.promise();
    private @Nullable ServerWebSocket socket;

    WatchRoute(JobService jobs, RoutingContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    void watch(String id) {
        HttpServerRequest request = context.request().pause();
        Query query = new Query(request);
        int after = query.takeNumber("after");
        FrameFormat format = new FrameFormat(true, query.takeFlag("omitArcs"));
        query.requireNoOthers();
        jobs.get(id)
                .compose(job -> jobs.watch(
                        id,
                        after,
                        format,
                        hangUp.future(),
                        watch -> upgrade(request).compose(opened -> send(opened, watch, format))))
                .onFailure(this::fail);
    }

    private Future<ServerWebSocket> upgrade(HttpServerRequest request) {
        JobException notWebSocket = JobException.invalid("this route is a WebSocket");
        if (!request.headers().contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true)) {
            return Future.failedFuture(notWebSocket);
        }
        return request.toWebSocket().recover(failure -> Future.failedFuture(notWebSocket));
    }

    private Future<Void> send(ServerWebSocket opened, Watch watch, FrameFormat format) {
        socket = opened;
        opened.closeHandler(closed -> hangUp.tryFail(Replies.gone()));
        opened.exceptionHandler(broken -> {
            Watchdog.exitIfOutOfMemory(broken);
            hangUp.tryFail(Replies.gone());
        });
        return watch.sendAll(frame -> send(opened, frame), jobs.limits().idle())
                .compose(sent -> jobs.blocking(() -> format.of(watch.job())))
                .onSuccess(last -> send(opened, last).onSuccess(sent -> opened.close()))
                .mapEmpty();
    }

    /** A long message goes as several frames of 64 KiB, which is what some clients take at most. */
    private static Future<Void> send(ServerWebSocket opened, byte[] frame) {
        return opened.isClosed()
                ? Future.failedFuture(Replies.gone())
                : opened.writeTextMessage(new String(frame, UTF_8))
                        .recover(failure -> Future.failedFuture(Replies.gone()));
    }

    private void fail(Throwable failure) {
        if (socket == null) {
            context.fail(failure);
        } else if (!socket.isClosed()) {
            ErrorCode code = jobs.explain(failure).error().getCode();
            socket.close((short) (FIRST_PRIVATE_CLOSE_CODE + code.getNumber()), code.name());
        }
    }
}
