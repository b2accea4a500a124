package org.maxbalance.server.http;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.server.job.Downloads;
import org.maxbalance.server.job.JobService;
import org.maxbalance.v1.ListJobsRequest;

/** The routes under {@code /v1/jobs}. */
final class JobRoutes {
    /** The one kind of range that resuming a download needs. Any other gets the whole file, as HTTP allows. */
    private static final Pattern REST_OF_FILE = Pattern.compile("bytes=(\\d{1,18})-");

    private final JobService jobs;
    private final Replies replies;

    JobRoutes(JobService jobs, Replies replies) {
        this.jobs = jobs;
        this.replies = replies;
    }

    void mount(Router router) {
        router.post("/v1/jobs").handler(context -> replies.json(context, new UploadRoute(jobs, context).submit()));
        router.get("/v1/jobs").handler(this::list);
        router.get("/v1/jobs/:id").handler(context -> replies.json(context, jobs.get(id(context))));
        router.delete("/v1/jobs/:id").handler(this::delete);
        router.post("/v1/jobs/:id/cancel").handler(context -> replies.json(context, jobs.cancel(id(context))));
        router.get("/v1/jobs/:id/watch").handler(context -> new WatchRoute(jobs, context).watch(id(context)));
        router.get("/v1/jobs/:id/iterations/:sequence").handler(this::iteration);
        router.get("/v1/jobs/:id/files/:name").handler(this::download);
    }

    private void list(RoutingContext context) {
        Query query = new Query(context.request());
        ListJobsRequest request = ListJobsRequest.newBuilder()
                .setPageSize(query.takeNumber("pageSize"))
                .setPageToken(query.takeText("pageToken"))
                .build();
        query.requireNoOthers();
        replies.json(context, jobs.list(request));
    }

    private void delete(RoutingContext context) {
        jobs.delete(id(context)).onComplete(deleted -> Replies.noContent(context), context::fail);
    }

    private void iteration(RoutingContext context) {
        int sequence = Query.number("the sequence", context.pathParam("sequence"));
        replies.json(context, jobs.downloads().iteration(id(context), sequence));
    }

    private void download(RoutingContext context) {
        String name = context.pathParam("name");
        Matcher range = REST_OF_FILE.matcher(
                Objects.requireNonNullElse(context.request().getHeader("Range"), ""));
        long start = range.matches() ? Long.parseLong(range.group(1)) : 0;
        jobs.downloads()
                .file(id(context), name, start)
                .compose(file -> send(context.response(), name, start, file))
                .onFailure(context::fail);
    }

    private Future<Void> send(HttpServerResponse response, String name, long start, Downloads.File file) {
        if (start > 0 && start == file.length()) {
            return response.setStatusCode(416)
                    .putHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + start)
                    .end();
        }
        if (start > 0) {
            response.setStatusCode(206)
                    .putHeader(
                            HttpHeaders.CONTENT_RANGE,
                            "bytes " + start + "-" + (file.length() - 1) + "/" + file.length());
        }
        String type = Objects.requireNonNullElse(MimeMapping.mimeTypeForFilename(name), "application/octet-stream");
        response.putHeader(HttpHeaders.CONTENT_TYPE, type)
                .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment")
                .putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(file.length() - start));
        return file.chunks()
                .sendAll(chunk -> write(response, chunk), jobs.limits().idle())
                .onSuccess(sent -> response.end());
    }

    private static Future<Void> write(HttpServerResponse response, byte[] chunk) {
        return response.closed()
                ? Future.failedFuture(Replies.gone())
                : response.write(Buffer.buffer(chunk)).recover(failure -> Future.failedFuture(Replies.gone()));
    }

    private static String id(RoutingContext context) {
        return context.pathParam("id");
    }
}
