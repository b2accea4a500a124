package org.maxbalance.server.job;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.v1.Kind;
import org.maxbalance.v1.Matrix;

/** Builds a problem from stored chunks of arrays. */
public final class ProblemAssembler {
    private final Problem.Builder builder;
    private final int size;
    private final List<String> names = new ArrayList<>();
    private final int expectedEntries;
    private int entries;

    /** This is allocated only when the first chunk that needs it arrives. */
    private double @Nullable [] transitTimes;

    public ProblemAssembler(Kind kind, int size, long expectedEntries) {
        this.size = size;
        this.expectedEntries = Math.toIntExact(expectedEntries);
        this.builder = Problem.builder(kind == Kind.KIND_GRAPH ? Problem.Kind.GRAPH : Problem.Kind.MATRIX, size)
                .reserve(expectedEntries);
    }

    public void add(Matrix chunk) {
        if (chunk.getTransitTimesCount() > 0) {
            double[] times = transitTimes == null ? new double[expectedEntries] : transitTimes;
            for (int k = 0; k < chunk.getTransitTimesCount(); k++) {
                times[entries + k] = chunk.getTransitTimes(k);
            }
            transitTimes = times;
        }
        boolean dense = chunk.getRowsCount() == 0;
        for (int k = 0; k < chunk.getValuesCount(); k++, entries++) {
            int row = dense ? entries / size : chunk.getRows(k);
            int column = dense ? entries % size : chunk.getColumns(k);
            if (chunk.getImaginaryCount() == 0) {
                builder.add(row, column, chunk.getValues(k));
            } else {
                builder.add(row, column, chunk.getValues(k), chunk.getImaginary(k));
            }
        }
        names.addAll(chunk.getNamesList());
    }

    public Problem build() {
        Problem problem = builder.names(names).build();
        return transitTimes == null ? problem : problem.withTransitTimes(transitTimes);
    }
}
