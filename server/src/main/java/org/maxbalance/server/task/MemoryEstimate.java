package org.maxbalance.server.task;

import org.maxbalance.BadInputException;
import org.maxbalance.MaxBalance;
import org.maxbalance.Problem;
import org.maxbalance.v1.Options;

/**
 * The bytes of heap that a run needs. The engine gives the figure for plain max-balancing, and all that the command line
 * and the service add to it is here. A P-norm builds its preconditioner only if it must, so the need is a range. The
 * figures come from the smallest heaps that ran grids, random and dense matrices.
 *
 * @param least what no such run was seen to do without
 * @param enough what all of them ran in
 */
public record MemoryEstimate(long least, long enough) {
    /** The engine refuses the paper's method input whose square table would be larger. */
    private static final long LARGEST_KARP_TABLE = 128L << 20;

    private static final int BYTES_PER_STRING = 64;

    /**
     * The need of plain max-balancing for an input that comes as arrays. A file's reader reports its own.
     *
     * @param extraColumns how many numbers an entry has beside its value, each of which is held twice
     */
    public static long ofArrays(
            int size, long entries, boolean dense, int extraColumns, long names, long nameCharacters) {
        return MaxBalance.memoryNeeded(size, entries, dense)
                + 2L * Double.BYTES * extraColumns * entries
                + BYTES_PER_STRING * names
                + Character.BYTES * nameCharacters;
    }

    /** The need of a run on a problem that has been read. */
    public static MemoryEstimate of(Options options, Problem problem) {
        return of(options, problem, MaxBalance.memoryNeeded(problem.size(), problem.entryCount(), problem.isDense()));
    }

    /** The same, where {@code plain} is known from reading to be the need of plain max-balancing. */
    public static MemoryEstimate of(Options options, Problem problem, long plain) {
        long size = problem.size();
        long table = TaskOption.METHOD.isSet(options) ? Math.min(Double.BYTES * size * size, LARGEST_KARP_TABLE) : 0;
        long items = problem.entryCount() + size;
        // Moved entries need their indices stored, which a dense problem otherwise does without.
        long indices = problem.isDense() && (options.getHungarian() || options.getSigned()) ? 32 : 0;
        if (TaskOption.NORM.isSet(options)) {
            return new MemoryEstimate(plain + (20 + indices) * items, plain + (120 + indices) * items + table);
        }
        if (options.getHungarian()) {
            return new MemoryEstimate(plain + (20 + indices) * items, plain + (40 + indices) * items + table);
        }
        // The sweep keeps each arc's transit time beside its weight, and merging vertices copies the arcs' ends.
        long perArc = (TaskOptions.usesRatios(options) && problem.hasTransitTimes() ? 32L : 0)
                + (options.getFixCount() > 1 ? 8 : 0);
        return new MemoryEstimate(plain, plain + perArc * problem.entryCount() + table);
    }

    /** Refuses a run that cannot fit the heap of this process. */
    public void requireHeap() {
        long heap = Runtime.getRuntime().maxMemory();
        if (least > heap) {
            long megabytes = (enough >> 20) + 1;
            throw new BadInputException("with these options the run needs up to " + megabytes
                    + " MiB of memory, and the heap's limit is " + (heap >> 20)
                    + " MiB; give Java more, as with JAVA_OPTS=-Xmx" + (megabytes + megabytes / 8) + "m");
        }
    }
}
