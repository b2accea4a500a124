package org.maxbalance.server.job.admission;

import com.google.protobuf.ByteString;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.InputReader;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.server.store.DurableFile;
import org.maxbalance.server.store.JobFolder;
import org.maxbalance.server.store.Records;
import org.maxbalance.server.store.Scratch;
import org.maxbalance.server.store.Scratch.Draft;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Graph;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Matrix;
import org.maxbalance.v1.SubmitHeader;
import org.maxbalance.v1.store.Submission;

/**
 * An input on its way to disk: {@link #begin}, then chunks, then {@link #commit}. Closing it without a commit leaves
 * nothing behind. Every method blocks.
 */
public final class Upload implements Closeable {
    private final Limits limits;
    private final Scratch scratch;
    private final Admission admission;
    private final Runnable onClose;
    private final ArrayChunkCheck arrays;
    private Submission.Builder submission = Submission.newBuilder();
    private OptionalLong declaredSize = OptionalLong.empty();
    private long roomInFolder = Long.MAX_VALUE;
    private @Nullable Draft draft;
    private @Nullable DurableFile file;
    private boolean closed;

    Upload(Limits limits, Scratch scratch, Admission admission, Runnable onClose) {
        this.limits = limits;
        this.scratch = scratch;
        this.admission = admission;
        this.onClose = onClose;
        this.arrays = new ArrayChunkCheck(limits);
    }

    /**
     * Starts the upload.
     *
     * @param sized whether the header declares the size; if not, the protocol must tell a whole input from a broken one
     */
    public synchronized void begin(SubmitHeader header, boolean sized) throws IOException {
        requireOpen();
        if (draft != null) {
            throw JobException.invalid("an upload has one header, as its first message");
        }
        long size = header.getDeclaredSize();
        if (size < 0) {
            throw JobException.invalid("the declared size is " + size + "; it cannot be negative");
        }
        submission = admission.check(header);
        // A retry adds no job, and so needs no room beside the first.
        if (admission.earlier(submission.getRequestKey()).isEmpty()) {
            roomInFolder = admission.roomInFolder();
        }
        checkBytes(size);
        declaredSize = sized ? OptionalLong.of(size) : OptionalLong.empty();
        draft = scratch.draft();
        DurableFile.requireRoom(draft.folder(), size);
        file = new DurableFile(draft.resolve(JobFolder.INPUT));
    }

    /** Replaces the name, request id and options, for a form that gives them after its file. */
    public synchronized void describe(SubmitHeader header) throws IOException {
        submission = admission.check(header);
    }

    /** Notes that the caller will delete the job once it has delivered it, so that a crash cannot make it stay. */
    public synchronized void discardAfterDelivery() {
        submission.setDiscardingNode(admission.node());
    }

    /** Takes the next bytes of a file. */
    public synchronized void append(ByteString content) throws IOException {
        DurableFile out = output();
        if (!arrays.isEmpty()) {
            throw mixed();
        }
        checkBytes(out.length() + content.size());
        content.writeTo(out);
        checkSize(false);
    }

    /** Takes the next entries of a matrix. */
    public synchronized void append(Matrix chunk) throws IOException {
        append(Kind.KIND_MATRIX, chunk);
    }

    /** Takes the next arcs of a graph. */
    public synchronized void append(Graph chunk) throws IOException {
        append(Kind.KIND_GRAPH, ArrayChunkCheck.asMatrix(chunk));
    }

    private void append(Kind kind, Matrix chunk) throws IOException {
        DurableFile out = output();
        if (arrays.isEmpty() && out.length() > 0) {
            throw mixed();
        }
        arrays.add(kind, chunk);
        checkBytes(out.length() + chunk.getSerializedSize());
        checkSize(false);
        Records.write(out, kind.getNumber(), chunk);
    }

    /** Makes the job, if just the declared size has arrived. When this returns, the job survives a power loss. */
    public synchronized Job commit() throws IOException {
        InputReader input = finish();
        submission.setMemoryBytes(arrays.isEmpty() ? input.peekMemoryNeeded() : arrays.memoryNeeded());
        return admission.admit(Objects.requireNonNull(draft), submission);
    }

    /** Ends the input, if just the declared size has arrived. It can be read until the upload is closed. */
    synchronized InputReader finish() throws IOException {
        DurableFile out = output();
        checkSize(true);
        arrays.checkComplete();
        out.sync();
        out.close();
        submission
                .setArrays(!arrays.isEmpty())
                .setEntries(arrays.entries())
                .setInputBytes(out.length())
                .setInputChecksum(out.checksum());
        return new InputReader(
                limits, submission.build(), Objects.requireNonNull(draft).resolve(JobFolder.INPUT));
    }

    private void checkBytes(long bytes) {
        long limit = limits.maxUploadBytes();
        if (bytes > limit) {
            throw Refusal.SIZE.because(
                    "the upload is past the server's limit of " + limit + " bytes (--max-upload-bytes)");
        }
        if (bytes > roomInFolder) {
            throw Refusal.DISK.because("the data folder has room for " + Math.max(0, roomInFolder)
                    + " bytes beside the jobs that have not ended (--max-data-bytes), and the upload is larger");
        }
    }

    private void checkSize(boolean atEnd) {
        long arrived = arrays.isEmpty() ? output().length() : arrays.entries();
        long declared = declaredSize.orElse(arrived);
        if (arrived > declared || (atEnd && arrived < declared)) {
            throw JobException.invalid("the declared size is " + declared + ", but " + arrived
                    + (arrays.isEmpty() ? " bytes" : " entries") + " arrived; no job was made");
        }
    }

    private DurableFile output() {
        requireOpen();
        if (file == null) {
            throw JobException.invalid("an upload must start with its header");
        }
        return file;
    }

    private void requireOpen() {
        if (closed) {
            throw new JobException(ErrorCode.ERROR_CODE_CANCELLED, "the upload was broken off");
        }
    }

    private static JobException mixed() {
        return JobException.invalid("an upload holds a file or arrays, not both");
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        onClose.run();
        try {
            if (file != null) {
                file.close();
            }
        } finally {
            if (draft != null) {
                draft.close();
            }
        }
    }
}
