package org.maxbalance.server.grpc;

import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.internal.http.HttpServerRequestInternal;
import io.vertx.core.internal.http.HttpServerRequestWrapper;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A call's request, whose bytes are counted from their arrival until they are released. Vert.x gathers each message
 * whole, so many large ones at once could fill the heap. The calls of a process therefore share a bound. A call is
 * refused rather than paused, because paused streams would use up the window of the connection that they share.
 */
final class MeteredRequest extends HttpServerRequestWrapper {
    /** Gathering, parsing and storing a message takes up to four times its size. */
    private static final long SHARED_BYTES = Runtime.getRuntime().maxMemory() / 16;

    /** A message this small is never refused. The limit on uploads bounds how many there are. */
    private static final long SMALL_BYTES = 256 << 10;

    private static final AtomicLong HELD_BY_ALL = new AtomicLong();

    private Runnable onRefusal = () -> {};
    private long held;
    private boolean discarding;

    MeteredRequest(HttpServerRequest request) {
        super((HttpServerRequestInternal) request);
    }

    /** Sets the handler that ends this call if its message arrives while other calls hold all the memory. */
    void onRefusal(Runnable action) {
        onRefusal = action;
    }

    @Override
    public HttpServerRequest handler(@Nullable Handler<Buffer> handler) {
        return super.handler(handler == null ? null : bytes -> accept(bytes, handler));
    }

    private void accept(Buffer bytes, Handler<Buffer> handler) {
        if (discarding) {
            return;
        }
        held += bytes.length();
        long heldByOthers = HELD_BY_ALL.addAndGet(bytes.length()) - held;
        if (held > SMALL_BYTES && heldByOthers > SHARED_BYTES) {
            onRefusal.run();
        } else {
            handler.handle(bytes);
        }
    }

    /** Says that this many bytes, or all that were counted if those are fewer, are no longer in memory. */
    void release(long bytes) {
        long released = Math.min(bytes, held);
        held -= released;
        HELD_BY_ALL.addAndGet(-released);
    }

    /** Releases everything, and throws away whatever else arrives. */
    void discardRest() {
        discarding = true;
        release(held);
    }
}
