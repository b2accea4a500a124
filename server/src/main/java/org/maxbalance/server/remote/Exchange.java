package org.maxbalance.server.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.grpc.client.GrpcClientRequest;
import io.vertx.grpc.client.GrpcClientResponse;
import io.vertx.grpc.common.GrpcStatus;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.maxbalance.BadInputException;

/** One gRPC call for a thread that may block. It holds one message at a time in each direction. */
final class Exchange {
    private final GrpcClientRequest<Buffer, Buffer> request;

    /** The next message, and then an empty one for the end. Only one is ever fetched ahead. */
    private final BlockingQueue<Optional<Buffer>> inbox = new LinkedBlockingQueue<>();

    private final CompletableFuture<GrpcClientResponse<Buffer, Buffer>> ended = new CompletableFuture<>();

    /** Must be called on the request's event loop, so that no message comes before its handler. */
    Exchange(GrpcClientRequest<Buffer, Buffer> request) {
        this.request = request;
        request.exceptionHandler(ended::completeExceptionally);
        request.response().onComplete(this::listen, ended::completeExceptionally);
        var unused = ended.whenComplete((response, failure) -> inbox.add(Optional.empty()));
    }

    private void listen(GrpcClientResponse<Buffer, Buffer> response) {
        response.errorHandler(error -> ended.completeExceptionally(new IOException("the call was reset")));
        response.pause()
                .handler(message -> inbox.add(Optional.of(message)))
                .endHandler(end -> ended.complete(response))
                .exceptionHandler(ended::completeExceptionally)
                .fetch(1);
    }

    static <T> T await(Future<T> future) throws CallFailure {
        return await(future.toCompletionStage().toCompletableFuture());
    }

    private static <T> T await(CompletableFuture<T> future) throws CallFailure {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw new CallFailure(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()), true);
        }
    }

    /** Sends a message. Returns false if the call is over, in which case {@link #receive} tells why. */
    boolean send(MessageLite message) {
        return attempt(() -> request.write(Buffer.buffer(message.toByteArray())));
    }

    /** Says that no more will be sent. */
    void endSending() {
        attempt(request::end);
    }

    private boolean attempt(Supplier<Future<Void>> write) {
        try {
            CompletableFuture.anyOf(ended, write.get().toCompletionStage().toCompletableFuture())
                    .join();
            return !ended.isDone();
        } catch (CompletionException | IllegalStateException over) {
            return false;
        }
    }

    interface Receiver<T> {
        void accept(T message) throws IOException;
    }

    /** Passes on every message, until the call has ended well. */
    <T> void receiveAll(Parser<T> parser, Receiver<T> receiver) throws IOException {
        for (Optional<T> message = receive(parser); message.isPresent(); message = receive(parser)) {
            receiver.accept(message.get());
        }
    }

    /** The next message, or empty once the call has ended well. */
    <T> Optional<T> receive(Parser<T> parser) throws IOException {
        Optional<Buffer> message;
        try {
            message = inbox.take();
        } catch (InterruptedException e) {
            throw new InterruptedIOException("interrupted");
        }
        if (message.isEmpty()) {
            checkStatus(await(ended));
            return Optional.empty();
        }
        request.response().result().fetch(1);
        return Optional.of(parser.parseFrom(message.get().getBytes()));
    }

    private static void checkStatus(GrpcClientResponse<Buffer, Buffer> response) throws CallFailure {
        GrpcStatus status = response.status();
        if (status == GrpcStatus.OK) {
            return;
        }
        // Vert.x looks for the text in the headers only, and would turn a plus into a space.
        String encoded = Optional.ofNullable(response.headers().get("grpc-message"))
                .or(() -> Optional.ofNullable(response.trailers().get("grpc-message")))
                .orElse(status.name());
        String text = URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8);
        switch (status) {
            case INVALID_ARGUMENT -> throw new BadInputException(text);
            case UNAUTHENTICATED ->
                throw new CallFailure("the server's token is missing or wrong; give it with --token-file", false);
            default ->
                throw new CallFailure(text, status == GrpcStatus.UNAVAILABLE || status == GrpcStatus.DEADLINE_EXCEEDED);
        }
    }
}
