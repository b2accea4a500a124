package org.maxbalance.server.view;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.ReplyException;
import io.vertx.core.eventbus.ReplyFailure;
import io.vertx.core.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;
import org.maxbalance.Problem;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.store.Scratch;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;

/**
 * Brings a request for a running job's view to the server that runs it.
 *
 * <p>Another member of a cluster is asked over the event bus. That is not private, so the answer does not travel on it:
 * the member writes it into a draft of the asker's, in the data folder that they share.
 */
public final class LiveViews {
    private static final String ADDRESS = "maxbalance.views.";
    private static final String ANSWER = "view.json";

    private final Vertx vertx;
    private final Coordinator coordinator;
    private final Scratch scratch;
    private final Map<String, LiveView> open = new ConcurrentHashMap<>();

    public LiveViews(Vertx vertx, Coordinator coordinator, Scratch scratch) {
        this.vertx = vertx;
        this.coordinator = coordinator;
        this.scratch = scratch;
    }

    /** Answers the other members from now on, if there can be any. It blocks. */
    public void start() {
        if (coordinator.isShared()) {
            vertx.eventBus()
                    .consumer(ADDRESS + coordinator.self().getName(), this::answer)
                    .completion()
                    .await();
        }
    }

    /**
     * Shows a job whose input has been read, until the view is closed.
     *
     * @param reserve tries to reserve this much heap beside the run's own, and may be asked again for the same
     */
    public LiveView open(Job job, Problem input, LongPredicate reserve) {
        LiveView view = new LiveView(
                input,
                job.getOptions(),
                reserve,
                () -> open.size() < Runtime.getRuntime().availableProcessors(),
                closed -> open.remove(job.getId(), closed));
        open.put(job.getId(), view);
        return view;
    }

    /** A view of a running job as JSON, wherever it runs. */
    Future<String> draw(Job job, String view, Map<String, String> parameters) {
        if (job.getMember().equals(coordinator.self().getName())) {
            return drawHere(job.getId(), view, parameters);
        }
        JsonObject question =
                JsonObject.of("id", job.getId(), "view", view, "parameters", new JsonObject(new HashMap<>(parameters)));
        return vertx.executeBlocking(scratch::draft, false)
                .compose(draft -> vertx.eventBus()
                        .request(ADDRESS + job.getMember(), question.put("draft", scratch.nameOf(draft)))
                        .recover(failure -> Future.failedFuture(explain(failure)))
                        .compose(written -> vertx.executeBlocking(() -> Files.readString(draft.resolve(ANSWER)), false))
                        .eventually(() -> vertx.executeBlocking(
                                () -> {
                                    draft.close();
                                    return draft;
                                },
                                false)));
    }

    private Future<String> drawHere(String id, String view, Map<String, String> parameters) {
        LiveView running = open.get(id);
        if (running == null) {
            throw LiveView.gone();
        }
        return Future.fromCompletionStage(running.draw(view, parameters), vertx.getOrCreateContext());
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
        Future.succeededFuture(message.body()).compose(this::write).onComplete(file -> message.reply(true), failure -> {
            // The draft is gone if the asker has given up.
            JobException told = failure instanceof NoSuchFileException ? LiveView.gone() : JobException.of(failure);
            message.fail(told.error().getCodeValue(), told.error().getMessage());
        });
    }

    private Future<Path> write(JsonObject question) {
        Path file = scratch.draftNamed(question.getString("draft")).resolve(ANSWER);
        Map<String, String> parameters = new HashMap<>();
        question.getJsonObject("parameters")
                .forEach(parameter -> parameters.put(parameter.getKey(), (String) parameter.getValue()));
        return drawHere(question.getString("id"), question.getString("view"), parameters)
                .compose(json -> vertx.executeBlocking(() -> Files.writeString(file, json), false));
    }
}
