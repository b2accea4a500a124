package org.maxbalance.server.job;

import com.google.protobuf.util.Durations;
import com.google.protobuf.util.Timestamps;
import io.vertx.core.json.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.maxbalance.v1.Job;

/**
 * The server's log, on standard error. It does not use java.util.logging, which closes its handlers while jobs are
 * still being handed back at exit.
 */
public final class Log {
    private Log() {}

    /** Reports a fault of the server, with its stack. */
    public static void fault(Throwable failure) {
        synchronized (System.err) {
            line("fault:");
            failure.printStackTrace(System.err);
        }
    }

    /** Reports a job's end in one line. Clients' text is quoted as JSON, so it cannot start another. */
    public static void ended(Job job) {
        line(String.format(
                Locale.ROOT,
                "job=%s state=%s name=%s vertices=%d entries=%d attempts=%d seconds=%.3f%s",
                job.getId(),
                job.getState().name().substring("JOB_STATE_".length()),
                Json.encode(job.getName()),
                job.getInput().getVertices(),
                job.getInput().getEntries(),
                job.getAttempts(),
                Durations.toSecondsAsDouble(Timestamps.between(job.getCreateTime(), job.getEndTime())),
                job.hasError() ? " error=" + Json.encode(job.getError().getMessage()) : ""));
    }

    /** Reports an event, with its time. */
    public static void line(String text) {
        System.err.println(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + text);
    }
}
