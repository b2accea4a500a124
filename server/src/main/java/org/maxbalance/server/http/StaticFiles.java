package org.maxbalance.server.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.maxbalance.server.grpc.GrpcRoute;
import org.maxbalance.server.service.JobService;

/**
 * Serves files from the class path. Vert.x's StaticHandler would prefer a folder of the same name in the working
 * directory, and would unpack the files to a temporary folder that a killed server leaves behind.
 */
final class StaticFiles {
    private static final Pattern FILE = Pattern.compile("(?!/v1/)(/\\w[\\w.-]{0,100}){1,8}\\.\\w+");

    private final JobService jobs;

    StaticFiles(JobService jobs) {
        this.jobs = jobs;
    }

    /** Sends the file of the page that the path names, or passes the request on. */
    void page(RoutingContext context) {
        String path = context.normalizedPath().equals("/") ? "/index.html" : context.normalizedPath();
        if (FILE.matcher(path).matches() && !GrpcRoute.isCall(context.request())) {
            resource(context, "/webroot" + path);
        } else {
            context.next();
        }
    }

    private void resource(RoutingContext context, String name) {
        jobs.blocking(() -> read(name))
                .onComplete(
                        content -> content.ifPresentOrElse(bytes -> send(context, name, bytes), context::next),
                        context::fail);
    }

    private static Optional<byte[]> read(String name) throws IOException {
        try (InputStream in = StaticFiles.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }

    private static void send(RoutingContext context, String name, byte[] bytes) {
        HttpServerResponse response = context.response();
        if (response.closed()) {
            return;
        }
        List<String> methods = List.of("GET", "HEAD");
        if (!methods.contains(context.request().method().name())) {
            Methods.answerOther(context, methods);
            return;
        }
        // The jars' times are fixed, so only the content can tell one version from the next.
        String tag = "\"" + bytes.length + "-" + Integer.toHexString(Arrays.hashCode(bytes)) + "\"";
        response.putHeader(HttpHeaders.CACHE_CONTROL, "no-cache").putHeader(HttpHeaders.ETAG, tag);
        if (Preconditions.hold(context, tag)) {
            String type = Objects.requireNonNullElse(MimeMapping.mimeTypeForFilename(name), "text/plain");
            Replies.send(
                    context.request(),
                    type.startsWith("text/") ? type + "; charset=utf-8" : type,
                    Buffer.buffer(bytes));
        }
    }
}
