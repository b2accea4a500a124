package org.maxbalance.internal.format.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.base.Budget;
import org.maxbalance.internal.format.base.TextBlock;
import org.maxbalance.internal.format.base.Words;

/** Vertex names for formats that have no place for them, as comments of the form {@code vertex 1 = name}. */
final class NameComments {
    private final Budget budget;
    private final List<String> names = new ArrayList<>();

    NameComments(Budget budget) {
        this.budget = budget;
    }

    static void write(Problem problem, char commentMark, OutputStream out) throws IOException {
        List<String> names = problem.names();
        if (!names.isEmpty()) {
            TextBlock.writeAll(
                    names.size(),
                    1,
                    (vertex, text) -> text.add(commentMark)
                            .add(" vertex ")
                            .addVertex(vertex)
                            .add(" = ")
                            .add(Words.oneLine(names.get(vertex)))
                            .add('\n'),
                    out);
        }
    }

    /** Looks at a comment, given without its mark. */
    void offer(String comment) {
        String lead = " vertex " + (names.size() + 1) + " = ";
        if (comment.startsWith(lead)) {
            budget.hold(64 + 2L * comment.length());
            names.add(comment.substring(lead.length()));
        }
    }

    /** The names if every vertex has one, and otherwise none. */
    List<String> names(long size) {
        return names.size() == size ? names : List.of();
    }
}
