package org.maxbalance.server.http;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.Optional;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.results.OpenFile;
import org.maxbalance.server.service.JobService;

/** One {@code GET} or {@code HEAD} of a job's file, or of a range of it. */
record DownloadRoute(JobService jobs, RoutingContext context, String id, String name) {
    void download() {
        jobs.downloads().withFile(id, name, this::answer).onFailure(context::fail);
    }

    private Future<Void> answer(OpenFile file) {
        HttpServerResponse response = context.response();
        if (response.closed()) {
            return Future.succeededFuture();
        }
        // A job's file never changes. The length tells apart what two releases may have derived.
        String tag = "\"" + id + "-" + file.length() + "\"";
        response.putHeader(HttpHeaders.ETAG, tag).putHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        if (!Preconditions.hold(context, tag)) {
            return Future.succeededFuture();
        }
        Optional<ByteRange> asked = range(tag, file.length());
        ByteRange range = asked.orElse(new ByteRange(0, file.length()));
        if (asked.isPresent()) {
            if (!range.isSatisfiable()) {
                response.putHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.length());
                context.fail(416, JobException.invalid("the range is past the file's " + file.length() + " bytes"));
                return Future.succeededFuture();
            }
            response.setStatusCode(206)
                    .putHeader(
                            HttpHeaders.CONTENT_RANGE,
                            "bytes " + range.start() + "-" + (range.end() - 1) + "/" + file.length());
        }
        String type = Objects.requireNonNullElse(MimeMapping.mimeTypeForFilename(name), "application/octet-stream");
        response.putHeader(HttpHeaders.CONTENT_TYPE, type)
                .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment")
                .putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(range.end() - range.start()));
        long end = isHead() ? range.start() : range.end();
        return jobs.downloads()
                .bytes(id, file, range.start(), end)
                .sendAll(this::write, jobs.limits().idle())
                .onSuccess(sent -> response.end());
    }

    private Optional<ByteRange> range(String tag, long length) {
        String range = context.request().getHeader("Range");
        String ifRange = context.request().getHeader("If-Range");
        return range == null || isHead() || (ifRange != null && !ifRange.equals(tag))
                ? Optional.empty()
                : ByteRange.parse(range, length);
    }

    private boolean isHead() {
        return context.request().method().equals(HttpMethod.HEAD);
    }

    private Future<Void> write(byte[] chunk) {
        return context.response().closed()
                ? Future.failedFuture(Replies.gone())
                : context.response()
                        .write(Buffer.buffer(chunk))
                        .recover(failure -> Future.failedFuture(Replies.gone()));
    }
}
