package org.maxbalance.server.job;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a server takes on. Each component is the value of the flag of {@code serve} that has its name.
 *
 * @param memoryBytes the heap that running jobs and downloads may reserve together
 * @param idle how long a client may send or read nothing
 * @param maxJobTime how long one attempt at a job may run; empty for no limit
 * @param maxDataBytes the size to which the data folder is cut back; empty for no limit
 * @param retention how long an ended job is kept; empty for ever
 */
public record Limits(
        int workers,
        long memoryBytes,
        long maxUploadBytes,
        int maxMessageBytes,
        long maxVertices,
        long maxArcs,
        int maxQueued,
        int maxUploads,
        int maxWatchers,
        int maxCrashes,
        Duration idle,
        Optional<Duration> maxJobTime,
        OptionalLong maxDataBytes,
        Optional<Duration> retention) {}
