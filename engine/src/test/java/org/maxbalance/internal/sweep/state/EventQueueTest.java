package org.maxbalance.internal.sweep.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.sweep.start.Start;

class EventQueueTest {
    private static final int CLUSTERS = 600;

    @Test
    void itemsComeOutByFallingKeyWhateverIsChangedMeanwhile() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            DoubleSupplier drop = switch (seed % 4) {
                case 0 -> () -> random.nextInt(3);
                case 1 -> () -> random.nextInt(200) * 0x1p-50;
                case 2 -> () -> Math.exp(random.nextDouble(-30, 30));
                default -> () -> random.nextDouble(-0.1, 1);
            };
            compareWithAnArray(random, drop);
        }
    }

    private static void compareWithAnArray(Random random, DoubleSupplier drop) {
        Arcs arcs = Arcs.listed(CLUSTERS, new int[0], new int[0], new double[0]);
        Start start = new Start(arcs, true, Cancellation.NEVER);
        SweepState state = new SweepState(arcs, start.rows(), Cancellation.NEVER);
        EventQueue queue = new EventQueue(CLUSTERS, state.records(), state.prefetcher());
        double[] keys = new double[2 * CLUSTERS];
        double level = 2;
        for (int item = 0; item < keys.length; item++) {
            keys[item] = level - drop.getAsDouble();
            queue.set(item, keys[item]);
        }
        for (int step = 0, item = queue.poll(); item != EventQueue.EMPTY; step++, item = queue.poll()) {
            level = Arrays.stream(keys).max().orElseThrow();
            assertEquals(level, keys[item]);
            assertEquals(level, queue.lastKey());
            keys[item] = Double.NEGATIVE_INFINITY;
            for (int change = 0; change < 6 && step < 1500; change++) {
                int changed = random.nextInt(keys.length);
                keys[changed] = random.nextInt(10) == 0 ? Double.NEGATIVE_INFINITY : level - drop.getAsDouble();
                queue.set(changed, keys[changed]);
            }
        }
        assertEquals(Double.NEGATIVE_INFINITY, Arrays.stream(keys).max().orElseThrow());
    }
}
