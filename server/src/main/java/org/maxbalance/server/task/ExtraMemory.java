package org.maxbalance.server.task;

import org.maxbalance.Problem;
import org.maxbalance.v1.Method;
import org.maxbalance.v1.Options;

/**
 * The bytes of heap that options need beyond those of plain max-balancing. A P-norm builds its preconditioner only if
 * it must, so the need is a range. The figures come from the smallest heaps that ran grids, random and dense matrices.
 *
 * @param least what no such run was seen to do without
 * @param enough what all of them ran in
 */
public record ExtraMemory(long least, long enough) {
    /** The engine refuses the paper's method input whose square table would be larger. */
    private static final long LARGEST_KARP_TABLE = 128L << 20;

    /** For a problem that has been read. */
    public static ExtraMemory of(Options options, Problem problem) {
        long size = problem.size();
        long table = options.getMethod() == Method.METHOD_KARP
                ? Math.min(Double.BYTES * size * size, LARGEST_KARP_TABLE)
                : 0;
        long items = problem.entryCount() + size;
        // Moved entries need their indices stored, which a dense problem otherwise does without.
        long indices = problem.isDense() && (options.getHungarian() || options.getSigned()) ? 32 : 0;
        if (TaskOptions.balancesNorm(options)) {
            return new ExtraMemory((20 + indices) * items, (120 + indices) * items + table);
        }
        if (options.getHungarian()) {
            return new ExtraMemory((20 + indices) * items, (40 + indices) * items + table);
        }
        return new ExtraMemory(0, table);
    }
}
