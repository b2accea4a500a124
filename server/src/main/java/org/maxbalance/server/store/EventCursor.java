package org.maxbalance.server.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.WatchJobResponse;

/**
 * One reader's place in a job's events. It yields each iteration once and in order, whichever attempt's log it is
 * shown, because all attempts give the same iterations. A torn last record counts as not yet written.
 */
public final class EventCursor {
    private long position;
    private @Nullable Path log;
    private long offset;

    /** The mark of the record that ends at {@link #offset}. */
    private long markAtOffset;

    /** Makes a cursor that starts after the iteration of this number. */
    public EventCursor(int afterSequence) {
        position = EventLog.position(afterSequence);
    }

    /** Names a stretch of a log: equal spans have equal content. */
    public record Span(Path log, long fromPosition, long toPosition) {}

    /** A serialized {@link WatchJobResponse}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    public record Batch(Span span, byte[] bytes) {}

    /** The next events of the job, or null if its log has none yet. */
    public @Nullable Batch next(StoredJob job) throws IOException {
        Path current = job.attempt().events();
        if (!current.equals(log)) {
            log = current;
            offset = 0;
            markAtOffset = EventLog.position(0);
        }
        for (Records.Entry entry; (entry = Records.read(current, offset)) != null; ) {
            boolean allNew = markAtOffset == position;
            offset = entry.end();
            markAtOffset = entry.mark();
            if (entry.mark() > position) {
                byte[] bytes = allNew ? entry.payload() : withoutSeen(entry.payload());
                Span span = new Span(current, position, entry.mark());
                position = entry.mark();
                return new Batch(span, bytes);
            }
        }
        if (job.hasSucceeded() && offset != job.outcome().getEventsBytes()) {
            throw new DamagedException(current);
        }
        return null;
    }

    private byte[] withoutSeen(byte[] payload) throws IOException {
        WatchJobResponse whole = WatchJobResponse.parseFrom(payload);
        List<Iteration> unseen = whole.getIterationsList().stream()
                .filter(iteration -> EventLog.position(iteration.getSequence()) > position)
                .toList();
        return whole.toBuilder()
                .clearIterations()
                .addAllIterations(unseen)
                .build()
                .toByteArray();
    }
}
