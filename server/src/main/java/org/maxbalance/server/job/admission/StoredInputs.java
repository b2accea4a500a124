package org.maxbalance.server.job.admission;

import com.google.protobuf.ByteString;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.maxbalance.server.job.InputReader;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.SubmitHeader;
import org.maxbalance.v1.store.Submission;

/**
 * Files that a client need not send again: the inputs of jobs, and a few uploads that were kept under a key. A kept
 * upload is an open file that has been deleted, so it belongs to this process and no crash can leave it behind.
 */
public final class StoredInputs {
    /** No job's id has this shape, so a key can never hide a job. */
    private static final Pattern KEY = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private static final int MOST_KEPT = 16;
    private static final long MOST_KEPT_BYTES = 1L << 30;
    private static final int SHARES_OF_DATA_LIMIT = 10;
    private static final Duration KEPT_FOR = Duration.ofMinutes(15);
    private static final int THREADS = 2;
    private static final int BYTES_PER_COPY = 256 << 10;

    private record Stored(Submission submission, FileChannel channel, long sinceNanos) {}

    private final JobStates states;
    private final WorkerExecutor copiers;
    private final long room;

    /** The kept uploads, oldest first. */
    private final Map<String, Stored> kept = new LinkedHashMap<>();

    public StoredInputs(Vertx vertx, Limits limits, JobStates states) {
        this.copiers = vertx.createSharedWorkerExecutor("maxbalance-copies", THREADS, 1, TimeUnit.DAYS);
        this.states = states;
        this.room = Math.min(MOST_KEPT_BYTES, limits.maxDataBytes().orElse(Long.MAX_VALUE) / SHARES_OF_DATA_LIMIT);
    }

    /** Refuses a text that cannot be the key of a kept upload. */
    public static void checkKey(String key) {
        if (!KEY.matcher(key).matches()) {
            throw JobException.invalid("keep is '" + key + "'; give a random UUID");
        }
    }

    /** Keeps a whole upload for a while, unless it is too large. Older ones make room for it. It blocks. */
    void keep(String key, InputReader input) throws IOException {
        if (input.submission().getInputBytes() > room) {
            return;
        }
        synchronized (this) {
            Stored replaced = kept.remove(key);
            if (replaced != null) {
                replaced.channel().close();
            }
            kept.put(key, new Stored(input.submission(), FileChannel.open(input.file()), System.nanoTime()));
            trim();
        }
    }

    /** Lets go of the oldest kept uploads until the rest are within the limits of age, number and size. It blocks. */
    public synchronized void trim() throws IOException {
        long bytes = kept.values().stream()
                .mapToLong(stored -> stored.submission().getInputBytes())
                .sum();
        for (Iterator<Stored> all = kept.values().iterator(); all.hasNext(); ) {
            Stored oldest = all.next();
            boolean expired = System.nanoTime() - oldest.sinceNanos() > KEPT_FOR.toNanos();
            if (!expired && bytes <= room && kept.size() <= MOST_KEPT) {
                return;
            }
            all.remove();
            bytes -= oldest.submission().getInputBytes();
            oldest.channel().close();
        }
    }

    /**
     * Begins an upload and fills it with a stored file. A header without a name gets that file's.
     *
     * @param source a job's id, or the key of a kept upload
     */
    public Future<Upload> copy(String source, SubmitHeader header, Upload upload) {
        return copiers.executeBlocking(
                () -> {
                    copyNow(source, header, upload);
                    return upload;
                },
                false);
    }

    private void copyNow(String source, SubmitHeader header, Upload upload) throws IOException {
        try {
            if (KEY.matcher(source).matches()) {
                Stored stored = keptUnder(source);
                transfer(stored.submission(), stored.channel(), header, upload);
                return;
            }
            StoredJob job = states.require(source);
            if (job.submission().getArrays()) {
                throw new JobException(
                        ErrorCode.ERROR_CODE_FAILED_PRECONDITION,
                        "the source's input came as arrays, not as a file; send them again");
            }
            try (FileChannel channel = FileChannel.open(job.folder().input())) {
                transfer(job.submission(), channel, header, upload);
            }
        } catch (ClosedChannelException | NoSuchFileException removedMeanwhile) {
            throw gone();
        }
    }

    private synchronized Stored keptUnder(String key) {
        Stored stored = kept.get(key);
        if (stored == null) {
            throw gone();
        }
        return stored;
    }

    /** The copy gets a checksum of its own, so damage to the source must be found here. */
    private static void transfer(Submission source, FileChannel from, SubmitHeader header, Upload upload)
            throws IOException {
        String name = header.getName().isEmpty() ? source.getJob().getName() : header.getName();
        long size = source.getInputBytes();
        upload.begin(header.toBuilder().setName(name).setDeclaredSize(size).build(), true);
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocate(BYTES_PER_COPY);
        long position = 0;
        for (int count; position < size && (count = from.read(buffer.clear(), position)) >= 0; position += count) {
            checksum.update(buffer.array(), 0, count);
            upload.append(ByteString.copyFrom(buffer.array(), 0, count));
        }
        if (position != size || (int) checksum.getValue() != source.getInputChecksum()) {
            throw new JobException(
                    ErrorCode.ERROR_CODE_DATA_LOSS, "the source's input is damaged; upload the file again");
        }
    }

    private static JobException gone() {
        return new JobException(
                ErrorCode.ERROR_CODE_NOT_FOUND, "this server no longer has the source; upload the file again");
    }
}
