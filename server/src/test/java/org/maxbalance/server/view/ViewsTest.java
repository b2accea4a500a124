package org.maxbalance.server.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxbalance.Balancing;
import org.maxbalance.MaxBalance;
import org.maxbalance.Problem;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.results.OpenFile;
import org.maxbalance.v1.AccountChange;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.GainView;
import org.maxbalance.v1.LabelsView;
import org.maxbalance.v1.PotentialView;
import org.maxbalance.v1.Summary;
import org.maxbalance.v1.Task;
import org.maxbalance.v1.TileView;
import org.maxbalance.v1.WeightRange;

class ViewsTest {
    private static final int[] NONE = {};
    private static final GainView GAIN = GainView.newBuilder()
            .addAccounts(AccountChange.newBuilder().setLabel("farms"))
            .build();

    @TempDir
    Path folder;

    private Summary summary;

    @ParameterizedTest
    @CsvSource({
        "MATRIX, false, input, 0, 0, 12",
        "MATRIX, false, contraction, 700, 90, 3",
        "MATRIX, true, input, 2900, 2800, 1",
        "GRAPH, false, contraction, 0, 0, 3000",
        "GRAPH, true, input, 5, 1000, 7"
    })
    void eachCellHoldsItsExtremeEntry(Problem.Kind kind, boolean min, String order, int row, int column, int step)
            throws IOException {
        ViewData viewData = store(balanced(randomProblem(kind), min), Task.TASK_BALANCE);
        int[] positions = IntStream.range(0, 3000).toArray();
        if (order.equals("contraction")) {
            IntStream.range(0, 3000).forEach(position -> positions[viewData.permutation()[position]] = position);
        }
        Comparator<Double> bySize = Comparator.comparing(value -> viewData.isMatrix() ? Math.abs(value) : value);
        BinaryOperator<Double> extreme = min ? BinaryOperator.minBy(bySize) : BinaryOperator.maxBy(bySize);
        Map<Integer, Double> before = new TreeMap<>();
        Map<Integer, Double> after = new TreeMap<>();
        Problem input = viewData.input();
        for (int entry = 0; entry < input.entryCount(); entry++) {
            int down = Math.floorDiv(positions[input.row(entry)] - row, step);
            int across = Math.floorDiv(positions[input.column(entry)] - column, step);
            if (Math.min(down, across) >= 0 && Math.max(down, across) < 256 && !input.isRepeat(entry)) {
                before.merge(256 * down + across, input.value(entry), extreme);
                after.merge(256 * down + across, viewData.result().value(entry), extreme);
            }
        }

        TileView tile = (TileView) view("tile", "order", order, "row", row, "column", column, "step", step);

        assertFalse(before.isEmpty());
        assertEquals(List.copyOf(before.keySet()), tile.getCellsList());
        assertEquals(List.copyOf(before.values()), tile.getBeforeList());
        assertEquals(List.copyOf(after.values()), tile.getAfterList());
        assertEquals(step == 1 ? 100 : 0, tile.getRowLabelsCount());
        assertEquals(step == 1 ? 200 : 0, tile.getColumnLabelsCount());
    }

    @Test
    void binsHoldTheEndsOfThePotential() throws IOException {
        ViewData viewData = store(balanced(randomProblem(Problem.Kind.GRAPH), false), Task.TASK_BALANCE);
        double[] ordered = Arrays.stream(viewData.permutation())
                .mapToDouble(vertex -> viewData.potential()[vertex])
                .toArray();

        PotentialView bins = (PotentialView) view("potential", "order", "contraction", "first", 10, "step", 7);
        PotentialView exact = (PotentialView) view("potential", "first", 500, "step", 1);

        assertEquals(428, bins.getLowCount());
        for (int bin = 0; bin < 428; bin++) {
            var expected = Arrays.stream(ordered, 10 + 7 * bin, Math.min(3000, 17 + 7 * bin))
                    .summaryStatistics();
            assertEquals(expected.getMin(), bins.getLow(bin));
            assertEquals(expected.getMax(), bins.getHigh(bin));
        }
        assertEquals(Arrays.stream(viewData.potential(), 500, 1500).boxed().toList(), exact.getLowList());
        assertEquals("1500", exact.getLabels(999));
        assertEquals(3, ((PotentialView) view("potential")).getStep());
    }

    @Test
    void matchedRowsKeepTheirNamesAndTheirEntries() throws IOException {
        Problem input = Problem.builder(Problem.Kind.MATRIX, 2)
                .names(List.of("<b>", "𝛌".repeat(300)))
                .add(0, 1, -8)
                .add(1, 0, 3, 4)
                .add(1, 1, 0)
                .build();
        Problem result = Problem.matrix(2, new int[] {1, 0, 0}, new int[] {1, 0, 1}, new double[] {-1, 1, 0});
        store(new ViewData(input, result, new double[2], NONE, new int[] {1, 0}, false), Task.TASK_BALANCE);
        String clipped = "𝛌".repeat(200);

        TileView tile = (TileView) view("tile");

        assertEquals(List.of(0, 257), tile.getCellsList());
        assertEquals(List.of(5.0, 8.0), tile.getBeforeList());
        assertEquals(List.of(1.0, -1.0), tile.getAfterList());
        assertEquals(List.of(clipped, "<b>"), tile.getRowLabelsList());
        assertEquals(List.of("<b>", clipped), tile.getColumnLabelsList());
        assertEquals(List.of(clipped, "<b>"), ((LabelsView) view("labels", "vertices", "1,0")).getLabelsList());
        assertEquals(GAIN, view("gain"));
    }

    @Test
    void aFewTinyEntriesAreLeftBelowTheColoursUnlessTheyAreWhatIsBalanced() {
        Problem.Builder builder = Problem.builder(Problem.Kind.MATRIX, 1000).add(0, 1, 1e-200);
        IntStream.range(0, 1000).forEach(vertex -> builder.add(vertex, vertex, vertex % 2 == 0 ? 2 : -50));
        Problem input = builder.build();

        WeightRange clipped = ColourRange.of(input, input, false);
        WeightRange whole = ColourRange.of(input, input, true);

        assertEquals(Math.log(2), clipped.getLow(), 1e-12);
        assertEquals(Math.log(50), clipped.getHigh(), 1e-12);
        assertTrue(clipped.getClipped());
        assertEquals(Math.log(1e-200), whole.getLow(), 1e-12);
        assertFalse(whole.getClipped());
    }

    @Test
    void verifyingHasATileButNeitherResultNorPotential() throws IOException {
        store(unchanged(Problem.matrix(new double[][] {{0, 2}, {3, 0}}), false), Task.TASK_VERIFY);

        TileView tile = (TileView) view("tile");

        assertEquals(List.of(2.0, 3.0), tile.getBeforeList());
        assertEquals(0, tile.getAfterCount());
        assertEquals(
                ErrorCode.ERROR_CODE_FAILED_PRECONDITION,
                assertThrows(JobException.class, () -> view("potential"))
                        .error()
                        .getCode());
    }

    @Test
    void anEmptyProblemHasEmptyViews() throws IOException {
        store(unchanged(Problem.matrix(new double[0][]), false), Task.TASK_BALANCE);

        assertEquals(0, ((TileView) view("tile")).getCellsCount());
        assertEquals(0, ((PotentialView) view("potential")).getLowCount());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tile | row | 2 | row must be a whole number from 0 to 1",
                "tile | column | -1 | column must be a whole number from 0 to 1",
                "tile | step | 0 | step must be a whole number from 1 to 2",
                "tile | order | random | order must be input or contraction",
                "potential | first | 99999999999 | first must be a whole number from 0 to 1",
                "labels | vertices | 0,2 | each of vertices must be a whole number from 0 to 1",
                "picture | row | 0 | the views are tile, potential, labels and gain"
            })
    void badParametersAreRefusedWithTheirRange(String name, String parameter, String value, String message)
            throws IOException {
        store(unchanged(Problem.matrix(new double[2][2]), false), Task.TASK_BALANCE);

        assertEquals(
                message,
                assertThrows(JobException.class, () -> view(name, parameter, value))
                        .getMessage());
    }

    /** Enough entries for several blocks of the file. */
    private static Problem randomProblem(Problem.Kind kind) {
        Random random = new Random(5);
        Problem.Builder builder = Problem.builder(kind, 3000);
        for (int entry = 0; entry < 20_000; entry++) {
            builder.add(random.nextInt(3000), random.nextInt(3000), random.nextGaussian());
        }
        return builder.build();
    }

    private static ViewData balanced(Problem input, boolean minimising) {
        Balancing answer = MaxBalance.balance(input);
        return new ViewData(input, answer.balanced(), answer.potential(), answer.permutation(), NONE, minimising);
    }

    private static ViewData unchanged(Problem input, boolean minimising) {
        return new ViewData(input, input, new double[0], NONE, NONE, minimising);
    }

    private ViewData store(ViewData viewData, Task task) throws IOException {
        summary = Summary.newBuilder()
                .setVertices(viewData.input().size())
                .setTask(task)
                .build();
        try (OutputStream out = Files.newOutputStream(folder.resolve("view"))) {
            ViewWriter.write(viewData, GAIN, out);
        }
        return viewData;
    }

    private Message view(String name, Object... namesAndValues) throws IOException {
        Map<String, String> parameters = new HashMap<>();
        for (int k = 0; k < namesAndValues.length; k += 2) {
            parameters.put(namesAndValues[k].toString(), namesAndValues[k + 1].toString());
        }
        try (OpenFile file = OpenFile.of(folder.resolve("view"))) {
            return new ViewQuery(summary.getVertices(), parameters)
                    .parse(name, summary)
                    .from(new ViewFile(file));
        }
    }
}
