package org.maxbalance.server.view;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.ReplyException;
import io.vertx.core.eventbus.ReplyFailure;
import io.vertx.core.json.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;
import org.maxbalance.Problem;
import org.maxbalance.server.job.JobException;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;

/**
 * Brings a request for a running job's view to the server that runs it. It travels on the event bus, which reaches this
 * server and the other members of a cluster alike.
 */
public final class LiveViews {
    private static final String ADDRESS = "maxbalance.views.";

    private final Vertx vertx;
    private final Map<String, LiveView> open = new ConcurrentHashMap<>();

    public LiveViews(Vertx vertx) {
        this.vertx = vertx;
    }

    /** Answers for the jobs of the member of this name from now on. It blocks. */
    public void start(String member) {
        vertx.eventBus().consumer(ADDRESS + member, this::answer).completion().await();
    }

    /**
     * Shows a job whose input has been read, until the view is closed.
     *
     * @param reserve tries to reserve this much heap beside the run's own, and may be asked again for the same
     */
    public LiveView open(Job job, Problem input, LongPredicate reserve) {
        LiveView view = new LiveView(input, job.getOptions(), reserve, closed -> open.remove(job.getId(), closed));
        open.put(job.getId(), view);
        return view;
    }

    Future<String> ask(Job job, String view, Map<String, String> parameters) {
        JsonObject question =
                JsonObject.of("id", job.getId(), "view", view, "parameters", new JsonObject(new HashMap<>(parameters)));
        return vertx.eventBus()
                .<String>request(ADDRESS + job.getMember(), question)
                .map(Message::body)
                .recover(failure -> Future.failedFuture(explain(failure)));
    }

    private static JobException explain(Throwable failure) {
        if (failure instanceof ReplyException reply && reply.failureType() == ReplyFailure.RECIPIENT_FAILURE) {
            return new JobException(
                    Objects.requireNonNullElse(ErrorCode.forNumber(reply.failureCode()), ErrorCode.ERROR_CODE_INTERNAL),
                    String.valueOf(reply.getMessage()));
        }
        return LiveView.gone();
    }

    private void answer(Message<JsonObject> message) {
        Future.succeededFuture(message.body())
                .compose(question -> Future.fromCompletionStage(draw(question), vertx.getOrCreateContext()))
                .onComplete(message::reply, failure -> {
                    org.maxbalance.v1.Error error = JobException.of(failure).error();
                    message.fail(error.getCodeValue(), error.getMessage());
                });
    }

    private CompletableFuture<String> draw(JsonObject question) {
        LiveView view = open.get(question.getString("id"));
        if (view == null) {
            throw LiveView.gone();
        }
        Map<String, String> parameters = new HashMap<>();
        question.getJsonObject("parameters")
                .forEach(parameter -> parameters.put(parameter.getKey(), (String) parameter.getValue()));
        return view.draw(question.getString("view"), parameters);
    }
}
