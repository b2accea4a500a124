package org.maxbalance.server.view;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.maxbalance.Problem;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.results.JobData;
import org.maxbalance.server.job.results.OpenFile;
import org.maxbalance.server.service.JobService;
import org.maxbalance.server.task.Json;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.Objective;

/** Serves {@code GET /v1/jobs/{id}/views/{view}}. */
public final class ViewRoutes {
    /** A new layout needs a new name: files of the old one stay with their jobs. */
    private static final String FILE_NAME = "view-1.bin";

    /** The views have threads of their own, so that a long scan never holds up a watcher or an upload. */
    private static final int READERS = 2;

    private static final int MOST_PENDING = 256;

    private final JobService jobs;
    private final WorkerExecutor readers;

    /** Requests that wait for a reader or have one. Only the router's event loop touches it. */
    private int pending;

    /** Prepares to serve one router. */
    public ViewRoutes(Vertx vertx, JobService jobs) {
        this.jobs = jobs;
        this.readers = vertx.createSharedWorkerExecutor("maxbalance-views", READERS, 1, TimeUnit.HOURS);
    }

    /** Draws a view as JSON. */
    public Future<String> draw(RoutingContext context) {
        return jobs.get(Objects.requireNonNull(context.pathParam("id"))).compose(job -> render(context, job));
    }

    private Future<String> render(RoutingContext context, Job job) {
        if (!job.hasSummary()) {
            throw new JobException(ErrorCode.ERROR_CODE_FAILED_PRECONDITION, "only a job that succeeded has views");
        }
        ViewQuery.Reading reading = new ViewQuery(job.getSummary(), context.queryParams()::get)
                .parse(Objects.requireNonNull(context.pathParam("view")));
        return jobs.downloads().withDerived(job.getId(), FILE_NAME, ViewRoutes::writeFile, file -> read(file, reading));
    }

    private Future<String> read(OpenFile file, ViewQuery.Reading reading) {
        if (pending >= MOST_PENDING) {
            throw new JobException(
                    ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED, "the server is drawing too many views; try again later");
        }
        pending++;
        return readers.executeBlocking(() -> Json.print(reading.from(new ViewFile(file))), false)
                .andThen(done -> pending--);
    }

    private static void writeFile(JobData data, OutputStream out) throws IOException {
        Job job = data.job();
        Problem input = data.input();
        Problem result = TaskType.of(job.getSummary().getTask()).gives(Output.RESULT) ? data.result() : input;
        boolean minimising = job.getOptions().getObjective() == Objective.OBJECTIVE_MIN;
        ViewWriter.write(
                new Subject(input, result, data.potential(), data.permutation(), data.matchedRows(), minimising), out);
    }
}
