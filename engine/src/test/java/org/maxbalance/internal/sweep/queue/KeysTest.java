package org.maxbalance.internal.sweep.queue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeysTest {
    private static final double[] RISING = {
        Double.NEGATIVE_INFINITY,
        -Double.MAX_VALUE,
        Math.nextDown(-1.0),
        -1,
        -Double.MIN_VALUE,
        0,
        Double.MIN_VALUE,
        1,
        Math.nextUp(1.0),
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY
    };

    @Test
    void keysAreInTheOrderOfTheirTimes() {
        long last = Keys.LOWEST;
        for (double time : RISING) {
            assertTrue(Keys.of(time) > last);
            last = Keys.of(time);
            assertEquals(time, Keys.time(last));
            assertEquals(last, Keys.ofIfNegative(-Double.MIN_VALUE, time));
            assertEquals(Keys.NONE, Keys.ofIfNegative(0, time));
        }
        assertEquals(Keys.of(0.0), Keys.of(-0.0));
    }

    /** The times include neighbouring doubles and the extremes, where a comparison without a branch could go wrong. */
    @Test
    void aFloorTakesExactlyTheKeysThatReachIt() {
        Random random = new Random(1);
        int clusters = 203;
        Keys keys = new Keys(clusters);
        long[] expected = new long[2 * clusters];
        Arrays.fill(expected, Keys.NONE);
        for (int round = 0; round < 2000; round++) {
            for (int change = 0; change < 60; change++) {
                int item = random.nextInt(expected.length);
                long key = Keys.of(RISING[random.nextInt(RISING.length)]);
                switch (random.nextInt(3)) {
                    case 0 -> keys.set(item / 2, item % 2, key);
                    case 1 -> {
                        keys.raise(item / 2, item % 2, key);
                        key = Math.max(key, expected[item]);
                    }
                    default -> {
                        keys.clear(item / 2, item % 2);
                        key = Keys.NONE;
                    }
                }
                expected[item] = key;
            }
            long floor = round % 2 == 0 ? keys.sampleFloor(2) : Keys.of(RISING[random.nextInt(RISING.length)]);
            int[] due = IntStream.range(0, expected.length)
                    .filter(item -> expected[item] >= floor)
                    .toArray();
            assertArrayEquals(due, takeAll(keys, floor));
            for (int item : due) {
                assertEquals(expected[item], keys.get(item / 2, item % 2));
                expected[item] = item % 3 == 0 ? floor : Keys.NONE;
                keys.set(item / 2, item % 2, expected[item]);
            }
        }
    }

    /** The lowest floor makes an event of every arc, which takes much memory while many have keys. */
    @Test
    void theFloorIsTheLowestOnlyWhenFewKeysAreLeft() {
        Random random = new Random(2);
        int clusters = 100_000;
        Keys many = new Keys(clusters);
        Keys few = new Keys(clusters);
        for (int cluster = 0; cluster < clusters / 4; cluster++) {
            many.set(cluster, 0, Keys.of(random.nextDouble()));
        }
        few.set(7, 0, Keys.of(1));
        for (int window = 0; window < 1000; window++) {
            assertTrue(many.sampleFloor(8) > Keys.LOWEST);
            assertEquals(Keys.LOWEST, few.sampleFloor(8));
        }
    }

    private static int[] takeAll(Keys keys, long floor) {
        int[] blocks = new int[keys.blocks()];
        int[] items = new int[keys.blocks() * Keys.BLOCK];
        int found = keys.findBlocks(0, keys.blocks(), floor, blocks);
        int count = 0;
        for (int index = 0; index < found; index++) {
            count = keys.take(blocks[index], floor, items, count);
        }
        return Arrays.copyOf(items, count);
    }
}
