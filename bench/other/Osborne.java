import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Plain Osborne sweeps, as the yardstick for P-norm balancing. They rescale the entries' P-th powers in place, so that
 * a visit costs one square root and no exponential.
 *
 * <p>Arguments: a general Matrix Market file without a diagonal, P, and the most seconds to take.
 */
final class Osborne {
    private static final double GOAL = 1e-8;

    private final int size;
    private final double[] powers;
    private final int[][] byRow;
    private final int[][] byColumn;

    private Osborne(List<String[]> lines, double norm) {
        size = Integer.parseInt(lines.get(0)[0]);
        List<String[]> entries = lines.subList(1, lines.size());
        powers = entries.stream()
                .mapToDouble(entry -> Math.pow(Math.abs(Double.parseDouble(entry[2])), norm))
                .toArray();
        byRow = group(entries, 0);
        byColumn = group(entries, 1);
    }

    public static void main(String[] arguments) throws IOException {
        List<String[]> lines = Files.readAllLines(Path.of(arguments[0])).stream()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.split(" "))
                .toList();
        Osborne osborne = new Osborne(lines, Double.parseDouble(arguments[1]));
        double limit = Double.parseDouble(arguments[2]);
        long start = System.nanoTime();
        int sweeps = 0;
        double seconds;
        double residual;
        do {
            residual = osborne.sweep();
            sweeps++;
            seconds = (System.nanoTime() - start) / 1e9;
        } while (residual > GOAL && seconds < limit);
        String outcome = residual > GOAL ? "stopped after " : "";
        System.out.printf(Locale.ROOT, "%s%.0f s, %,d sweeps, residual %.0e%n", outcome, seconds, sweeps, residual);
    }

    private int[][] group(List<String[]> entries, int field) {
        IntStream.Builder[] groups =
                IntStream.range(0, size).mapToObj(vertex -> IntStream.builder()).toArray(IntStream.Builder[]::new);
        for (int entry = 0; entry < entries.size(); entry++) {
            groups[Integer.parseInt(entries.get(entry)[field]) - 1].add(entry);
        }
        return IntStream.range(0, size)
                .mapToObj(vertex -> groups[vertex].build().toArray())
                .toArray(int[][]::new);
    }

    /** Returns the largest relative gap that it met. */
    private double sweep() {
        double residual = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            double row = sum(byRow[vertex]);
            double column = sum(byColumn[vertex]);
            residual = Math.max(residual, Math.abs(row - column) / Math.max(row, column));
            double factor = Math.sqrt(column / row);
            scale(byRow[vertex], factor);
            scale(byColumn[vertex], 1 / factor);
        }
        return residual;
    }

    private double sum(int[] entries) {
        double sum = 0;
        for (int entry : entries) {
            sum += powers[entry];
        }
        return sum;
    }

    private void scale(int[] entries, double factor) {
        for (int entry : entries) {
            powers[entry] *= factor;
        }
    }
}
