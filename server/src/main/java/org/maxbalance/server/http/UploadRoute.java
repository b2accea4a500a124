package org.maxbalance.server.http;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.admission.StoredInputs;
import org.maxbalance.server.job.admission.Upload;
import org.maxbalance.server.job.admission.UploadPump;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.task.OptionValue;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.SubmitHeader;

/**
 * One {@code POST} of a job or an inspection, whose body is the file, or a form with the file in it. In
 * place of a body, {@code source} may name a file that the server has.
 */
final class UploadRoute {
    /**
     * A body arrives in pieces of a few kilobytes. They are gathered to this size, since handing each to another thread
     * would cost too much.
     */
    private static final int BYTES_PER_WRITE = 256 << 10;

    /** The most that a form adds to its file. */
    private static final int FORM_BYTES = 1 << 20;

    private final JobService jobs;
    private final RoutingContext context;
    private ByteString gathered = ByteString.EMPTY;
    private volatile Wait wait = Wait.parse("");

    UploadRoute(JobService jobs, RoutingContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** A body in gzip is a gzip file, which the readers unpack. A form cannot be found inside one. */
    static boolean canDecode(HttpServerRequest request) {
        String coding = Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "")
                .toLowerCase(Locale.ROOT);
        return coding.contains("gzip")
                ? !FormReader.isForm(contentType(request))
                : !List.of("br", "deflate", "compress", "zstd").contains(coding);
    }

    private static String contentType(HttpServerRequest request) {
        return Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), "");
    }

    Future<Job> submit() {
        Future<Void> hangUp = Replies.hangUp(context);
        return jobs.upload(sender(new Query(context.request()), hangUp)).compose(job -> {
            if (context.response().closed()) {
                return Future.failedFuture(Replies.gone());
            }
            context.response().setStatusCode(201).putHeader(HttpHeaders.LOCATION, "/v1/jobs/" + job.getId());
            // The job exists, so the client must learn its id even if the server cannot wait for the job's end.
            return wait.forEnd(jobs, context, job, hangUp).otherwise(job);
        });
    }

    Future<Inspection> inspect() {
        Future<Void> hangUp = Replies.hangUp(context);
        Query query = new Query(context.request());
        String key = query.takeText("keep");
        if (!key.isEmpty()) {
            StoredInputs.checkKey(key);
        }
        return jobs.inspect(sender(query, hangUp), key, hangUp);
    }

    /** Holds the body back until there is an upload to take it. */
    private Function<Upload, Future<?>> sender(Query query, Future<Void> hangUp) {
        String source = query.takeText("source");
        HttpServerRequest request = context.request().pause();
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        OptionalLong size = length == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(length));
        if (!source.isEmpty()) {
            return upload -> receive(UploadRoute::refuseBody, hangUp)
                    .compose(empty ->
                            jobs.storedInputs().copy(source, header(query, "").build(), upload));
        }
        return upload -> FormReader.isForm(contentType(request))
                ? receiveForm(upload, query, size, hangUp)
                : receiveFile(upload, query, size, hangUp);
    }

    private static void refuseBody(ByteString content) {
        if (!content.isEmpty()) {
            throw JobException.invalid("the request has both a source and a body; leave one out");
        }
    }

    private Future<Void> receiveFile(Upload upload, Query query, OptionalLong size, Future<Void> hangUp) {
        SubmitHeader header = header(query, "").setDeclaredSize(size.orElse(0)).build();
        return jobs.run(() -> upload.begin(header, size.isPresent())).compose(begun -> receive(upload::append, hangUp));
    }

    /** Parts may follow the file, so the options are known, and checked, only at the end. */
    private Future<Void> receiveForm(Upload upload, Query query, OptionalLong size, Future<Void> hangUp) {
        SubmitHeader opening = SubmitHeader.newBuilder()
                .setRequestId(query.peekText("requestId"))
                .setDeclaredSize(Math.max(0, size.orElse(0) - FORM_BYTES))
                .build();
        FormReader form = new FormReader(contentType(context.request()), upload::append);
        return jobs.run(() -> upload.begin(opening, false))
                .compose(begun -> receive(form::accept, hangUp))
                .compose(received -> jobs.run(() -> {
                    String fileName = form.finish((name, value) -> addField(query, name, value));
                    upload.describe(header(query, fileName).build());
                }));
    }

    /** A browser sends a field that was left blank as empty, and a ticked box as "on". */
    private static void addField(Query query, String name, String value) {
        boolean isSwitch = TaskOption.named(name)
                .filter(option -> option.shape() == OptionValue.Shape.SWITCH)
                .isPresent();
        if (!value.isEmpty()) {
            query.add(name, isSwitch && value.equals("on") ? "true" : value);
        }
    }

    private SubmitHeader.Builder header(Query query, String fileName) {
        wait = Wait.parse(query.takeText(Wait.PARAMETER));
        String name = query.takeText("name");
        return SubmitHeader.newBuilder()
                .setName(name.isEmpty() ? fileName : name)
                .setRequestId(query.takeText("requestId"))
                .setOptions(TaskOptions.parse(query.rest()));
    }

    private Future<Void> receive(ByteSink sink, Future<Void> hangUp) {
        HttpServerRequest request = context.request();
        if (request.version() != HttpVersion.HTTP_1_0
                && request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            request.response().writeContinue();
        }
        return UploadPump.drain(
                        context.vertx(), request, request, hangUp, jobs.limits().idle(), piece -> gather(sink, piece))
                .compose(end -> write(sink));
    }

    private Future<Void> gather(ByteSink sink, Buffer piece) {
        gathered = gathered.concat(UnsafeByteOperations.unsafeWrap(piece.getBytes()));
        return gathered.size() < BYTES_PER_WRITE ? Future.succeededFuture() : write(sink);
    }

    private Future<Void> write(ByteSink sink) {
        ByteString content = gathered;
        gathered = ByteString.EMPTY;
        return jobs.run(() -> sink.accept(content));
    }
}
