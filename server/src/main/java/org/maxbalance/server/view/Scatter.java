package org.maxbalance.server.view;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.VertexPoints;
import org.maxbalance.v1.VertexScatter;

/**
 * Plots each vertex's outgoing weight against its incoming weight, in the measure that the job balanced, so that a
 * balanced vertex lies on the diagonal.
 */
final class Scatter {
    static final int LINES = 161;

    private final ViewData viewData;
    private final Options options;
    private final int[] components;

    private Scatter(ViewData viewData, Options options, int[] components) {
        this.viewData = viewData;
        this.options = options;
        this.components = components;
    }

    /** Empty if no vertex lies on a cycle, or if there are hard arcs, which have no ratio to compare. */
    static Optional<VertexScatter> of(ViewData viewData, Options options, int[] components) {
        Problem input = viewData.input();
        if (options.getRatio() && IntStream.range(0, input.entryCount()).anyMatch(arc -> input.transitTime(arc) == 0)) {
            return Optional.empty();
        }
        return new Scatter(viewData, options, components).draw();
    }

    private Optional<VertexScatter> draw() {
        Problem input = viewData.input();
        double[] outBefore = vertexWeights(input, true);
        double[] inBefore = vertexWeights(input, false);
        double[] outAfter = vertexWeights(viewData.result(), true);
        double[] inAfter = vertexWeights(viewData.result(), false);
        Set<String> fixed = Set.copyOf(options.getFixList());
        BitSet shown = new BitSet();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int vertex = 0; vertex < input.size(); vertex++) {
            double low = Math.min(
                    Math.min(outBefore[vertex], inBefore[vertex]), Math.min(outAfter[vertex], inAfter[vertex]));
            double high = Math.max(
                    Math.max(outBefore[vertex], inBefore[vertex]), Math.max(outAfter[vertex], inAfter[vertex]));
            if (Double.isFinite(low)
                    && Double.isFinite(high)
                    && (fixed.isEmpty() || !fixed.contains(input.label(vertex)))) {
                shown.set(vertex);
                range.accept(low);
                range.accept(high);
            }
        }
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(VertexScatter.newBuilder()
                .setLow(range.getMin())
                .setHigh(range.getMax())
                .setLines(LINES)
                .setBefore(points(outBefore, inBefore, shown, range))
                .setAfter(points(outAfter, inAfter, shown, range))
                .build());
    }

    /** Each vertex's outgoing or incoming weight. It is not finite for a vertex that has no such arc. */
    private double[] vertexWeights(Problem problem, boolean out) {
        double[] extremes = new double[problem.size()];
        Arrays.fill(extremes, viewData.minimising() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            if (counts(problem, entry)) {
                int vertex = end(entry, out);
                double size = ViewData.size(problem, entry);
                if (options.getRatio()) {
                    size /= viewData.input().transitTime(entry);
                }
                extremes[vertex] =
                        viewData.minimising() ? Math.min(extremes[vertex], size) : Math.max(extremes[vertex], size);
            }
        }
        Arrays.setAll(extremes, vertex -> ViewData.weight(problem, extremes[vertex]));
        if (options.hasNorm() && Double.isFinite(options.getNorm())) {
            raiseToNorms(extremes, problem, out);
        }
        return extremes;
    }

    /** Each power is taken relative to the vertex's largest, so that none overflows. */
    private void raiseToNorms(double[] heaviest, Problem problem, boolean out) {
        double norm = options.getNorm();
        double[] sums = new double[heaviest.length];
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            if (counts(problem, entry)) {
                int vertex = end(entry, out);
                double weight = ViewData.weight(problem, ViewData.size(problem, entry));
                sums[vertex] += StrictMath.exp(norm * (weight - heaviest[vertex]));
            }
        }
        Arrays.setAll(heaviest, vertex -> heaviest[vertex] + StrictMath.log(sums[vertex]) / norm);
    }

    private boolean counts(Problem problem, int entry) {
        int row = viewData.result().row(entry);
        int column = viewData.result().column(entry);
        return row != column && components[row] == components[column] && ViewData.shows(problem, entry);
    }

    /** An arc's tail or head. In a signed table a negative cell is a payment the other way. */
    private int end(int entry, boolean tail) {
        boolean reversed = options.getSigned() && viewData.input().value(entry) < 0;
        return tail != reversed
                ? viewData.result().row(entry)
                : viewData.result().column(entry);
    }

    private VertexPoints points(double[] out, double[] in, BitSet shown, DoubleSummaryStatistics range) {
        BitSet points = new BitSet();
        int worst = shown.nextSetBit(0);
        for (int vertex = worst; vertex >= 0; vertex = shown.nextSetBit(vertex + 1)) {
            points.set(LINES * line(out[vertex], range) + line(in[vertex], range));
            worst = Math.abs(out[vertex] - in[vertex]) > Math.abs(out[worst] - in[worst]) ? vertex : worst;
        }
        VertexPoints.Builder side = VertexPoints.newBuilder()
                .setWorstLabel(ViewData.label(viewData.input(), worst))
                .setWorstOut(out[worst])
                .setWorstIn(in[worst]);
        points.stream().forEach(side::addPoints);
        return side.build();
    }

    private static int line(double weight, DoubleSummaryStatistics range) {
        return (int) Math.round((LINES - 1) * Histograms.share(weight, range.getMin(), range.getMax()));
    }
}
