package org.maxbalance.server.grpc;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.grpc.common.GrpcStatus;
import io.vertx.grpc.server.GrpcServerRequest;
import io.vertx.grpc.server.GrpcServerResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.maxbalance.server.job.Frames;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.server.job.admission.UploadPump;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.service.Watchdog;
import org.maxbalance.v1.ErrorCode;

/**
 * One gRPC call, with messages as bytes, so that large ones are parsed off the event loop and stored ones not at all.
 * Every way in which a call can break off arrives at {@link #hangUp()}, and nothing is written after that.
 */
final class Call {
    /** The length of the prefix that precedes each gRPC message on the wire. */
    private static final int PREFIX_BYTES = 5;

    private final Vertx vertx;
    private final JobService jobs;
    private final GrpcServerRequest<Buffer, Buffer> request;
    private final MeteredRequest wire;
    private final Promise<Void> hangUp = Promise.promise();
    private boolean closed;
    private long deadlineTimer = -1;

    Call(Vertx vertx, JobService jobs, GrpcServerRequest<Buffer, Buffer> request, MeteredRequest wire) {
        this.wire = wire;
        this.vertx = vertx;
        this.jobs = jobs;
        this.request = request;
        // A cancel reaches the error handler, and a dead client one of the exception handlers.
        request.errorHandler(error -> clientLeft());
        request.exceptionHandler(this::broke);
        request.response().exceptionHandler(this::broke);
        request.invalidMessageHandler(oversize -> fail(Refusal.SIZE.because("a message is past the server's limit of "
                + jobs.limits().maxMessageBytes() + " bytes (--max-message-bytes); send it in chunks with SubmitJob")));
        wire.onRefusal(() -> fail(Refusal.MESSAGES.because("other calls' messages hold the server's memory; try again"
                + " later, or send smaller chunks with SubmitJob")));
        // Vert.x's own deadline timer would end the call without telling its handler.
        if (request.timeout() > 0) {
            deadlineTimer = vertx.setTimer(
                    request.timeout(),
                    timer -> fail(new JobException(ErrorCode.ERROR_CODE_DEADLINE_EXCEEDED, "the deadline has passed")));
        }
    }

    /** A future that fails if the call is cancelled, times out or loses its client before its work is done. */
    Future<Void> hangUp() {
        return hangUp.future();
    }

    /** Feeds each of the client's messages to a consumer, which it waits for. */
    Future<Void> receiveAll(Function<Buffer, Future<?>> consumer) {
        return drain(message -> consumer.apply(message).andThen(done -> wire.release(PREFIX_BYTES + message.length())));
    }

    private Future<Void> drain(Function<Buffer, Future<?>> consumer) {
        return UploadPump.drain(vertx, request, wire, hangUp(), jobs.limits().idle(), consumer);
    }

    /** Says that the client's messages are no longer in memory. The end of the call says so too. */
    void releaseMessages() {
        wire.discardRest();
    }

    /** The client's one message. */
    Future<Buffer> receiveOne() {
        List<Buffer> messages = new ArrayList<>();
        return drain(message -> {
                    messages.add(message);
                    return messages.size() == 1 ? Future.succeededFuture() : Future.failedFuture(notOneMessage());
                })
                .compose(end -> messages.isEmpty()
                        ? Future.failedFuture(notOneMessage())
                        : Future.succeededFuture(messages.remove(0)));
    }

    /** The client's one message, which is expected to be small. */
    <T> Future<T> receiveOne(Parser<T> parser) {
        return receiveOne().compose(message -> parse(parser, message));
    }

    static <T> Future<T> parse(Parser<T> parser, Buffer message) {
        try {
            return Future.succeededFuture(parser.parseFrom(message.getBytes()));
        } catch (InvalidProtocolBufferException e) {
            return Future.failedFuture(e);
        }
    }

    /** Sends a message, and completes when the client has made room for it. */
    Future<Void> send(MessageLite message) {
        return send(message.toByteArray()).timeout(jobs.limits().idle().toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Sends all frames, each as the message that {@code wrap} makes of it. */
    Future<Void> sendAll(Frames frames, Function<byte[], byte[]> wrap) {
        return frames.sendAll(frame -> send(wrap.apply(frame)), jobs.limits().idle());
    }

    private Future<Void> send(byte[] message) {
        if (closed) {
            return Future.failedFuture(gone());
        }
        return request.response().write(Buffer.buffer(message)).recover(failure -> Future.failedFuture(gone()));
    }

    /** Ends the call with the outcome of its work. */
    void endWith(Future<?> work) {
        work.onComplete(
                done -> {
                    if (close()) {
                        request.response().end();
                    }
                },
                this::fail);
    }

    private void fail(Throwable failure) {
        if (close()) {
            JobException explained = jobs.explain(failure);
            GrpcServerResponse<Buffer, Buffer> response = request.response();
            response.status(GrpcStatus.valueOf(explained.error().getCodeValue()));
            response.trailers()
                    .set(StatusText.HEADER, StatusText.encode(explained.error().getMessage()));
            if (!explained.error().getOption().isEmpty()) {
                response.trailers().set(StatusDetails.HEADER, StatusDetails.encode(explained.error()));
            }
            response.end();
            hangUp.tryFail(explained);
        }
    }

    private void broke(Throwable failure) {
        Watchdog.exitIfOutOfMemory(failure);
        clientLeft();
    }

    private void clientLeft() {
        if (close()) {
            hangUp.tryFail(gone());
        }
    }

    private boolean close() {
        boolean wasOpen = !closed;
        closed = true;
        vertx.cancelTimer(deadlineTimer);
        releaseMessages();
        return wasOpen;
    }

    private static JobException gone() {
        return new JobException(ErrorCode.ERROR_CODE_CANCELLED, "the client hung up");
    }

    private static JobException notOneMessage() {
        return JobException.invalid("this method takes exactly one message");
    }
}
