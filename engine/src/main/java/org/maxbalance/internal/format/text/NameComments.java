package org.maxbalance.internal.format.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ReadLimits;
import org.maxbalance.internal.problem.Phrases;

/** Vertex names for formats that have no place for them, as comments of the form {@code vertex 1 = name}. */
public final class NameComments {
    private final ReadLimits limits;
    private final List<String> names = new ArrayList<>();

    public NameComments(ReadLimits limits) {
        this.limits = limits;
    }

    public static void write(Problem problem, char commentMark, OutputStream out) throws IOException {
        List<String> names = problem.names();
        if (!names.isEmpty()) {
            TextBlock.writeAll(
                    names.size(),
                    1,
                    (vertex, text) -> text.add(commentMark)
                            .add(" vertex ")
                            .addVertex(vertex)
                            .add(" = ")
                            .add(Phrases.oneLine(names.get(vertex)))
                            .add('\n'),
                    out);
        }
    }

    /** Looks at a comment, given without its mark. */
    public void offer(String comment) {
        String lead = " vertex " + (names.size() + 1) + " = ";
        if (comment.startsWith(lead)) {
            limits.hold(64 + 2L * comment.length());
            names.add(comment.substring(lead.length()));
        }
    }

    /** The names if every vertex has one, and otherwise none. */
    public List<String> names(long size) {
        return names.size() == size ? names : List.of();
    }
}
