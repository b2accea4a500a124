package org.maxbalance.server.http;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.maxbalance.server.grpc.GrpcRoute;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.service.JobService;

/**
 * All handlers of the port, in the order in which a request meets them. Those after the token's check require the
 * token.
 */
final class Routes {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private Routes() {}

    static Router of(Vertx vertx, JobService jobs, Access access) {
        Router router = Router.router(vertx);
        Replies replies = new Replies(jobs);

        TokenGuard guard = new TokenGuard(access);
        router.route().handler(Routes::date).handler(new BrowserGuard(access)).failureHandler(replies::failure);
        List.of(400, 404).forEach(status -> router.errorHandler(status, context -> Replies.unrouted(context, status)));

        router.get("/healthz").handler(context -> Replies.send(context.request(), TEXT, "ok\n"));
        router.get("/readyz").handler(context -> readiness(context, jobs));
        router.route().handler(new StaticFiles(jobs)::page);

        router.route().handler(guard::check);
        router.route().handler(new GrpcRoute(vertx, jobs));
        router.post("/v1/session").handler(guard::openSession);
        router.get("/v1/members").handler(context -> replies.json(context, Future.succeededFuture(jobs.members())));
        router.get("/openapi.json")
                .handler(context -> jobs.blocking(() -> OpenApi.describe().encodePrettily())
                        .onComplete(text -> Replies.send(context.request(), Replies.JSON, text), context::fail));
        router.get("/metrics")
                .handler(context -> jobs.metrics()
                        .onComplete(text -> Replies.send(context.request(), PROMETHEUS, text), context::fail));
        new JobRoutes(jobs, replies).mount(router);
        router.get("/v1/jobs/:id/views/:view")
                .handler(context -> view(context, jobs)
                        .onComplete(text -> Replies.send(context.request(), Replies.JSON, text), context::fail));
        Methods.complete(router);
        return router;
    }

    private static Future<String> view(RoutingContext context, JobService jobs) {
        Map<String, String> parameters = new HashMap<>();
        context.queryParams().forEach(parameters::putIfAbsent);
        return jobs.views()
                .draw(
                        Objects.requireNonNull(context.pathParam("id")),
                        Objects.requireNonNull(context.pathParam("view")),
                        parameters);
    }

    private static void date(RoutingContext context) {
        context.response().putHeader(HttpHeaders.DATE, HTTP_DATE.format(Instant.now()));
        context.next();
    }

    private static void readiness(RoutingContext context, JobService jobs) {
        if (!jobs.isReady()) {
            throw JobException.stopping();
        }
        Replies.send(context.request(), TEXT, "ready\n");
    }
}
