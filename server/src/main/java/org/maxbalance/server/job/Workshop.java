package org.maxbalance.server.job;

import org.maxbalance.server.store.DataFolder;
import org.maxbalance.v1.Member;

/** What the parts of the job service share. */
record Workshop(
        Limits limits,
        DataFolder data,
        Coordinator coordinator,
        JobIndex index,
        Metrics metrics,
        Ledger ledger,
        MemoryBudget memory) {
    static Workshop open(Limits limits, DataFolder data, Coordinator coordinator) {
        JobIndex index = new JobIndex();
        Metrics metrics = new Metrics(index, coordinator);
        Ledger ledger = new Ledger(data, coordinator, index, metrics);
        MemoryBudget memory = new MemoryBudget(limits.memoryBytes());
        metrics.gauge("memory.reserved.bytes", "Heap that running jobs and downloads have reserved", memory::reserved);
        return new Workshop(limits, data, coordinator, index, metrics, ledger, memory);
    }

    /** Refuses a job that no member with workers could hold. While there is no such member, any job may wait. */
    void requireFit(long bytes) {
        long largest = coordinator.members().values().stream()
                .filter(member -> member.getWorkers() > 0)
                .mapToLong(Member::getMemoryBytes)
                .max()
                .orElse(Long.MAX_VALUE);
        if (bytes > largest) {
            throw MemoryBudget.neverFits(bytes, largest);
        }
    }
}
