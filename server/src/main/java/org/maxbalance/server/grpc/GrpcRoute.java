package org.maxbalance.server.grpc;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.grpc.server.GrpcServer;
import io.vertx.grpc.server.GrpcServerOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.service.JobService;
import org.maxbalance.v1.Error;
import org.maxbalance.v1.ErrorCode;

/** Serves gRPC and gRPC-Web calls, and passes other requests on. No handler before it may wait for anything. */
public final class GrpcRoute implements Handler<RoutingContext> {
    private static final String CONTENT_TYPE = "application/grpc";
    private static final String WEB_CONTENT_TYPE = "application/grpc-web";

    private final GrpcServer server;
    private final Map<String, Function<Call, Future<?>>> methods = new HashMap<>();

    /**
     * The request that is being handed to Vert.x. Vert.x calls the method's handler at once, but does not pass it the
     * HTTP request.
     */
    private @Nullable MeteredRequest arriving;

    /** Offers the job service, health and reflection. */
    public GrpcRoute(Vertx vertx, JobService jobs) {
        offer(Reflection.BALANCE.getFullName(), new BalanceMethods(jobs).byName());
        offer(Reflection.HEALTH.getFullName(), new Health(vertx, jobs).byName());
        // The two versions differ only in name, and many tools still ask for the older.
        offer("grpc.reflection.v1.ServerReflection", Reflection.byName());
        offer("grpc.reflection.v1alpha.ServerReflection", Reflection.byName());
        GrpcServerOptions options =
                new GrpcServerOptions().setMaxMessageSize(jobs.limits().maxMessageBytes());
        server = GrpcServer.server(vertx, options).callHandler(request -> {
            Call call = new Call(vertx, jobs, request, Objects.requireNonNull(arriving));
            call.endWith(Future.succeededFuture(call)
                    .compose(opened -> methods.getOrDefault(request.fullMethodName(), GrpcRoute::unknown)
                            .apply(opened)
                            .mapEmpty()));
        });
    }

    private void offer(String service, Map<String, Function<Call, Future<?>>> byName) {
        byName.forEach((name, method) -> methods.put(service + "/" + name, method));
    }

    private static Future<?> unknown(Call call) {
        return Future.failedFuture(unimplemented("there is no such method"));
    }

    /** Whether a request is a gRPC call. An upload of a file is none, whatever its content type says. */
    public static boolean isCall(HttpServerRequest request) {
        String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
        return type != null && type.startsWith(CONTENT_TYPE) && !request.uri().startsWith("/v1/");
    }

    /** Answers a call that never reached its method. */
    public static void refuse(HttpServerRequest request, Error error) {
        boolean web = request.headers().get(HttpHeaders.CONTENT_TYPE).startsWith(WEB_CONTENT_TYPE);
        // A gRPC status travels in a 200, but a foreign page is told 403 on every route.
        request.response()
                .setStatusCode(web && error.getCode() == ErrorCode.ERROR_CODE_PERMISSION_DENIED ? 403 : 200)
                .putHeader(HttpHeaders.CONTENT_TYPE, web ? WEB_CONTENT_TYPE : CONTENT_TYPE)
                .putHeader("grpc-accept-encoding", "identity")
                .putHeader("grpc-status", Integer.toString(error.getCodeValue()))
                .putHeader(StatusText.HEADER, StatusText.encode(error.getMessage()))
                .end();
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        String encoding = request.getHeader("grpc-encoding");
        if (!isCall(request)) {
            context.next();
        } else if (encoding != null && !encoding.equals("identity")) {
            // Vert.x would inflate a message past the size limit.
            context.fail(unimplemented("compressed messages are not taken; upload a compressed file instead"));
        } else if (request.headers().get(HttpHeaders.CONTENT_TYPE).endsWith("+json")) {
            context.fail(unimplemented("gRPC messages must be protobuf; for JSON, use the routes under /v1/"));
        } else {
            arriving = new MeteredRequest(request);
            server.handle(arriving);
            arriving = null;
        }
    }

    private static JobException unimplemented(String message) {
        return new JobException(ErrorCode.ERROR_CODE_UNIMPLEMENTED, message);
    }
}
