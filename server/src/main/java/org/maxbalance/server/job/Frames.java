package org.maxbalance.server.job;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A stream that is read from disk on demand, one frame at a time. */
public interface Frames {
    /** The next frame, or empty at the end. Only one call may be pending. */
    Future<Optional<byte[]>> next();

    /**
     * Sends every frame. The next is read only when the last has left for the socket, so a client that stalls holds one
     * frame, and no client has the event loop for longer than one.
     *
     * @param idle how long a client may leave a frame unread
     */
    default Future<Void> sendAll(Function<byte[], Future<Void>> send, Duration idle) {
        Promise<Void> done = Promise.promise();
        sendRest(send, idle, done);
        return done.future();
    }

    private void sendRest(Function<byte[], Future<Void>> send, Duration idle, Promise<Void> done) {
        next().compose(frame -> frame.isEmpty()
                        ? Future.succeededFuture(false)
                        : send.apply(frame.get())
                                .timeout(idle.toMillis(), TimeUnit.MILLISECONDS)
                                .map(true))
                .onComplete(
                        more -> {
                            if (more) {
                                sendRest(send, idle, done);
                            } else {
                                done.complete();
                            }
                        },
                        done::fail);
    }
}
