package org.maxbalance.server.job.watching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ByteRateLimiterTest {
    @Test
    void largeFramesQueueUpAndSmallOnesDoNot() {
        ByteRateLimiter limiter = new ByteRateLimiter(1);
        int aDaysWorth = (int) Duration.ofDays(1).toSeconds();
        double millisPerDay = (double) Duration.ofDays(1).toMillis();

        assertEquals(1, limiter.pauseAfter(aDaysWorth) / millisPerDay, 0.01);
        assertEquals(0, limiter.pauseAfter(1000));
        assertEquals(2, limiter.pauseAfter(aDaysWorth) / millisPerDay, 0.01);
    }
}
