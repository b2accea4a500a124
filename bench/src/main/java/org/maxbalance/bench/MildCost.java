package org.maxbalance.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.maxbalance.Balancing;
import org.maxbalance.Iteration;
import org.maxbalance.Listener;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Problem;

/**
 * Prints what mild scaling and the decision on advice add to balancing a matrix. It takes the number of rows and the
 * families, both optional, and {@code hungarian} before them for Hungarian scaling.
 *
 * <p>Each run has a Java of its own. All runs on a matrix make the same sweep, whose time varies by more than is to be
 * measured. So only the median time after the last iteration is compared, and the quickest sweep counts for all.
 */
public final class MildCost {
    private static final List<String> FAMILIES = List.of("random", "skewed", "grid", "drift", "path", "dense");
    private static final int RUNS = 3;

    private enum Variant {
        /** An epsilon turns the advice off, and this one moves nothing. */
        WITHOUT_ADVICE,
        DEFAULT,
        MILD
    }

    private record Run(Variant variant, double sweep, double rest, double digits, boolean advised) {}

    private MildCost() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> words = List.of(arguments);
        boolean hungarian = words.indexOf("hungarian") == 0;
        words = words.subList(hungarian ? 1 : 0, words.size());
        String rows = words.isEmpty() ? "1000000" : words.get(0);
        System.out.println(
                "| Family | Spread, default and mild | Advised | Balancing | Advice adds | `--mild` takes |");
        System.out.println("| --- | ---: | --- | ---: | ---: | ---: |");
        for (String family : words.size() > 1 ? words.subList(1, words.size()) : FAMILIES) {
            // The variants take turns, so that a change of load meets all alike.
            List<Run> runs = new ArrayList<>();
            for (int round = 0; round < RUNS; round++) {
                for (Variant variant : Variant.values()) {
                    runs.add(measure(variant, family, rows, hungarian));
                }
            }
            Run plain = median(runs, Variant.WITHOUT_ADVICE);
            Run advised = median(runs, Variant.DEFAULT);
            Run mild = median(runs, Variant.MILD);
            double sweep = runs.stream().mapToDouble(Run::sweep).min().orElseThrow();
            double base = sweep + plain.rest();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f, %.0f | %s | %.1f s | %.0f%% | %.2f times |%n",
                    family,
                    advised.digits(),
                    mild.digits(),
                    advised.advised() ? "yes" : "no",
                    base,
                    100 * (advised.rest() - plain.rest()) / base,
                    (sweep + mild.rest()) / base);
        }
    }

    private static Run median(List<Run> runs, Variant variant) {
        return runs.stream()
                .filter(run -> run.variant() == variant)
                .sorted(Comparator.comparingDouble(Run::rest))
                .toList()
                .get(RUNS / 2);
    }

    private static Run measure(Variant variant, String family, String rows, boolean hungarian)
            throws IOException, InterruptedException {
        Process java = Peers.newJava(Child.class, variant.name(), family, rows, Boolean.toString(hungarian))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] figures = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", -1);
        if (java.waitFor() != 0) {
            throw new IOException("the run on " + family + " failed");
        }
        return new Run(
                variant,
                Double.parseDouble(figures[0]),
                Double.parseDouble(figures[1]),
                Double.parseDouble(figures[2]),
                Boolean.parseBoolean(figures[3]));
    }

    /** One run, which prints the figures of a {@link Run}. */
    public static final class Child implements Listener {
        private long lastIteration;

        @Override
        public void onIteration(Iteration iteration) {
            lastIteration = System.nanoTime();
        }

        public static void main(String[] arguments) {
            Variant variant = Variant.valueOf(arguments[0]);
            boolean hungarian = Boolean.parseBoolean(arguments[3]);
            Family family = Family.valueOf(arguments[1].toUpperCase(Locale.ROOT));
            Problem matrix = asMatrix(family.generate(Integer.parseInt(arguments[2]), 1), hungarian);
            Options options = Options.defaults().withHungarian(hungarian).withMild(variant == Variant.MILD);
            Child clock = new Child();
            long start = System.nanoTime();
            Balancing answer = MaxBalance.balance(
                    matrix, variant == Variant.WITHOUT_ADVICE ? options.withEpsilon(Double.MAX_VALUE) : options, clock);
            long end = System.nanoTime();
            System.out.print((clock.lastIteration - start) / 1e9 + " " + (end - clock.lastIteration) / 1e9 + " "
                    + answer.spread() / Math.log(10) + " " + !answer.advice().isEmpty());
        }

        /** A graph's weights become logarithms of entries. For Hungarian scaling it gets a diagonal of fours. */
        private static Problem asMatrix(Problem graph, boolean withDiagonal) {
            if (graph.kind() == Problem.Kind.MATRIX) {
                return graph;
            }
            Problem.Builder matrix = Problem.builder(Problem.Kind.MATRIX, graph.size());
            for (int arc = 0; arc < graph.entryCount(); arc++) {
                matrix.add(graph.row(arc), graph.column(arc), StrictMath.exp(graph.value(arc)));
            }
            for (int row = 0; withDiagonal && row < graph.size(); row++) {
                matrix.add(row, row, 4);
            }
            return matrix.build();
        }
    }
}
