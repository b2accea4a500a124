package org.maxbalance.internal.format.pajek;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.format.graph.VertexTable;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.Numerals;

/** One network of a Pajek file. Its vertices are 1 to n, unless it lists all n under other numbers, as NetworkX may. */
final class PajekNetwork {
    private final GraphBuilder graph;
    private final VertexTable vertices;
    private final int size;

    /** In a network of two modes, how many vertices the first has; otherwise zero. */
    private final int firstMode;

    private final Map<String, Integer> byLabel = new HashMap<>();
    private boolean listing = true;

    /** How many values of a matrix are read, or -1 outside one. */
    private long matrixValues = -1;

    PajekNetwork(List<String> counts, Lines lines, ReadContext context) {
        if (counts.isEmpty() || !counts.get(0).matches("\\d{1,18}")) {
            throw lines.refusal("the number of vertices must follow *Vertices");
        }
        this.graph = new GraphBuilder(context);
        this.vertices = graph.vertices();
        vertices.reserve(Long.parseLong(counts.get(0)));
        vertices.sortIfNumbers();
        this.size = Integer.parseInt(counts.get(0));
        this.firstMode = counts.size() > 1 && counts.get(1).matches("\\d{1,9}") ? Integer.parseInt(counts.get(1)) : 0;
        if (firstMode > size) {
            throw lines.refusal("the first mode has " + firstMode + " vertices, but the network has only " + size);
        }
    }

    GraphBuilder graph() {
        return graph;
    }

    void vertex(List<String> words, Lines lines) {
        String id = id(words.get(0));
        if (!id.matches("\\d{1,18}")) {
            throw lines.refusal("a vertex's line must start with its number, but starts with " + Messages.quoted(id));
        }
        int vertex = vertices.index(id);
        if (!vertices.declare(vertex)) {
            throw lines.refusal("vertex " + id + " is listed twice; is the line *Arcs or *Edges missing?");
        }
        if (vertices.size() > size) {
            throw lines.refusal("there are more vertices than the " + size + " that *Vertices declares");
        }
        if (words.size() > 1) {
            vertices.label(vertex, words.get(1));
            byLabel.merge(words.get(1), vertex, (first, second) -> -1);
        }
        if (words.size() > 2) {
            graph.noteOtherData();
        }
    }

    /** Adds the vertices that were not listed, or refuses a matrix that is not whole. */
    void endSection(Lines lines) {
        if (listing && vertices.size() < size) {
            for (int number = 1; number <= size && vertices.size() <= size; number++) {
                vertices.declare(vertices.index(Integer.toString(number)));
            }
            if (vertices.size() > size) {
                throw lines.refusal("*Vertices declares " + size + " vertices, but fewer are listed, and not all of"
                        + " those are numbered from 1 to " + size);
            }
        }
        listing = false;
        if (matrixValues >= 0 && matrixValues < matrixCells()) {
            throw lines.refusal(
                    "the matrix ends after " + matrixValues + " of its " + matrixCells() + " values; it is cut off");
        }
        matrixValues = -1;
    }

    /** Takes two ends, perhaps a weight, and then pairs such as {@code c Blue} or times in brackets. */
    void edge(List<String> words, boolean directed, Lines lines) {
        if (words.size() < 2) {
            throw lines.refusal("the line ends before the arc's head; is the file cut off?");
        }
        int edge = graph.addEdge(end(words.get(0), lines), end(words.get(1), lines), directed, lines.line());
        boolean weighted =
                words.size() == 3 ? !words.get(2).startsWith("[") : words.size() > 3 && isNumber(words.get(2));
        if (weighted) {
            graph.set(edge, PajekReader.WEIGHT, words.get(2), lines.line());
        }
        if (words.size() > (weighted ? 3 : 2)) {
            graph.noteOtherData();
        }
    }

    private static boolean isNumber(String word) {
        return word.matches("(?i)[^a-z\\[].*|inf|infinity|nan");
    }

    /** Takes a tail and its heads. */
    void neighbours(List<String> words, boolean directed, Lines lines) {
        for (int k = 1; k < words.size(); k++) {
            graph.addEdge(end(words.get(0), lines), end(words.get(k), lines), directed, lines.line());
        }
    }

    void startMatrix() {
        matrixValues = 0;
    }

    /** Takes values row by row, where zero is no arc. With two modes, rows are the first and columns the second. */
    void matrixValues(List<String> words, boolean wanted, Lines lines) {
        int columns = size - firstMode;
        for (String word : words) {
            if (matrixValues == matrixCells()) {
                throw lines.refusal("the matrix goes on after its " + matrixCells() + " values");
            }
            if (wanted && (Numerals.parse(word.replace(',', '.')) != 0 || Numerals.underflows(word))) {
                int tail = end(Long.toString(matrixValues / columns + 1), lines);
                int head = end(Long.toString(matrixValues % columns + 1 + firstMode), lines);
                graph.set(
                        graph.addEdge(tail, head, firstMode == 0, lines.line()),
                        PajekReader.WEIGHT,
                        word,
                        lines.line());
            }
            matrixValues++;
        }
    }

    private long matrixCells() {
        return (long) (firstMode == 0 ? size : firstMode) * (size - firstMode);
    }

    /** The vertex with this number. A word that is no number may be the label of exactly one. */
    private int end(String word, Lines lines) {
        int vertex = vertices.find(id(word));
        if (vertex < 0 && Double.isNaN(Numerals.parse(word))) {
            vertex = byLabel.getOrDefault(word, -1);
        }
        if (vertex < 0) {
            throw lines.refusal("there is no vertex " + Messages.quoted(word) + " among the " + size
                    + " that *Vertices declares" + (word.equals("0") ? "; this format counts from 1" : ""));
        }
        return vertex;
    }

    private static String id(String word) {
        return word.startsWith("0") ? word.replaceFirst("^0+(?=\\d)", "") : word;
    }
}
