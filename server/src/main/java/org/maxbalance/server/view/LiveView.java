package org.maxbalance.server.view;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.maxbalance.PartialBalancing;
import org.maxbalance.Problem;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.task.Json;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.LabelsView;
import org.maxbalance.v1.Options;

/**
 * The views of one running job, drawn from its worker's memory. A job that nobody looks at pays nothing for them.
 *
 * <p>One thread draws the tiles, and rests after each for a multiple of the time that it took. All who wait for the same
 * tile share one drawing. So the drawing's share of a core is bounded, however many watch and however often they ask.
 */
public final class LiveView implements AutoCloseable {
    /** Drawing takes a tenth of one core at most, or a fifth of one that no job is using. */
    private static final int REST_PER_WORK = 9;

    private static final int REST_PER_WORK_ON_SPARE_CORE = 4;

    private static final int MOST_WAITING_TILES = 16;

    private final Problem input;
    private final LiveTiles tiles;
    private final LongPredicate reserve;
    private final BooleanSupplier coreIsSpare;
    private final Consumer<LiveView> onClose;

    /** The executor that draws tiles. Its thread starts with the first tile. */
    private final ExecutorService drawer =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "maxbalance-live"));

    private final Map<Region, CompletableFuture<String>> waiting = new HashMap<>();

    LiveView(
            Problem input,
            Options options,
            LongPredicate reserve,
            BooleanSupplier coreIsSpare,
            Consumer<LiveView> onClose) {
        this.input = input;
        this.tiles = new LiveTiles(input, options);
        this.reserve = reserve;
        this.coreIsSpare = coreIsSpare;
        this.onClose = onClose;
    }

    /** From now on the tiles show what is settled. Until then they show the input alone. */
    public void follow(PartialBalancing balancing) {
        tiles.follow(balancing);
    }

    static JobException gone() {
        return new JobException(ErrorCode.ERROR_CODE_UNAVAILABLE, "the job's worker does not answer; try again");
    }

    /** A view as JSON. It never blocks. */
    CompletableFuture<String> draw(String view, Map<String, String> parameters) {
        ViewQuery query = new ViewQuery(input.size(), parameters);
        return switch (view) {
            case "tile" -> tile(query.region());
            case "labels" -> {
                LabelsView.Builder labels = LabelsView.newBuilder();
                query.vertices().forEach(vertex -> labels.addLabels(ViewData.label(input, vertex)));
                yield CompletableFuture.completedFuture(Json.print(labels));
            }
            case "potential", "gain" ->
                throw new JobException(
                        ErrorCode.ERROR_CODE_FAILED_PRECONDITION, "only a job that succeeded has the view " + view);
            default -> throw ViewQuery.noSuchView();
        };
    }

    private synchronized CompletableFuture<String> tile(Region region) {
        if (drawer.isShutdown()) {
            throw gone();
        }
        CompletableFuture<String> shared = waiting.get(region);
        if (shared != null) {
            return shared;
        }
        if (waiting.size() >= MOST_WAITING_TILES) {
            throw Views.tooMany();
        }
        if (!reserve.test(tiles.memoryNeeded())) {
            throw new JobException(
                    ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED,
                    "running jobs hold the memory that it takes to draw this one; try again later");
        }
        CompletableFuture<String> tile = new CompletableFuture<>();
        waiting.put(region, tile);
        drawer.execute(() -> drawAndRest(region, tile));
        return tile;
    }

    private void drawAndRest(Region region, CompletableFuture<String> tile) {
        long start = workNanos();
        try {
            String json = Json.print(tiles.draw(region));
            forget(region);
            tile.complete(json);
        } catch (RuntimeException | OutOfMemoryError failure) {
            forget(region);
            tile.completeExceptionally(failure);
        }
        int rest = coreIsSpare.getAsBoolean() ? REST_PER_WORK_ON_SPARE_CORE : REST_PER_WORK;
        try {
            TimeUnit.NANOSECONDS.sleep(rest * (workNanos() - start));
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** The thread's processor time, which a busy machine does not lengthen, or else the clock's. */
    private static long workNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : System.nanoTime();
    }

    private synchronized void forget(Region region) {
        waiting.remove(region);
    }

    /** Stops the drawing, and reserves no more memory. Those who wait are told so. */
    @Override
    public synchronized void close() {
        onClose.accept(this);
        waiting.values().forEach(tile -> tile.completeExceptionally(gone()));
        drawer.shutdownNow();
    }
}
