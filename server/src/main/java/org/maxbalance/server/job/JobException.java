package org.maxbalance.server.job;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.SolverException;
import org.maxbalance.io.AmbiguousInputException;
import org.maxbalance.server.store.DamagedException;
import org.maxbalance.v1.Error;
import org.maxbalance.v1.ErrorCode;

/** A failure as clients are told of it, on any protocol. */
public final class JobException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_TEXT_LENGTH = 1000;
    private static final int MAX_CANDIDATES = 100;

    /** Java has no exception of its own for ENOSPC, EDQUOT or EFBIG. */
    private static final Pattern DISK_FULL = Pattern.compile("No space left|not enough space|[Qq]uota|File too large");

    private final Error error;
    private final @Nullable Refusal refusal;

    /** A failure with a message for people. */
    public JobException(ErrorCode code, String message) {
        this(error(code, message).build(), null);
    }

    /** The failure that ended a job. */
    public JobException(Error error) {
        this(error, null);
    }

    JobException(Error error, @Nullable Refusal refusal) {
        super(error.getMessage(), null, false, false);
        this.error = error;
        this.refusal = refusal;
    }

    /** The client's request is wrong. */
    public static JobException invalid(String message) {
        return new JobException(ErrorCode.ERROR_CODE_INVALID_ARGUMENT, message);
    }

    /** The server is on its way down. */
    public static JobException stopping() {
        return new JobException(ErrorCode.ERROR_CODE_UNAVAILABLE, "the server is stopping; try again");
    }

    /** Classifies any failure. One that is the server's own fault is logged, and its details stay in the log. */
    public static JobException of(Throwable failure) {
        if (failure instanceof JobException known) {
            return known;
        } else if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return of(wrapper.getCause());
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof AmbiguousInputException ambiguous) {
            Error.Builder error = error(ErrorCode.ERROR_CODE_INVALID_ARGUMENT, message);
            ambiguous.candidates().stream().limit(MAX_CANDIDATES).forEach(text -> error.addCandidates(clip(text)));
            return new JobException(error.setOption(ambiguous.option()).build());
        } else if (failure instanceof BadInputException) {
            return invalid(message);
        } else if (failure instanceof InvalidProtocolBufferException) {
            return invalid("the message is not of this method's type: " + message);
        } else if (failure instanceof TimeoutException) {
            return new JobException(
                    ErrorCode.ERROR_CODE_DEADLINE_EXCEEDED, "the client read nothing for too long (--idle-seconds)");
        } else if (failure instanceof SolverException) {
            return new JobException(ErrorCode.ERROR_CODE_ABORTED, message);
        } else if (failure instanceof DamagedException) {
            return new JobException(ErrorCode.ERROR_CODE_DATA_LOSS, message);
        } else if (failure instanceof OutOfMemoryError) {
            return Refusal.MEMORY.because("the server ran out of memory; give it more with JAVA_OPTS=-Xmx…");
        } else if (failure instanceof IOException cause && isDiskFull(cause)) {
            return Refusal.DISK.because("the server's disk is full; delete old jobs or free space, then try again");
        }
        Log.fault(failure);
        return new JobException(ErrorCode.ERROR_CODE_INTERNAL, "the server failed; its log has the cause");
    }

    /** Whether a write failed for want of room. */
    public static boolean isDiskFull(IOException failure) {
        return DISK_FULL.matcher(String.valueOf(failure.getMessage())).find();
    }

    static Error.Builder error(ErrorCode code, String message) {
        return Error.newBuilder().setCode(code).setMessage(clip(message));
    }

    private static String clip(String text) {
        return text.length() <= MAX_TEXT_LENGTH ? text : text.substring(0, MAX_TEXT_LENGTH) + "…";
    }

    /** What the client is told. */
    public Error error() {
        return error;
    }

    /** The limit or guard that was met, if one was. */
    public Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }
}
