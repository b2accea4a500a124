package org.maxbalance.server.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.maxbalance.PartialBalancing;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.server.task.TaskRun;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.TileView;

class LiveViewTest {
    private static final Options PLAIN = Options.getDefaultInstance();

    /** First b and d are joined at 16, and then a and c at 2. */
    private static final Problem MATRIX = Problem.builder(Problem.Kind.MATRIX, 4)
            .names(List.of("a", "b", "c", "d"))
            .add(1, 3, 256)
            .add(3, 1, -1)
            .add(0, 2, 4)
            .add(2, 0, 1)
            .add(0, 1, 0.5)
            .add(1, 0, 0.5)
            .add(2, 2, 0)
            .build();

    @Test
    void aTileShowsTheClustersTogetherAndWhatIsSettledInThem() {
        List<TileView> tiles = tilesByIteration(MATRIX, PLAIN, new Region(Order.CONTRACTION, 0, 0, 1));

        TileView first = tiles.get(0);
        assertEquals(List.of("b", "d", "a", "c"), first.getRowLabelsList());
        assertEquals(first.getRowLabelsList(), first.getColumnLabelsList());
        assertEquals(List.of(1, 2, 256, 512, 515, 770), first.getCellsList());
        assertEquals(List.of(256.0, 0.5, -1.0, 0.5, 4.0, 1.0), first.getBeforeList());
        assertEquals(List.of(16.0, 0.5, -16.0, 0.5, 4.0, 1.0), rounded(first.getAfterList()));
        assertEquals(List.of(100, 0, 100, 0, 0, 0), first.getSettled().getPercentsList());
        assertEquals(6, first.getSettled().getOfEntries());
        assertEquals(
                List.of(2, 4, 6),
                tiles.stream().map(tile -> tile.getSettled().getEntries()).toList());
        assertEquals(3, tiles.get(2).getSettled().getIterations());
        assertEquals(first.getRange(), tiles.get(2).getRange());
    }

    @Test
    void aCellOfSeveralEntriesHasTheExtremeOfThoseThatAreSettled() {
        TileView tile = tilesByIteration(MATRIX, PLAIN, new Region(Order.INPUT, 0, 0, 4))
                .get(0);

        assertEquals(List.of(256.0), tile.getBeforeList());
        assertEquals(16, Math.abs(tile.getAfter(0)), 1e-12);
        assertEquals(List.of(34), tile.getSettled().getPercentsList());
    }

    @Test
    void matchedRowsKeepTheirNames() {
        Problem matrix = Problem.builder(Problem.Kind.MATRIX, 2)
                .names(List.of("a", "b"))
                .add(0, 0, 2)
                .add(0, 1, -8)
                .add(1, 0, 16)
                .add(1, 1, 4)
                .build();
        Options hungarian = Options.newBuilder().setHungarian(true).build();

        TileView tile = tilesByIteration(matrix, hungarian, new Region(Order.INPUT, 0, 0, 1))
                .get(0);

        assertEquals(List.of("b", "a"), tile.getRowLabelsList());
        assertEquals(List.of(16.0, 4.0, 2.0, -8.0), tile.getBeforeList());
        assertEquals(List.of(1.0, 0.25, 0.25, -1.0), rounded(tile.getAfterList()));
        assertEquals(0, tile.getRange().getLow());
    }

    @Test
    void aRunThatSettlesNothingShowsItsInput() {
        TileView tile = new LiveTiles(MATRIX, PLAIN).draw(new Region(Order.CONTRACTION, 0, 0, 1));

        assertEquals(List.of(0.5, 4.0, 0.5, 256.0, 1.0, -1.0), tile.getBeforeList());
        assertEquals(0, tile.getAfterCount());
        assertFalse(tile.hasSettled());
    }

    @Test
    void withoutMemoryThereAreLabelsButNoTile() throws Exception {
        try (LiveView view = new LiveView(MATRIX, PLAIN, bytes -> false, () -> true, closed -> {})) {
            assertRefused(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED, () -> view.draw("tile", Map.of()));
            assertEquals(
                    "{\"labels\":[\"d\"]}",
                    view.draw("labels", Map.of("vertices", "3")).get().replaceAll("\\s", ""));
        }
    }

    @Test
    void thoseWhoWaitShareATileAndAreBoundedAndAreToldOfTheEnd() {
        LiveView view = new LiveView(MATRIX, PLAIN, bytes -> true, () -> true, closed -> {});
        CompletableFuture<String> waiting;
        // The drawing thread cannot hand a tile over while this lock is held.
        synchronized (view) {
            waiting = view.draw("tile", Map.of());
            assertSame(waiting, view.draw("tile", Map.of("row", "0")));
            for (int other = 1; other < 16; other++) {
                var unused = view.draw("tile", Map.of("row", "" + other / 4, "column", "" + other % 4));
            }
            assertRefused(ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED, () -> view.draw("tile", Map.of("step", "2")));
            view.close();
        }

        assertRefused(ErrorCode.ERROR_CODE_UNAVAILABLE, () -> {
            throw assertThrows(ExecutionException.class, waiting::get).getCause();
        });
        assertRefused(ErrorCode.ERROR_CODE_UNAVAILABLE, () -> view.draw("tile", Map.of()));
    }

    private static void assertRefused(ErrorCode code, Executable request) {
        assertEquals(code, assertThrows(JobException.class, request).error().getCode());
    }

    private static List<Double> rounded(List<Double> values) {
        return values.stream().map(value -> Math.rint(value * 1e9) / 1e9).toList();
    }

    private static List<TileView> tilesByIteration(Problem problem, Options options, Region region) {
        LiveTiles live = new LiveTiles(problem, options);
        List<TileView> tiles = new ArrayList<>();
        TaskRun.run(ProblemFile.of(problem), options, new TaskListener() {
            @Override
            public void onStart(PartialBalancing balancing) {
                live.follow(balancing);
            }

            @Override
            public void onIteration(Iteration iteration) {
                tiles.add(live.draw(region));
            }
        });
        return tiles;
    }
}
