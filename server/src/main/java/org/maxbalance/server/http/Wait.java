package org.maxbalance.server.http;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.regex.Pattern;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.Job;

/** The parameter {@code wait}: how long an answer is held back for its job to end. */
record Wait(Duration patience) {
    static final String PARAMETER = "wait";

    private static final Pattern SECONDS = Pattern.compile("\\d{1,9}(\\.\\d*)?|\\.\\d+");

    /** An empty text is no wait. */
    static Wait parse(String text) {
        if (!text.isEmpty() && !SECONDS.matcher(text).matches()) {
            throw JobException.invalid(PARAMETER + " is '" + text + "'; give a number of seconds, such as 60");
        }
        return new Wait(Duration.ofMillis(text.isEmpty() ? 0 : Math.round(1000 * Double.parseDouble(text))));
    }

    /**
     * The job once it has ended, or as it stands when the time is up. A long wait sends the answer's head, and then line
     * breaks, which JSON ignores, so that the connection does not count as idle.
     */
    Future<Job> forEnd(JobService jobs, RoutingContext context, Job job, Future<Void> hangUp) {
        if (patience.isZero() || StoredJob.isFinal(job.getState())) {
            return Future.succeededFuture(job);
        }
        long timer = context.vertx().setPeriodic(jobs.limits().idle().toMillis() / 2, unused -> sendLineBreak(context));
        return jobs.awaitEnd(job.getId(), patience, hangUp)
                .andThen(over -> context.vertx().cancelTimer(timer));
    }

    private static void sendLineBreak(RoutingContext context) {
        HttpServerResponse response = context.response();
        HttpServerRequest request = context.request();
        if (response.closed()
                || request.method().equals(HttpMethod.HEAD)
                || request.version() == HttpVersion.HTTP_1_0) {
            return;
        }
        if (!response.headWritten()) {
            response.setChunked(true).putHeader(HttpHeaders.CONTENT_TYPE, Replies.JSON);
        }
        if (!response.writeQueueFull()) {
            response.write("\n");
        }
    }
}
