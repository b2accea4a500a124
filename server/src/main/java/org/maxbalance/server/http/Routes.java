package org.maxbalance.server.http;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.maxbalance.server.grpc.GrpcRoute;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.JobService;
import org.maxbalance.server.view.ViewRoutes;

/** Everything on the port, in the order in which a request meets it. What comes after the token's check needs it. */
final class Routes {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

    private Routes() {}

    static Router of(Vertx vertx, JobService jobs, Access access) {
        Router router = Router.router(vertx);
        Replies replies = new Replies(jobs);

        TokenGuard guard = new TokenGuard(access.token());
        router.route().handler(new BrowserGuard(access)).failureHandler(replies::failure);
        List.of(400, 404, 405)
                .forEach(status -> router.errorHandler(status, context -> Replies.unrouted(context, status)));

        router.get("/healthz")
                .method(HttpMethod.HEAD)
                .handler(context -> Replies.send(context.response(), TEXT, "ok\n"));
        router.get("/readyz").method(HttpMethod.HEAD).handler(context -> readiness(context, jobs));
        router.route().handler(new StaticFiles(jobs)::page);

        router.route().handler(guard::check);
        router.route().handler(new GrpcRoute(vertx, jobs));
        router.post("/v1/session").handler(guard::openSession);
        router.get("/v1/members").handler(context -> replies.json(context, Future.succeededFuture(jobs.members())));
        router.get("/openapi.json")
                .handler(context -> jobs.blocking(() -> OpenApi.describe().encodePrettily())
                        .onComplete(text -> Replies.send(context.response(), Replies.JSON, text), context::fail));
        router.get("/metrics")
                .handler(context -> jobs.metrics()
                        .onComplete(text -> Replies.send(context.response(), PROMETHEUS, text), context::fail));
        new JobRoutes(jobs, replies).mount(router);
        ViewRoutes.mount(vertx, router, jobs);
        return router;
    }

    private static void readiness(RoutingContext context, JobService jobs) {
        if (!jobs.isReady()) {
            throw JobException.stopping();
        }
        Replies.send(context.response(), TEXT, "ready\n");
    }
}
