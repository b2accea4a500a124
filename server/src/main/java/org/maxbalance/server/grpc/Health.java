package org.maxbalance.server.grpc;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.grpc.health.v1.HealthCheckRequest;
import io.vertx.grpc.health.v1.HealthCheckResponse;
import io.vertx.grpc.health.v1.HealthCheckResponse.ServingStatus;
import java.util.Map;
import java.util.function.Function;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.service.JobService;
import org.maxbalance.v1.ErrorCode;

/** gRPC's health protocol, which here tells readiness. Vert.x's own always says that the server as a whole is serving. */
final class Health {
    private static final long POLL_MILLIS = 200;

    private final Vertx vertx;
    private final JobService jobs;

    Health(Vertx vertx, JobService jobs) {
        this.vertx = vertx;
        this.jobs = jobs;
    }

    Map<String, Function<Call, Future<?>>> byName() {
        return Map.of("Check", this::check, "Watch", this::watch);
    }

    private Future<?> check(Call call) {
        return call.receiveOne(HealthCheckRequest.parser()).map(this::status).compose(status -> {
            if (status.getStatus() == ServingStatus.SERVICE_UNKNOWN) {
                throw new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "there is no such service");
            }
            return call.send(status);
        });
    }

    /** A server that stops being ready never becomes ready again, so a health watch sends two messages at most. */
    private Future<?> watch(Call call) {
        return call.receiveOne(HealthCheckRequest.parser())
                .compose(request -> call.send(status(request))
                        .compose(sent -> untilStopping(call))
                        .compose(stopping -> call.send(status(request))));
    }

    private Future<Void> untilStopping(Call call) {
        Promise<Void> stopping = Promise.promise();
        long timer = vertx.setPeriodic(POLL_MILLIS, unused -> {
            if (!jobs.isReady()) {
                stopping.tryComplete();
            }
        });
        call.hangUp().onFailure(stopping::tryFail);
        return stopping.future().andThen(done -> vertx.cancelTimer(timer));
    }

    private HealthCheckResponse status(HealthCheckRequest request) {
        String service = request.getService();
        ServingStatus ours = jobs.isReady() ? ServingStatus.SERVING : ServingStatus.NOT_SERVING;
        boolean known = service.isEmpty() || service.equals(Reflection.BALANCE.getFullName());
        return HealthCheckResponse.newBuilder()
                .setStatus(known ? ours : ServingStatus.SERVICE_UNKNOWN)
                .build();
    }
}
