package org.maxbalance.internal.run;

import java.util.List;
import java.util.Optional;
import org.maxbalance.internal.advice.Finding;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.result.ContractedCycle;
import org.maxbalance.internal.result.Scaling;

/**
 * The values behind a {@code Balancing}, which documents them.
 *
 * @param matchedRows for Hungarian scaling, the input's row that each row of the result is
 * @param warnings the warnings that come with no advice
 */
public record BalanceResult(
        Scaling scaling,
        Optional<int[]> matchedRows,
        Components components,
        long arcCount,
        int iterationCount,
        Optional<ContractedCycle> criticalCycle,
        double imbalance,
        List<String> warnings,
        List<Finding> advice) {}
