package org.maxbalance.server.http;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Message;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Locale;
import java.util.function.Function;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.service.JobService;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.ListJobsRequest;

/** The routes under {@code /v1/jobs}, and the one that reads a file without making a job. */
final class JobRoutes {
    private final JobService jobs;
    private final Replies replies;

    JobRoutes(JobService jobs, Replies replies) {
        this.jobs = jobs;
        this.replies = replies;
    }

    void mount(Router router) {
        router.post("/v1/jobs").handler(context -> upload(context, UploadRoute::submit));
        router.post("/v1/inspections").handler(context -> upload(context, UploadRoute::inspect));
        router.get("/v1/jobs").handler(this::list);
        router.get("/v1/jobs/:id").handler(this::get);
        router.delete("/v1/jobs/:id").handler(this::delete);
        router.post("/v1/jobs/:id/cancel").handler(context -> replies.json(context, jobs.cancel(id(context))));
        router.get("/v1/jobs/:id/watch").handler(context -> new WatchRoute(jobs, context).watch(id(context)));
        router.get("/v1/jobs/:id/iterations/:sequence").handler(this::iteration);
        router.get("/v1/jobs/:id/files/:name")
                .handler(
                        context -> new DownloadRoute(jobs, context, id(context), context.pathParam("name")).download());
    }

    private void upload(RoutingContext context, Function<UploadRoute, Future<? extends Message>> use) {
        if (UploadRoute.canDecode(context.request())) {
            replies.json(context, use.apply(new UploadRoute(jobs, context)));
        } else {
            context.response().putHeader(HttpHeaders.ACCEPT_ENCODING, "identity");
            context.fail(
                    415, JobException.invalid("the body's Content-Encoding is not taken; upload a gzip file as it is"));
        }
    }

    private void list(RoutingContext context) {
        Query query = new Query(context.request());
        ListJobsRequest request = ListJobsRequest.newBuilder()
                .setPageSize(query.takeNumber("pageSize"))
                .setPageToken(query.takeText("pageToken"))
                .setState(state(query.takeText("state")))
                .build();
        query.requireNoOthers();
        replies.json(context, jobs.list(request));
    }

    /** A state goes by its full name, or by its last word in any case. */
    private static JobState state(String text) {
        String name =
                text.isEmpty() ? "UNSPECIFIED" : text.toUpperCase(Locale.ROOT).replaceFirst("^JOB_STATE_", "");
        EnumValueDescriptor state = JobState.getDescriptor().findValueByName("JOB_STATE_" + name);
        if (state == null) {
            throw JobException.invalid("state is '" + text + "'; give queued, running, succeeded, failed or cancelled");
        }
        return JobState.valueOf(state);
    }

    private void get(RoutingContext context) {
        Wait wait = Wait.parse(context.request().getParam(Wait.PARAMETER, ""));
        Future<Void> hangUp = Replies.hangUp(context);
        replies.json(context, jobs.get(id(context)).compose(job -> wait.forEnd(jobs, context, job, hangUp)));
    }

    private void delete(RoutingContext context) {
        if (Preconditions.hold(context, Preconditions.NO_TAG)) {
            jobs.delete(id(context)).onComplete(deleted -> Replies.noContent(context), context::fail);
        }
    }

    private void iteration(RoutingContext context) {
        int sequence = Query.number("the sequence", context.pathParam("sequence"));
        replies.json(context, jobs.downloads().iteration(id(context), sequence));
    }

    private static String id(RoutingContext context) {
        return context.pathParam("id");
    }
}
