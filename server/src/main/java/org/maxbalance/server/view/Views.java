package org.maxbalance.server.view;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.maxbalance.Problem;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.results.Downloads;
import org.maxbalance.server.job.results.JobData;
import org.maxbalance.server.job.results.OpenFile;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.task.Json;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.Objective;

/** Draws the views of any job: from its file if it has succeeded, and from its worker while it runs. */
public final class Views {
    /** The name of the view file. A new layout needs a new name, since files in the old layout stay with their jobs. */
    private static final String FILE_NAME = "view-2.bin";

    /** The views have threads of their own, so that a long scan never holds up a watcher or an upload. */
    private static final int READERS = 2;

    private static final int MOST_PENDING = 256;

    private final Vertx vertx;
    private final JobStates states;
    private final Downloads downloads;
    private final LiveViews live;
    private final WorkerExecutor readers;

    /** Requests that wait for a reader, or have one. */
    private final Semaphore readings = new Semaphore(MOST_PENDING);

    /** Requests that wait for a worker. They are counted apart, since they wait longer. */
    private final Semaphore questions = new Semaphore(MOST_PENDING);

    public Views(Vertx vertx, JobStates states, Downloads downloads, LiveViews live) {
        this.vertx = vertx;
        this.states = states;
        this.downloads = downloads;
        this.live = live;
        this.readers = vertx.createSharedWorkerExecutor("maxbalance-views", READERS, 1, TimeUnit.HOURS);
    }

    /** Draws a view as JSON. Event loops may call it. */
    public Future<String> draw(String id, String view, Map<String, String> parameters) {
        return find(id).compose(job -> {
            if (job.getState() != JobState.JOB_STATE_RUNNING || !job.hasInput()) {
                return drawStored(job, view, parameters);
            }
            // A job that succeeds while its worker is being asked is drawn from its result.
            return limited(questions, () -> live.draw(job, view, parameters))
                    .recover(failure -> find(id).compose(now -> now.getState() == JobState.JOB_STATE_RUNNING
                            ? Future.failedFuture(failure)
                            : drawStored(now, view, parameters)));
        });
    }

    private Future<Job> find(String id) {
        return vertx.executeBlocking(() -> states.require(id).job(), false);
    }

    private Future<String> drawStored(Job job, String view, Map<String, String> parameters) {
        if (!job.hasSummary()) {
            throw new JobException(
                    ErrorCode.ERROR_CODE_FAILED_PRECONDITION,
                    "a job has views only once it has read its input, and unless it failed or was cancelled");
        }
        ViewQuery.ViewReader reader =
                new ViewQuery(job.getSummary().getVertices(), parameters).parse(view, job.getSummary());
        return downloads.withDerived(job.getId(), FILE_NAME, Views::writeFile, file -> read(file, reader));
    }

    private Future<String> read(OpenFile file, ViewQuery.ViewReader reader) {
        return limited(
                readings, () -> readers.executeBlocking(() -> Json.print(reader.from(new ViewFile(file))), false));
    }

    private static Future<String> limited(Semaphore places, Supplier<Future<String>> work) {
        if (!places.tryAcquire()) {
            throw tooMany();
        }
        return Future.succeededFuture(work).compose(Supplier::get).andThen(done -> places.release());
    }

    static JobException tooMany() {
        return new JobException(
                ErrorCode.ERROR_CODE_RESOURCE_EXHAUSTED, "the server is drawing too many views; try again later");
    }

    private static void writeFile(JobData data, OutputStream out) throws IOException {
        Job job = data.job();
        Problem input = data.input();
        Problem result = TaskType.of(job.getSummary().getTask()).gives(Output.RESULT) ? data.result() : input;
        boolean minimising = job.getOptions().getObjective() == Objective.OBJECTIVE_MIN;
        ViewData viewData =
                new ViewData(input, result, data.potential(), data.permutation(), data.matchedRows(), minimising);
        ViewWriter.write(viewData, Gain.of(viewData, job, data.components(), data.firstIteration()), out);
    }
}
