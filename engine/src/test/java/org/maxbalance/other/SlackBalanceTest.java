package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxbalance.Balancing;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Options.Objective;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

class SlackBalanceTest {
    @ParameterizedTest
    @EnumSource
    void balancesTheLightestArcsAndRaisesThoseBetweenComponents(Kind kind) {
        double epsilon = 3;
        Options options = Options.defaults().withObjective(Objective.MIN).withEpsilon(epsilon);
        for (int seed = 0; seed < 1000; seed++) {
            Balancing balancing = MaxBalance.balance(Samples.small(kind, seed), options);
            Problem result = balancing.balanced();
            int[] components = balancing.components();
            assertEquals(0, new BruteForce(result, -1).imbalance(components), 1e-12, "seed " + seed);
            for (int entry = 0; entry < result.entryCount(); entry++) {
                boolean inside = components[result.row(entry)] == components[result.column(entry)];
                double size = kind == Kind.MATRIX ? Math.abs(result.value(entry)) : result.value(entry);
                assertTrue(inside || size >= epsilon, "seed " + seed);
            }
        }
    }
}
