package org.maxbalance.internal.format.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.graph.TransitTimes;

/**
 * Collects the transit times of a file's arcs.
 *
 * <p>A time that cannot be used refuses the file only if {@code --transit} asked for it. Otherwise the problem keeps the
 * first such fault, and serves every task that needs no transit times.
 */
public final class Transits {
    /** The heading or attribute that is written, and that is read without an option. */
    public static final String NAME = "transit";

    /** The times as they are collected, and the problem's copy. */
    private static final int BYTES_FOR_AN_ARC = 2 * Double.BYTES;

    private final ReadContext context;
    private final boolean asked;
    private double[] times = {};
    private int count;
    private volatile long faultLine = Long.MAX_VALUE;
    private String fault = "";

    public Transits(ReadContext context) {
        this.context = context;
        this.asked = !context.use(ReadOption.TRANSIT).isEmpty();
    }

    public static boolean isName(String heading) {
        return heading.toLowerCase(Locale.ROOT).matches(NAME + "([ _]?times?)?");
    }

    /** Whether a result is written with its transit times. */
    public static boolean areWritten(Problem problem, FileStyle style) {
        return problem.hasTransitTimes() && style.selfDescribing();
    }

    /** Makes room for so many arcs. Call it before the problem is started, so that both are admitted together. */
    public void reserve(long arcs) {
        context.limits().checkSize(0, arcs);
        context.limits().hold(BYTES_FOR_AN_ARC * arcs);
        times = new double[(int) arcs];
    }

    /** Whether an earlier line has a fault, so that this line's time does not matter. Any thread may ask. */
    public boolean hasFaultBefore(long line) {
        return faultLine < line;
    }

    /**
     * Records a fault if a time cannot be used. Any thread may call it, and the earliest line's fault is kept.
     *
     * @param time NaN if it is missing or no number
     */
    public void check(double time, long line, Supplier<String> place) {
        if (!TransitTimes.isValid(time)) {
            record(
                    line,
                    place,
                    Double.isNaN(time) ? "is missing or is no number" : time < 0 ? "is negative" : "is out of range");
        }
    }

    private synchronized void record(long line, Supplier<String> place, String cause) {
        if (line < faultLine) {
            faultLine = line;
            fault = place.get() + ": the arc's transit time " + cause + "; give 0, or a number from 1e-100 to 1e100";
        }
    }

    /** Takes the time of the problem's next arc. */
    public void add(double time) {
        times[count++] = time;
    }

    /** The problem with its times, or with their fault. */
    public synchronized Problem attachTo(Problem problem) {
        if (problem.kind() == Problem.Kind.MATRIX) {
            throw new BadInputException("transit times belong to a graph's arcs, but this is a matrix; use --as graph");
        }
        if (fault.isEmpty()) {
            return problem.withTransitTimes(count == times.length ? times : Arrays.copyOf(times, count));
        }
        if (asked) {
            throw new BadInputException(fault);
        }
        context.note("the transit times were left out, since one of them cannot be used");
        context.leaveOut("transit times");
        return problem.withTransitFault(fault);
    }
}
