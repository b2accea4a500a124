package org.maxbalance.server.job.watching;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.Frames;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.store.EventCursor;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;

/**
 * One client's view of a job: its state, then its iterations and every change, until it has ended. The caller sends the
 * {@linkplain #job() ended job} itself, after whatever else it has to send. Use a watch on the context that opened it.
 */
public final class Watch implements Frames, AutoCloseable {
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(15);

    private final Context context;
    private final Watchers.WatchedJob watched;
    private final @Nullable EventCursor cursor;
    private final FrameFormat format;
    private final long heartbeatNanos;

    // These fields say how far the job has been read. One reader thread at a time uses them.
    private Job shown = Job.getDefaultInstance();
    private long shownAtNanos = System.nanoTime();
    private boolean finished;
    private long pauseMillis;

    // These fields say whether the watch is waiting. Only the Vert.x context uses them.
    private @Nullable Promise<Optional<byte[]>> pendingFrame;
    private long timer;
    private boolean woken;
    private boolean closed;

    Watch(Context context, Watchers.WatchedJob watched, @Nullable EventCursor cursor, FrameFormat format) {
        this.context = context;
        this.watched = watched;
        this.cursor = cursor;
        this.format = format;
        // Heartbeats come often enough that a connection whose job is queued or silent never counts as idle.
        this.heartbeatNanos =
                Math.min(LONGEST_SILENCE.toNanos(), watched.limits().idle().toNanos() / 3);
    }

    /** Leaves out the first frame, for a client that has been sent this state of the job already. */
    public void skipOpening(Job sent) {
        shown = sent;
    }

    /** Once the frames are over: the job in its final state. */
    public Job job() {
        return shown;
    }

    @Override
    public Future<Optional<byte[]>> next() {
        Promise<Optional<byte[]>> next = Promise.promise();
        if (pauseMillis > 0 && !woken && !closed) {
            sleep(next, pauseMillis);
        } else {
            read(next);
        }
        return next.future();
    }

    private void read(Promise<Optional<byte[]>> next) {
        if (closed) {
            next.fail(new JobException(ErrorCode.ERROR_CODE_CANCELLED, "the watch was closed"));
            return;
        }
        woken = false;
        watched.readers().executeBlocking(this::poll, false).onComplete(frame -> deliver(frame, next), next::fail);
    }

    private void deliver(Optional<byte[]> frame, Promise<Optional<byte[]>> next) {
        if (frame.isPresent() || finished) {
            next.complete(frame);
        } else if (woken || closed) {
            read(next);
        } else {
            sleep(next, Watchers.POLL_MILLIS);
        }
    }

    private void sleep(Promise<Optional<byte[]>> next, long millis) {
        pendingFrame = next;
        timer = context.owner().setTimer(millis, unused -> resumeReading());
    }

    /** Reads the state before the log: if the job had ended by then, the log is whole. */
    private Optional<byte[]> poll() throws IOException {
        pauseMillis = 0;
        StoredJob stored = watched.job();
        Job job = stored.job();
        boolean opening = shown.getId().isEmpty();
        boolean due = !job.equals(shown) || System.nanoTime() - shownAtNanos > heartbeatNanos;
        if (opening || (due && !stored.hasEnded())) {
            shown = job;
            shownAtNanos = System.nanoTime();
            return Optional.of(format.of(job));
        }
        for (EventCursor.Batch batch; cursor != null && (batch = cursor.next(stored)) != null; ) {
            byte[] frame = watched.cache().frame(batch, format);
            if (frame.length > 0) {
                pauseMillis = stored.hasEnded() ? 0 : watched.rate().pauseAfter(frame.length);
                return Optional.of(frame);
            }
        }
        shown = job;
        finished = stored.hasEnded();
        return Optional.empty();
    }

    /** Makes a waiting watch read the job again at once. Any thread may call this. */
    void wake() {
        context.runOnContext(unused -> resumeReading());
    }

    private void resumeReading() {
        woken = true;
        Promise<Optional<byte[]>> next = pendingFrame;
        if (next != null) {
            pendingFrame = null;
            context.owner().cancelTimer(timer);
            read(next);
        }
    }

    /** Frees the watcher's place. A pending {@link #next()} fails. */
    @Override
    public void close() {
        closed = true;
        watched.leave(this);
        resumeReading();
    }
}
