package org.maxbalance.server.serve;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.job.Limits;
import picocli.CommandLine.Option;

/** The flags of {@code serve} that say how much it takes on. */
public final class LimitFlags {
    private static final long HEAP_FOR_SERVING = 48L << 20;
    private static final int MOST_WORKERS = 1024;
    private static final int MOST_MESSAGE_BYTES = 1 << 30;
    private static final int MOST_IDLE_SECONDS = 1_000_000;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Jobs to run at once; 0 only serves. Default: the cores, and at least 2.")
    int workers = Math.max(2, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--memory-bytes",
            paramLabel = "N",
            description = "Heap that jobs may reserve together. Default: 85%% of the heap, less 48 MiB.")
    long memoryBytes = defaultMemory(Runtime.getRuntime().maxMemory());

    @Option(names = "--max-upload-bytes", paramLabel = "N", description = "Largest input. Default: 64 GiB.")
    long maxUploadBytes = 64L << 30;

    @Option(names = "--max-message-bytes", paramLabel = "N", description = "Largest gRPC message. Default: 64 MiB.")
    int maxMessageBytes = 64 << 20;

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
                Optional.ofNullable(retentionSeconds)
                        .map(seconds -> Duration.ofSeconds(positive("--retention-seconds", seconds))));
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
