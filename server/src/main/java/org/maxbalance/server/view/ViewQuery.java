package org.maxbalance.server.view;

import com.google.protobuf.Message;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.LabelsView;
import org.maxbalance.v1.Summary;

/** Checks a request for a view, before any file is made or read. */
final class ViewQuery {
    private static final int MOST_LABELS = 250;

    private final int size;
    private final Map<String, String> parameters;

    /** A view whose parameters have been checked, ready to be read from the view file. */
    interface ViewReader {
        Message from(ViewFile file) throws IOException;
    }

    /** Takes the parameters of a request about a job of this many vertices. */
    ViewQuery(int size, Map<String, String> parameters) {
        this.size = size;
        this.parameters = parameters;
    }

    static JobException noSuchView() {
        return new JobException(ErrorCode.ERROR_CODE_NOT_FOUND, "the views are tile, potential, labels and gain");
    }

    /** A view of a job that succeeded. */
    ViewReader parse(String view, Summary summary) {
        TaskType task = TaskType.of(summary.getTask());
        return switch (view) {
            case "tile" -> tile(task.gives(Output.RESULT));
            case "potential" ->
                potential(
                        task.gives(Output.POTENTIAL) && !summary.getCycleMean().getAcyclic());
            case "labels" -> labels();
            case "gain" -> ViewFile::gain;
            default -> throw noSuchView();
        };
    }

    /** What a tile is to cover. */
    Region region() {
        return new Region(order(), position("row"), position("column"), step(Region.SIDE));
    }

    /** The vertices whose labels are wanted. */
    List<Integer> vertices() {
        String[] texts = parameter("vertices", "").split(",", -1);
        if (texts.length > MOST_LABELS) {
            throw JobException.invalid("vertices has " + texts.length + " numbers; give at most " + MOST_LABELS);
        }
        return Arrays.stream(texts)
                .map(text -> number("each of vertices", text, 0, size - 1))
                .toList();
    }

    private ViewReader tile(boolean withResult) {
        Region region = region();
        return file -> Tile.read(file, region, withResult);
    }

    private ViewReader potential(boolean exists) {
        if (!exists) {
            throw new JobException(ErrorCode.ERROR_CODE_FAILED_PRECONDITION, "this job has no potential");
        }
        Order order = order();
        int first = position("first");
        int step = step(PotentialBins.MOST_BINS);
        return file -> PotentialBins.read(file, order, first, step);
    }

    private ViewReader labels() {
        List<Integer> vertices = vertices();
        return file -> {
            LabelsView.Builder view = LabelsView.newBuilder();
            for (int vertex : vertices) {
                view.addLabels(file.label(vertex));
            }
            return view.build();
        };
    }

    private Order order() {
        return switch (parameter("order", "input")) {
            case "input" -> Order.INPUT;
            case "contraction" -> Order.CONTRACTION;
            default -> throw JobException.invalid("order must be input or contraction");
        };
    }

    private int position(String name) {
        return number(name, parameter(name, "0"), 0, Math.max(0, size - 1));
    }

    /** By default the least step with which so many cells cover all vertices. */
    private int step(int cells) {
        int vertices = Math.max(1, size);
        return number("step", parameter("step", Integer.toString((vertices - 1) / cells + 1)), 1, vertices);
    }

    private String parameter(String name, String otherwise) {
        return parameters.getOrDefault(name, otherwise);
    }

    private static int number(String name, String text, int least, int most) {
        int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw JobException.invalid(name + " must be a whole number from " + least + " to " + most);
        }
        return number;
    }
}
