package org.maxbalance.server.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.MoreArcs;
import org.maxbalance.v1.WatchJobResponse;

/**
 * Writes an attempt's iterations. Each record is a {@link WatchJobResponse} that watchers are sent as it is, and its
 * mark is the {@link #position} that a watcher has reached with it.
 *
 * <p>Batches depend on timing, but positions do not, so a watcher can go on in the log of another attempt.
 */
public final class EventLog implements Closeable {
    /** As JSON with nine-digit vertices, this many arcs stay well under 1 MiB. */
    private static final int ARCS_PER_RECORD = 32_768;

    private static final int BATCH_BYTES = 64 << 10;
    private static final long WHOLE = 0xFFFF_FFFFL;

    private final DurableFile file;
    private final WatchJobResponse.Builder batch = WatchJobResponse.newBuilder();
    private int batchBytes;
    private int lastSequence;

    /** Starts an empty log. */
    public EventLog(Path path) throws IOException {
        file = new DurableFile(path);
    }

    /** The position of a watcher that has all of this iteration. Pieces of the next one come after it. */
    public static long position(int sequence) {
        return position(sequence, WHOLE);
    }

    private static long position(int sequence, long piece) {
        return ((long) sequence << Integer.SIZE) | piece;
    }

    /** Adds an iteration to the batch, and writes the batch when it is full. */
    public synchronized void append(Iteration iteration) throws IOException {
        int bytes = iteration.getSerializedSize();
        if (batchBytes + bytes > BATCH_BYTES) {
            flush();
        }
        if (iteration.getTailsCount() > ARCS_PER_RECORD) {
            appendInPieces(iteration);
        } else {
            batch.addIterations(iteration);
            batchBytes += bytes;
        }
        lastSequence = iteration.getSequence();
    }

    private void appendInPieces(Iteration iteration) throws IOException {
        flush();
        int arcs = iteration.getTailsCount();
        for (int from = 0; from < arcs; from += ARCS_PER_RECORD) {
            int to = Math.min(arcs, from + ARCS_PER_RECORD);
            var tails = iteration.getTailsList().subList(from, to);
            var heads = iteration.getHeadsList().subList(from, to);
            WatchJobResponse.Builder piece = WatchJobResponse.newBuilder().setArcsFollow(to < arcs);
            if (from == 0) {
                piece.addIterations(iteration.toBuilder()
                        .clearTails()
                        .clearHeads()
                        .addAllTails(tails)
                        .addAllHeads(heads));
            } else {
                piece.setMoreArcs(MoreArcs.newBuilder()
                        .setSequence(iteration.getSequence())
                        .addAllTails(tails)
                        .addAllHeads(heads));
            }
            Records.write(file, position(iteration.getSequence(), to < arcs ? from : WHOLE), piece.build());
        }
    }

    /** Lets watchers on this machine see all that was appended. Returns the log's length. */
    public synchronized long flush() throws IOException {
        if (batchBytes > 0) {
            Records.write(file, position(lastSequence), batch.build());
            batch.clear();
            batchBytes = 0;
        }
        file.flush();
        return file.length();
    }

    /** Makes what was flushed durable, and visible on other machines. Appending need not wait for this. */
    public void sync() throws IOException {
        file.sync();
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }
}
