package org.maxbalance.server.job.admission;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.streams.ReadStream;
import java.time.Duration;
import java.util.function.Function;
import org.maxbalance.server.job.JobException;
import org.maxbalance.v1.ErrorCode;

/** Takes what a client sends one piece at a time, so that a slow disk slows the client and fills no buffer. */
public final class UploadPump<T> {
    private static final int CHECKS_PER_IDLE_TIME = 4;

    private final Promise<Void> done = Promise.promise();
    private final HttpServerRequest wire;
    private final Function<T, Future<?>> consumer;
    private Future<?> consuming = Future.succeededFuture();
    private int pending;
    private long activeAtNanos = System.nanoTime();

    private UploadPump(HttpServerRequest wire, Function<T, Future<?>> consumer) {
        this.wire = wire;
        this.consumer = consumer;
    }

    /**
     * Feeds a stream to a consumer until it ends. After a failure, the rest of the stream is thrown away.
     *
     * @param wire the bytes that the stream is made of, which is what gets paused: Vert.x's stream of gRPC messages would
     *     first queue sixteen, whatever their size
     * @param hangUp fails when the client has gone
     * @param idle how long the client may send nothing
     */
    public static <T> Future<Void> drain(
            Vertx vertx,
            ReadStream<T> stream,
            HttpServerRequest wire,
            Future<Void> hangUp,
            Duration idle,
            Function<T, Future<?>> consumer) {
        if (hangUp.failed()) {
            return hangUp;
        }
        UploadPump<T> pump = new UploadPump<>(wire, consumer);
        long timer = vertx.setPeriodic(idle.toMillis() / CHECKS_PER_IDLE_TIME, unused -> pump.checkIdle(idle));
        hangUp.onFailure(pump.done::tryFail);
        pump.done.future().onComplete(unused -> vertx.cancelTimer(timer));
        stream.handler(pump::accept).endHandler(unused -> pump.end());
        pump.setFlowing(true);
        return pump.done.future().onFailure(unused -> pump.setFlowing(true));
    }

    /** An HTTP/2 request that has ended, as a reset ends it at any moment, throws when it is paused or resumed. */
    private void setFlowing(boolean flowing) {
        if (wire.isEnded()) {
            return;
        }
        if (flowing) {
            wire.resume();
        } else {
            wire.pause();
        }
    }

    private void accept(T piece) {
        if (!done.future().isComplete()) {
            pending++;
            setFlowing(false);
            consuming = consuming.compose(unused -> consumer.apply(piece).mapEmpty());
            consuming.onComplete(
                    unused -> {
                        activeAtNanos = System.nanoTime();
                        pending--;
                        if (pending == 0) {
                            setFlowing(true);
                        }
                    },
                    done::tryFail);
        }
    }

    private void end() {
        consuming.onSuccess(unused -> done.tryComplete());
    }

    private void checkIdle(Duration idle) {
        if (consuming.isComplete() && System.nanoTime() - activeAtNanos > idle.toNanos()) {
            done.tryFail(new JobException(
                    ErrorCode.ERROR_CODE_DEADLINE_EXCEEDED, "the client sent nothing for " + idle.toSeconds() + " s"));
        }
    }
}
