package org.maxbalance.server.job.state;

import com.google.protobuf.util.Durations;
import com.google.protobuf.util.Timestamps;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;

/** What {@code /metrics} shows. Jobs and members are those of the whole cluster; the rest is this server's own. */
public final class Metrics {
    private static final Duration[] BUCKETS = LongStream.of(1, 10, 100, 1_000, 10_000, 100_000, 1_000_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JobIndex index;
    private final Coordinator coordinator;
    private final Timer queueWait = timer("queue.wait", "From a job's submission to its first start");
    private final Timer solve = timer("solve", "From parsed input to certified answer");
    private final MultiGauge members = rows("member.workers", "The workers of each member that is up");
    private final MultiGauge running = rows("job.running", "Which member runs which job");

    public Metrics(JobIndex index, Coordinator coordinator) {
        this.index = index;
        this.coordinator = coordinator;
        for (JobState state : JobState.values()) {
            if (state != JobState.JOB_STATE_UNSPECIFIED && state != JobState.UNRECOGNIZED) {
                Gauge.builder("maxbalance.jobs", () -> index.count(state))
                        .description("Jobs by state")
                        .tag(
                                "state",
                                state.name().substring("JOB_STATE_".length()).toLowerCase(Locale.ROOT))
                        .register(registry);
            }
        }
        Arrays.stream(Refusal.values()).forEach(this::refusals);
        new JvmMemoryMetrics().bindTo(registry);
    }

    public void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder("maxbalance." + name, value).description(description).register(registry);
    }

    public void started(Job job) {
        if (job.getAttempts() == 1) {
            long nanos = Durations.toNanos(Timestamps.between(job.getCreateTime(), job.getStartTime()));
            queueWait.record(Math.max(0, nanos), TimeUnit.NANOSECONDS);
        }
    }

    void ended(Job job) {
        if (job.hasSummary()) {
            solve.record((long) (job.getSummary().getSolveSeconds() * 1e9), TimeUnit.NANOSECONDS);
        }
    }

    public void refused(Refusal reason) {
        refusals(reason).increment();
    }

    /** The Prometheus text. It takes time in proportion to the number of jobs. */
    public synchronized String scrape() {
        List<MultiGauge.Row<Number>> memberRows = coordinator.members().values().stream()
                .map(member -> MultiGauge.Row.of(Tags.of("member", member.getName()), member.getWorkers()))
                .toList();
        List<MultiGauge.Row<Number>> jobRows = index.unfinished().stream()
                .filter(entry -> entry.state() == JobState.JOB_STATE_RUNNING)
                .map(entry -> MultiGauge.Row.of(Tags.of("id", entry.id(), "member", entry.member()), 1))
                .toList();
        members.register(memberRows, true);
        running.register(jobRows, true);
        return registry.scrape();
    }

    private Counter refusals(Refusal reason) {
        return Counter.builder("maxbalance.refusals")
                .description("Requests that a limit or a guard turned away")
                .tag("reason", reason.name().toLowerCase(Locale.ROOT))
                .register(registry);
    }

    private Timer timer(String name, String description) {
        return Timer.builder("maxbalance." + name)
                .description(description)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }

    private MultiGauge rows(String name, String description) {
        return MultiGauge.builder("maxbalance." + name).description(description).register(registry);
    }
}
