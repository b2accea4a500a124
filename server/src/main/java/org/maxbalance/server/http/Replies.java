package org.maxbalance.server.http;

import com.google.protobuf.Message;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.grpc.GrpcRoute;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.service.Watchdog;
import org.maxbalance.server.task.Json;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.ErrorResponse;

/** Answers HTTP requests, and gives every failure the same JSON shape. */
final class Replies {
    static final String JSON = "application/json";
    private static final String RETRY_SECONDS = "1";

    /** How long the rest of a refused upload is thrown away, since many clients read no answer until they have sent all. */
    private static final long LINGER_MILLIS = 10_000;

    private final JobService jobs;

    Replies(JobService jobs) {
        this.jobs = jobs;
    }

    /** Sends a message once it is there. It is printed off the event loop, since a list of jobs can be long. */
    void json(RoutingContext context, Future<? extends Message> message) {
        message.compose(value -> jobs.blocking(() -> Json.print(value)))
                .onComplete(text -> send(context.request(), JSON, text), context::fail);
    }

    static void send(HttpServerRequest request, String contentType, String body) {
        send(request, contentType, Buffer.buffer(body));
    }

    /**
     * Ends the response. The response to a HEAD request has the same headers and no body; Vert.x drops the body by
     * itself only for HTTP/1.1.
     */
    static void send(HttpServerRequest request, String contentType, Buffer body) {
        HttpServerResponse response = request.response();
        if (response.closed()) {
            return;
        }
        if (!response.headWritten()) {
            response.putHeader(HttpHeaders.CONTENT_TYPE, contentType)
                    .putHeader(HttpHeaders.CONTENT_LENGTH, Integer.toString(body.length()));
        }
        if (request.method().equals(HttpMethod.HEAD)) {
            response.end();
        } else {
            response.end(body);
        }
    }

    /** Fails when the client hangs up, or else once the request has been answered. */
    static Future<Void> hangUp(RoutingContext context) {
        Promise<Void> hangUp = Promise.promise();
        if (!context.request().isEnded()) {
            context.request().exceptionHandler(broken -> {
                Watchdog.exitIfOutOfMemory(broken);
                hangUp.tryFail(gone());
            });
        }
        context.addEndHandler(over -> hangUp.tryFail(gone()));
        return hangUp.future();
    }

    static void noContent(RoutingContext context) {
        if (!context.response().closed()) {
            context.response().setStatusCode(204).end();
        }
    }

    static JobException gone() {
        return new JobException(ErrorCode.ERROR_CODE_CANCELLED, "the client hung up");
    }

    /** Answers a request that failed, with the status that the route gave, or else with the failure's own. */
    void failure(RoutingContext context) {
        if (context.statusCode() == 500) {
            JobException failure = jobs.explain(context.failure());
            refuse(context, statusOf(failure), failure);
        } else if (context.failure() instanceof JobException failure) {
            refuse(context, context.statusCode(), failure);
        } else {
            unrouted(context, context.statusCode());
        }
    }

    /** Answers a request that the router itself turned away. */
    static void unrouted(RoutingContext context, int status) {
        refuse(context, status, unroutable(status));
    }

    private static void refuse(RoutingContext context, int status, JobException failure) {
        HttpServerRequest request = context.request();
        if (!request.isEnded()) {
            request.resume();
            if (request.version() != HttpVersion.HTTP_2
                    && hasBody(request::getHeader)
                    && !context.response().headWritten()) {
                context.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
                context.vertx()
                        .setTimer(LINGER_MILLIS, timer -> request.connection().close());
            }
        }
        answer(request, status, failure);
    }

    /** Answers a request that is not even HTTP, or whose head is too long. */
    static void malformed(HttpServerRequest request) {
        Throwable cause = request.decoderResult().cause();
        int status = cause instanceof TooLongHttpLineException
                ? 414
                : cause instanceof TooLongHttpHeaderException ? 431 : 400;
        answer(request, status, unroutable(status));
        request.connection().close();
    }

    private static void answer(HttpServerRequest request, int status, JobException failure) {
        HttpServerResponse response = request.response();
        if (response.closed() || response.ended()) {
            return;
        }
        if (response.headWritten()) {
            // The status line has been sent, so only breaking the connection can tell the client that the body is
            // incomplete.
            response.reset();
            if (request.version() != HttpVersion.HTTP_2) {
                request.connection().close();
            }
            return;
        }
        if (GrpcRoute.isCall(request)) {
            GrpcRoute.refuse(request, failure.error());
            return;
        }
        if (status == 429 || status == 503) {
            response.putHeader("Retry-After", RETRY_SECONDS);
        } else if (status == 401) {
            response.putHeader("WWW-Authenticate", "Bearer");
        }
        ErrorResponse body =
                ErrorResponse.newBuilder().setError(failure.error()).build();
        response.setStatusCode(status).headers().remove(HttpHeaders.CONTENT_DISPOSITION);
        send(request, JSON, Json.print(body));
    }

    static boolean hasBody(Function<CharSequence, @Nullable String> headers) {
        String length = headers.apply(HttpHeaders.CONTENT_LENGTH);
        return (length != null && !length.equals("0")) || headers.apply(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    private static JobException unroutable(int status) {
        return switch (status) {
            case 404 -> new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "there is no such route; see /openapi.json");
            case 405 -> new JobException(ErrorCode.ERROR_CODE_UNIMPLEMENTED, "the route does not take this method");
            case 501 -> new JobException(ErrorCode.ERROR_CODE_UNIMPLEMENTED, "the server does not know this method");
            case 412 ->
                new JobException(ErrorCode.ERROR_CODE_FAILED_PRECONDITION, "the request's precondition does not hold");
            case 414 -> JobException.invalid("the request's address is too long");
            case 431 -> JobException.invalid("the request's headers are too long");
            default -> JobException.invalid("the request is malformed");
        };
    }

    private static int statusOf(JobException failure) {
        return switch (failure.error().getCode()) {
            case ERROR_CODE_INVALID_ARGUMENT -> 400;
            case ERROR_CODE_UNAUTHENTICATED -> 401;
            case ERROR_CODE_PERMISSION_DENIED -> 403;
            case ERROR_CODE_NOT_FOUND -> 404;
            case ERROR_CODE_DEADLINE_EXCEEDED -> 408;
            case ERROR_CODE_ALREADY_EXISTS, ERROR_CODE_FAILED_PRECONDITION, ERROR_CODE_CANCELLED -> 409;
            case ERROR_CODE_RESOURCE_EXHAUSTED ->
                failure.refusal()
                        .map(limit -> switch (limit) {
                            case SIZE, MEMORY -> 413;
                            case DISK -> 507;
                            default -> 429;
                        })
                        .orElse(429);
            case ERROR_CODE_UNIMPLEMENTED -> 501;
            case ERROR_CODE_UNAVAILABLE -> 503;
            default -> 500;
        };
    }
}
