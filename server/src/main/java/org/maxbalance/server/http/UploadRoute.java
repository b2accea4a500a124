package org.maxbalance.server.http;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import org.maxbalance.server.job.Inflow;
import org.maxbalance.server.job.JobService;
import org.maxbalance.server.job.Upload;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.SubmitHeader;

/** One {@code POST /v1/jobs}, whose body is the file. */
final class UploadRoute {
    /** Bodies arrive in pieces of a few kilobytes, too small to be worth a change of threads each. */
    private static final int BYTES_PER_WRITE = 256 << 10;

    private final JobService jobs;
    private final RoutingContext context;
    private ByteString gathered = ByteString.EMPTY;

    UploadRoute(JobService jobs, RoutingContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    Future<Job> submit() {
        HttpServerRequest request = context.request().pause();
        Promise<Void> hangUp = Promise.promise();
        request.exceptionHandler(broken -> hangUp.tryFail(Replies.gone()));
        context.addEndHandler(over -> hangUp.tryFail(Replies.gone()));

        Query query = new Query(request);
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        SubmitHeader header = SubmitHeader.newBuilder()
                .setName(query.takeText("name"))
                .setRequestId(query.takeText("requestId"))
                .setOptions(TaskOptions.parse(query.rest()))
                .setDeclaredSize(length == null ? 0 : Long.parseLong(length))
                .build();
        return jobs.upload(upload -> jobs.run(() -> upload.begin(header, length != null))
                        .compose(begun -> receive(upload, hangUp.future())))
                .onSuccess(job -> context.response()
                        .setStatusCode(201)
                        .putHeader(HttpHeaders.LOCATION, "/v1/jobs/" + job.getId()));
    }

    private Future<Void> receive(Upload upload, Future<Void> hangUp) {
        HttpServerRequest request = context.request();
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            request.response().writeContinue();
        }
        return Inflow.drain(
                        context.vertx(), request, request, hangUp, jobs.limits().idle(), piece -> gather(upload, piece))
                .compose(end -> write(upload));
    }

    private Future<Void> gather(Upload upload, Buffer piece) {
        gathered = gathered.concat(UnsafeByteOperations.unsafeWrap(piece.getBytes()));
        return gathered.size() < BYTES_PER_WRITE ? Future.succeededFuture() : write(upload);
    }

    private Future<Void> write(Upload upload) {
        ByteString content = gathered;
        gathered = ByteString.EMPTY;
        return jobs.run(() -> upload.append(content));
    }
}
