package org.maxbalance.server.view;

import com.google.protobuf.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.LabelsView;
import org.maxbalance.v1.Summary;

/** Checks a request for a view against the job's summary, before any file is made or read. */
final class ViewQuery {
    private static final int MOST_LABELS = 250;

    private final Summary summary;
    private final Function<String, @Nullable String> parameters;

    /** A view that only waits to be read. */
    interface Reading {
        Message from(ViewFile file) throws IOException;
    }

    ViewQuery(Summary summary, Function<String, @Nullable String> parameters) {
        this.summary = summary;
        this.parameters = parameters;
    }

    Reading parse(String view) {
        return switch (view) {
            case "tile" -> tile();
            case "potential" -> potential();
            case "labels" -> labels();
            default ->
                throw new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "the views are tile, potential and labels");
        };
    }

    private Reading tile() {
        Order order = order();
        int row = position("row");
        int column = position("column");
        int step = step(Tile.SIDE);
        return file -> new Tile(order, row, column, step).read(file, gives(Output.RESULT));
    }

    private Reading potential() {
        if (!gives(Output.POTENTIAL) || summary.getCycleMean().getAcyclic()) {
            throw new JobException(ErrorCode.ERROR_CODE_FAILED_PRECONDITION, "this job has no potential");
        }
        Order order = order();
        int first = position("first");
        int step = step(PotentialBins.MOST_BINS);
        return file -> PotentialBins.read(file, order, first, step);
    }

    private Reading labels() {
        String[] texts = parameter("vertices", "").split(",", -1);
        if (texts.length > MOST_LABELS) {
            throw JobException.invalid("vertices has " + texts.length + " numbers; give at most " + MOST_LABELS);
        }
        List<Integer> vertices = new ArrayList<>();
        for (String text : texts) {
            vertices.add(number("each of vertices", text, 0, summary.getVertices() - 1));
        }
        return file -> {
            LabelsView.Builder view = LabelsView.newBuilder();
            for (int vertex : vertices) {
                view.addLabels(file.label(vertex));
            }
            return view.build();
        };
    }

    private boolean gives(Output output) {
        return TaskType.of(summary.getTask()).gives(output);
    }

    private Order order() {
        return switch (parameter("order", "input")) {
            case "input" -> Order.INPUT;
            case "contraction" -> Order.CONTRACTION;
            default -> throw JobException.invalid("order must be input or contraction");
        };
    }

    private int position(String name) {
        return number(name, parameter(name, "0"), 0, Math.max(0, summary.getVertices() - 1));
    }

    /** By default the least step with which so many cells cover all vertices. */
    private int step(int cells) {
        int vertices = Math.max(1, summary.getVertices());
        return number("step", parameter("step", Integer.toString((vertices - 1) / cells + 1)), 1, vertices);
    }

    private String parameter(String name, String otherwise) {
        return Objects.requireNonNullElse(parameters.apply(name), otherwise);
    }

    private static int number(String name, String text, int least, int most) {
        int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw JobException.invalid(name + " must be a whole number from " + least + " to " + most);
        }
        return number;
    }
}
