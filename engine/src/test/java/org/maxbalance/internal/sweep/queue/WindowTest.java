package org.maxbalance.internal.sweep.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

class WindowTest {
    @Test
    void eventsComeByFallingTimeHoweverTheTimesAreSpread() {
        Random random = new Random(1);
        EventList events = new EventList();
        Window window = new Window(events);
        List<DoubleSupplier> spreads = List.of(
                random::nextGaussian,
                () -> 7,
                () -> random.nextInt(3),
                () -> Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1000)),
                () -> random.nextBoolean() ? Double.MAX_VALUE : -Double.MAX_VALUE);
        for (DoubleSupplier times : spreads) {
            for (int size : new int[] {0, 1, 5, 3000}) {
                PriorityQueue<Double> expected = new PriorityQueue<>(Comparator.reverseOrder());
                events.clear();
                for (int event = 0; event < size; event++) {
                    add(events, expected, times.getAsDouble());
                }
                window.open();
                add(events, expected, random.nextGaussian());
                window.fileNew();
                int[] batch = new int[10];
                while (window.hasNear() || window.hasBuckets()) {
                    if (window.hasNear()) {
                        assertEquals(expected.poll(), events.time(window.pollNear()));
                        if (random.nextInt(3) == 0) {
                            add(events, expected, random.nextBoolean() ? times.getAsDouble() : random.nextGaussian());
                            window.fileNew();
                        }
                    } else {
                        int count = window.openBuckets(6, batch);
                        for (int index = 0; index < count; index++) {
                            window.file(batch[index]);
                        }
                    }
                }
                assertTrue(expected.isEmpty());
            }
        }
    }

    private static void add(EventList events, PriorityQueue<Double> expected, double time) {
        events.reserve(1);
        events.add(time, 0, 1, 0, 0);
        expected.add(time);
    }
}
