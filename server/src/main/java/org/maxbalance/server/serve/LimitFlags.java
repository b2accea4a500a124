package org.maxbalance.server.serve;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.job.Limits;
import picocli.CommandLine.Option;

/** The flags of {@code serve} that say how much it takes on. */
public final class LimitFlags {
    private static final long HEAP_FOR_SERVING = 48L << 20;
    private static final int MOST_WORKERS = 1024;
    private static final int MOST_MESSAGE_BYTES = 1 << 30;
    static final int MOST_IDLE_SECONDS = 1_000_000;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description =
                    "Jobs to run at once, beside one small job; 0 only serves. Default: the cores, and at least 2.")
    int workers = Math.max(2, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--memory-bytes",
            paramLabel = "N",
            description = "Heap that jobs may reserve together. Default: 85%% of the heap, less 48 MiB.")
    long memoryBytes = defaultMemory(Runtime.getRuntime().maxMemory());

    @Option(names = "--max-upload-bytes", paramLabel = "N", description = "Largest input. Default: 64 GiB.")
    long maxUploadBytes = 64L << 30;

    @Option(
            names = "--max-message-bytes",
            paramLabel = "N",
            description = "Largest gRPC message. Default: 64 MiB, or a quarter of a smaller heap.")
    int maxMessageBytes = (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 4);

    @Option(names = "--max-vertices", paramLabel = "N", description = "Most vertices. Default: ${DEFAULT-VALUE}.")
    long maxVertices = 100_000_000;

    @Option(names = "--max-arcs", paramLabel = "N", description = "Most arcs or entries. Default: ${DEFAULT-VALUE}.")
    long maxArcs = 1_000_000_000;

    @Option(names = "--max-queued", paramLabel = "N", description = "Most waiting jobs. Default: ${DEFAULT-VALUE}.")
    int maxQueued = 10_000;

    @Option(names = "--max-uploads", paramLabel = "N", description = "Most uploads at once. Default: ${DEFAULT-VALUE}.")
    int maxUploads = 256;

    @Option(names = "--max-watchers", paramLabel = "N", description = "Most watchers. Default: ${DEFAULT-VALUE}.")
    int maxWatchers = 1000;

    @Option(
            names = "--max-crashes",
            paramLabel = "N",
            description = "Fail a job when the server has died under it this often. Default: ${DEFAULT-VALUE}.")
    int maxCrashes = 3;

    @Option(
            names = "--idle-seconds",
            paramLabel = "N",
            description = "Drop a client that sends or reads nothing for this long. Default: ${DEFAULT-VALUE}.")
    int idleSeconds = 600;

    @Option(
            names = "--max-job-seconds",
            paramLabel = "N",
            description = "Fail a job that runs longer. Default: no limit.")
    @Nullable
    Integer maxJobSeconds;

    @Option(
            names = "--max-data-bytes",
            paramLabel = "N",
            description = "Keep the data folder to this size, by removing derived files and then the oldest ended jobs."
                    + " Default: no limit.")
    @Nullable
    Long maxDataBytes;

    @Option(
            names = "--retention-seconds",
            paramLabel = "N",
            description = "Delete jobs this long after they end. Default: keep them.")
    @Nullable
    Integer retentionSeconds;

    private static long defaultMemory(long heap) {
        return Math.max(heap / 4, heap / 100 * 85 - HEAP_FOR_SERVING);
    }

    Limits limits() {
        return new Limits(
                (int) within("--workers", workers, 0, MOST_WORKERS),
                positive("--memory-bytes", memoryBytes),
                positive("--max-upload-bytes", maxUploadBytes),
                (int) within("--max-message-bytes", maxMessageBytes, 1, MOST_MESSAGE_BYTES),
                positive("--max-vertices", maxVertices),
                positive("--max-arcs", maxArcs),
                (int) positive("--max-queued", maxQueued),
                (int) positive("--max-uploads", maxUploads),
                (int) positive("--max-watchers", maxWatchers),
                (int) positive("--max-crashes", maxCrashes),
                Duration.ofSeconds(within("--idle-seconds", idleSeconds, 1, MOST_IDLE_SECONDS)),
                duration("--max-job-seconds", maxJobSeconds),
                maxDataBytes == null
                        ? OptionalLong.empty()
                        : OptionalLong.of(positive("--max-data-bytes", maxDataBytes)),
                duration("--retention-seconds", retentionSeconds));
    }

    private static Optional<Duration> duration(String flag, @Nullable Integer seconds) {
        return Optional.ofNullable(seconds).map(given -> Duration.ofSeconds(positive(flag, given)));
    }

    /** The limits as the flags that would set them, with "none" for those that are off. */
    static String describe(Limits limits) {
        return "--workers=" + limits.workers()
                + " --memory-bytes=" + limits.memoryBytes()
                + " --max-upload-bytes=" + limits.maxUploadBytes()
                + " --max-message-bytes=" + limits.maxMessageBytes()
                + " --max-vertices=" + limits.maxVertices()
                + " --max-arcs=" + limits.maxArcs()
                + " --max-queued=" + limits.maxQueued()
                + " --max-uploads=" + limits.maxUploads()
                + " --max-watchers=" + limits.maxWatchers()
                + " --max-crashes=" + limits.maxCrashes()
                + " --idle-seconds=" + limits.idle().toSeconds()
                + " --max-job-seconds=" + seconds(limits.maxJobTime())
                + " --max-data-bytes="
                + (limits.maxDataBytes().isEmpty()
                        ? "none"
                        : limits.maxDataBytes().getAsLong())
                + " --retention-seconds=" + seconds(limits.retention());
    }

    private static String seconds(Optional<Duration> limit) {
        return limit.map(time -> Long.toString(time.toSeconds())).orElse("none");
    }

    private static long positive(String flag, long value) {
        if (value < 1) {
            throw new BadInputException(flag + " is " + value + "; give a number from 1 up");
        }
        return value;
    }

    static long within(String flag, long value, long least, long most) {
        if (value < least || value > most) {
            throw new BadInputException(flag + " is " + value + "; give a number from " + least + " to " + most);
        }
        return value;
    }
}
