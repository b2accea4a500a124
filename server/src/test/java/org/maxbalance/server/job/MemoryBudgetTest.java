package org.maxbalance.server.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.job.MemoryBudget.Lease;

class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(100);

    @Test
    void overtakersLeaveRoomForTheJobThatWaits() {
        Lease older = budget.tryReserve(40, 0).orElseThrow();
        assertFalse(budget.fits(70, 0));

        assertTrue(budget.tryReserve(20, 70).isPresent());
        assertFalse(budget.fits(20, 70));
        assertTrue(budget.tryReserve(10, 70).isPresent());

        older.close();
        assertTrue(budget.fits(70, 0));
    }

    @Test
    void aLeaseGrowsOnlyIntoFreeMemory() {
        Lease lease = budget.tryReserve(10, 0).orElseThrow();
        assertTrue(budget.tryReserve(50, 0).isPresent());

        assertFalse(lease.tryGrowTo(51));
        assertTrue(lease.tryGrowTo(50));
        assertTrue(lease.tryGrowTo(5));
        assertEquals(100, budget.reserved());
        lease.close();
        assertEquals(50, budget.reserved());
    }

    @Test
    void aDownloadWaitsAheadOfQueuedJobs() throws Exception {
        Lease running = budget.tryReserve(60, 0).orElseThrow();
        assertTrue(budget.await(80, Duration.ZERO).isEmpty());
        FutureTask<Boolean> download =
                new FutureTask<>(() -> budget.await(80, Duration.ofMinutes(2)).isPresent());
        new Thread(download).start();
        while (budget.fits(30, 0) && !download.isDone()) {
            Thread.sleep(1);
        }

        running.close();

        assertTrue(download.get());
        assertEquals(80, budget.reserved());
    }
}
