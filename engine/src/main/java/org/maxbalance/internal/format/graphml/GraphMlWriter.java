package org.maxbalance.internal.format.graphml;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Transits;
import org.maxbalance.internal.format.core.Variables;
import org.maxbalance.internal.format.text.TextBlock;

/** Writes a node for each vertex and an edge for each entry, in order. */
final class GraphMlWriter {
    private GraphMlWriter() {}

    /** Names are the ids, as NetworkX has it. If two are alike, the ids are numbers and the names are labels. */
    static void write(Problem problem, OutputStream out) throws IOException {
        List<String> names =
                problem.names().stream().map(GraphMlWriter::escaped).toList();
        boolean labelled = names.contains("") || new HashSet<>(names).size() < names.size();
        List<String> ids = labelled ? List.of() : names;
        boolean matrix = problem.kind() == Problem.Kind.MATRIX;
        new TextBlock()
                .add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .add("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n")
                .add(matrix ? key(Variables.KIND, "graph", "string") : "")
                .add(labelled ? key("label", "node", "string") : "")
                .add(key("weight", "edge", "double"))
                .add(problem.hasTransitTimes() ? key(Transits.NAME, "edge", "double") : "")
                .add("  <graph edgedefault=\"directed\">\n")
                .add(matrix ? "    <data key=\"" + Variables.KIND + "\">matrix</data>\n" : "")
                .flush(out);
        TextBlock.writeAll(
                problem.size(),
                1,
                (vertex, text) -> addId(vertex, ids, text.add("    <node id=\""))
                        .add(labelled ? "\"><data key=\"label\">" + names.get(vertex) + "</data></node>\n" : "\"/>\n"),
                out);
        TextBlock.writeAll(
                problem.entryCount(),
                1,
                (entry, text) -> {
                    if (!problem.isRepeat(entry) && !(matrix && problem.value(entry) == 0)) {
                        addId(problem.row(entry), ids, text.add("    <edge source=\""));
                        addId(problem.column(entry), ids, text.add("\" target=\""));
                        text.add("\"><data key=\"weight\">").addNumber(problem.value(entry));
                        if (problem.hasTransitTimes()) {
                            text.add("</data><data key=\"" + Transits.NAME + "\">")
                                    .addNumber(problem.transitTime(entry));
                        }
                        text.add("</data></edge>\n");
                    }
                },
                out);
        new TextBlock().add("  </graph>\n</graphml>\n").flush(out);
    }

    private static TextBlock addId(int vertex, List<String> ids, TextBlock text) {
        return ids.isEmpty() ? text.addVertex(vertex) : text.add(ids.get(vertex));
    }

    private static String key(String name, String owner, String type) {
        return "  <key id=\"" + name + "\" for=\"" + owner + "\" attr.name=\"" + name + "\" attr.type=\"" + type
                + "\"/>\n";
    }

    /** A character that XML cannot hold becomes a space. */
    private static String escaped(String name) {
        StringBuilder text = new StringBuilder(name.length());
        name.codePoints().forEach(letter -> {
            switch (letter) {
                case '&', '<', '>', '"', '\t', '\n', '\r' ->
                    text.append("&#").append(letter).append(';');
                case 0xFFFE, 0xFFFF -> text.append(' ');
                default ->
                    text.appendCodePoint(
                            letter < ' ' || Character.getType(letter) == Character.SURROGATE ? ' ' : letter);
            }
        });
        return text.toString();
    }
}
