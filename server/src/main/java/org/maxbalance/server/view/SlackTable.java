package org.maxbalance.server.view;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.ArcSlack;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.Slacks;

/** Reads a graph's potential as a schedule: how much room each arc has under it, and had without it. */
final class SlackTable {
    private static final int MOST_TIGHTEST = 8;
    private static final int MOST_CRITICAL = 50;

    /** A slack below this share of the numbers that it is made from is rounding, and counts as 0. */
    private static final double ROUNDING = 1e-11;

    private final Problem graph;
    private final double[] potential;
    private final boolean timed;
    private final boolean minimising;

    /** The weight that an arc may have for each unit of its transit time. */
    private final double level;

    private SlackTable(ViewData viewData, boolean timed, double level) {
        this.graph = viewData.input();
        this.potential = viewData.potential();
        this.timed = timed;
        this.minimising = viewData.minimising();
        this.level = level;
    }

    /** Empty unless the job is one that {@link Slacks} describes. */
    static Optional<Slacks> of(ViewData viewData, Job job, Iteration critical) {
        TaskType task = TaskType.of(job.getSummary().getTask());
        boolean timed = TaskOptions.usesRatios(job.getOptions());
        boolean hasPeriod = timed || !task.gives(Output.RESULT);
        if (viewData.isMatrix() || !task.gives(Output.POTENTIAL) || !(hasPeriod || viewData.minimising())) {
            return Optional.empty();
        }
        return Optional.of(new SlackTable(viewData, timed, hasPeriod ? critical.getMean() : 0).describe(critical));
    }

    private Slacks describe(Iteration critical) {
        int arcs = graph.entryCount();
        Slacks.Builder slacks = Slacks.newBuilder()
                .setNegativeBefore(negative(this::before))
                .setNegativeAfter(negative(this::after))
                .setCriticalGoesOn(critical.getTailsCount() > MOST_CRITICAL);
        Histograms.of(arcs, this::before, this::after, DoubleUnaryOperator.identity(), Histograms.OutlierEnd.HIGH)
                .ifPresent(slacks::setHistogram);
        Gain.least(MOST_TIGHTEST, arcs, this::before).forEach(arc -> slacks.addTightest(describe(arc)));
        Arrays.stream(arcsOf(critical)).forEach(arc -> slacks.addCritical(describe(arc)));
        return slacks.build();
    }

    /** An iteration gives only its arcs' ends. Of parallel arcs, the cycle's is the one closest to its mean. */
    private int[] arcsOf(Iteration cycle) {
        int length = Math.min(MOST_CRITICAL, cycle.getTailsCount());
        Map<Long, Integer> places = new HashMap<>();
        BitSet tails = new BitSet();
        for (int place = 0; place < length; place++) {
            places.put(ends(cycle.getTails(place), cycle.getHeads(place)), place);
            tails.set(cycle.getTails(place));
        }
        int[] arcs = new int[length];
        Arrays.fill(arcs, -1);
        for (int arc = 0; arc < graph.entryCount(); arc++) {
            Integer place = tails.get(graph.row(arc)) ? places.get(ends(graph.row(arc), graph.column(arc))) : null;
            if (place != null && (arcs[place] < 0 || after(arc) < after(arcs[place]))) {
                arcs[place] = arc;
            }
        }
        return arcs;
    }

    private static long ends(int tail, int head) {
        return (long) tail << Integer.SIZE | head;
    }

    private int negative(IntToDoubleFunction slack) {
        return (int) IntStream.range(0, graph.entryCount())
                .filter(arc -> slack.applyAsDouble(arc) < 0)
                .count();
    }

    private ArcSlack describe(int arc) {
        return ArcSlack.newBuilder()
                .setTail(ViewData.label(graph, graph.row(arc)))
                .setHead(ViewData.label(graph, graph.column(arc)))
                .setWeight(graph.value(arc))
                .setTransitTime(transit(arc))
                .setBefore(before(arc))
                .setAfter(after(arc))
                .build();
    }

    private double before(int arc) {
        return slack(arc, 0, 0);
    }

    private double after(int arc) {
        return slack(arc, potential[graph.row(arc)], potential[graph.column(arc)]);
    }

    private double slack(int arc, double atTail, double atHead) {
        double allowed = level * transit(arc);
        double room = allowed - (graph.value(arc) + (atTail - atHead));
        double scale = Math.max(Math.abs(allowed), Math.max(Math.abs(atTail), Math.abs(atHead)));
        if (Math.abs(room) <= ROUNDING * scale) {
            return 0;
        }
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, minimising ? -room : room));
    }

    private double transit(int arc) {
        return timed ? graph.transitTime(arc) : 1;
    }
}
