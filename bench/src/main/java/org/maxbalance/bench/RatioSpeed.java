package org.maxbalance.bench;

import java.io.IOException;
import java.util.Arrays;
import org.maxbalance.bench.Trial.Measure;

/**
 * Times each ratio task beside its plain twin, and the cycle ratio beside Boost's, with transit times from 1 to 30. It
 * takes the number of vertices, which is optional.
 */
public final class RatioSpeed {
    private RatioSpeed() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
        boolean hasBoost = Peers.hasBoost();
        System.out.println(
                "| Family | `balance` | With `--ratio` | Times | `cycle-mean` | `cycle-ratio` | Times | Boost | `cycle-ratio` / Boost |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        double[] logarithms = new double[8];
        for (Family family : SolverSpeed.RACE) {
            double balance = Trial.measure(Measure.BALANCE, family, size, 1);
            double ratios = Trial.measure(Measure.BALANCE_RATIO, family, size, 1);
            double mean = Trial.measure(Measure.CYCLE_MEAN, family, size, 1);
            double ratio = Trial.measure(Measure.CYCLE_RATIO, family, size, 1);
            double boost = hasBoost ? Trial.measure(Measure.BOOST, family, size, 1) : Double.NaN;
            double[] row = {
                balance, ratios, ratios / balance, mean, ratio, ratio / mean, boost, SolverSpeed.ratio(ratio, boost)
            };
            SolverSpeed.printRow(family.label(), row);
            Arrays.setAll(logarithms, column -> logarithms[column] + Math.log(row[column]) / SolverSpeed.RACE.size());
        }
        // A column with a stopped run has no mean.
        SolverSpeed.printRow(
                "geometric mean",
                Arrays.stream(logarithms)
                        .map(sum -> Double.isFinite(sum) ? Math.exp(sum) : Double.NaN)
                        .toArray());
    }
}
