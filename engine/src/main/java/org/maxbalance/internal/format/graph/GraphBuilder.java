package org.maxbalance.internal.format.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Transits;

/** Collects one graph of a file, and makes it a problem once all attributes are known and the weights can be chosen. */
public final class GraphBuilder {
    /** The most characters in a name, a value or a tag. */
    public static final int LONGEST_TEXT = 1 << 20;

    public static final String TEXT_TOO_LONG =
            "a name or a value is longer than the limit of 1 MiB; is a closing quotation mark missing?";

    /** How deeply lists, subgraphs and elements may nest. */
    public static final int DEEPEST = 100;

    static final String OTHER_ATTRIBUTES = "other attributes";

    private static final int MOST_ATTRIBUTES = 1000;
    private static final int BYTES_FOR_A_GRAPH = 1024;

    private final ReadContext context;
    private final VertexTable vertices;
    private final Map<String, EdgeAttribute> attributes = new LinkedHashMap<>();
    private final BitSet undirected = new BitSet();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The tail and the head of edge k are at 2k and 2k + 1. */
    private int[] ends = {};

    /** The line on which each edge starts. */
    private int[] lines = {};

    private int edges;
    private String name = "";
    private Problem.Kind kind = Problem.Kind.GRAPH;
    private List<String> columns = List.of();
    private boolean otherData;

    public GraphBuilder(ReadContext context) {
        context.limits().hold(BYTES_FOR_A_GRAPH);
        this.context = context;
        this.vertices = new VertexTable(context);
    }

    /** The file's only graph, or the one that {@code --variable} gives by its name or its number from 1. */
    public static GraphBuilder choose(List<GraphBuilder> graphs, ReadContext context) {
        if (graphs.isEmpty()) {
            throw new BadInputException("the file holds no graph; is it cut off?");
        }
        if (graphs.size() == 1) {
            return graphs.get(0);
        }
        List<String> numbers = IntStream.rangeClosed(1, graphs.size())
                .mapToObj(Integer::toString)
                .toList();
        List<String> given = graphs.stream().map(graph -> graph.name).toList();
        List<String> names = given.contains("") || Set.copyOf(given).size() < given.size() ? numbers : given;
        String wanted = context.option(ReadOption.VARIABLE);
        if (wanted.isEmpty()) {
            throw new Ambiguity("the file holds several graphs", ReadOption.VARIABLE, names);
        }
        List<String> offered = !names.contains(wanted) && numbers.contains(wanted) ? numbers : names;
        String chosen = Choices.named(wanted, offered, ReadOption.VARIABLE, "graph");
        context.useUp(ReadOption.VARIABLE);
        context.note("read the graph " + Messages.quoted(chosen) + " of " + graphs.size());
        context.leaveOut("other graphs");
        return graphs.get(offered.indexOf(chosen));
    }

    /** Refuses lists, subgraphs or elements that nest past the limit. */
    public static void checkDepth(int depth, long line) {
        if (depth > DEEPEST) {
            throw new BadInputException("line " + line + ": the file nests deeper than the limit of " + DEEPEST);
        }
    }

    /** Refuses too many different attributes. Each may take a number for every edge. */
    public static void checkAttributes(int count, long line) {
        if (count > MOST_ATTRIBUTES) {
            throw new BadInputException(
                    "line " + line + ": there are more different attributes than the limit of " + MOST_ATTRIBUTES);
        }
    }

    public VertexTable vertices() {
        return vertices;
    }

    public void setName(String name) {
        context.limits().hold(2L * name.length());
        this.name = name.strip();
    }

    public void setKind(Problem.Kind kind) {
        this.kind = kind;
    }

    /** Lets {@code --weight} give an attribute by its column's number from 1, for a format with columns. */
    public void setColumns(List<String> headings) {
        this.columns = headings;
    }

    /** Records that the graph or a vertex has data that the problem will lack. */
    public void noteOtherData() {
        otherData = true;
    }

    /** Keeps a warning, which counts only if this graph is the one that is read. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public int edgeCount() {
        return edges;
    }

    /** Adds an edge between two indices of {@link #vertices()}, and returns its number. */
    public int addEdge(int tail, int head, boolean directed, long line) {
        context.limits().checkSize(0, edges + 1L);
        if (2 * edges == ends.length) {
            int length = 2 * (int) Math.min(edges + edges / 2L + 16, Integer.MAX_VALUE / 2 - 8);
            context.limits().hold((long) Integer.BYTES * (length - ends.length + length / 2 - lines.length));
            ends = Arrays.copyOf(ends, length);
            lines = Arrays.copyOf(lines, length / 2);
        }
        lines[edges] = (int) Math.min(line, Integer.MAX_VALUE);
        ends[2 * edges] = tail;
        ends[2 * edges + 1] = head;
        undirected.set(edges, !directed);
        return edges++;
    }

    /** Makes the edges so far undirected, apart from some, for a format that may say so after them. */
    public void makeUndirected(BitSet exceptions) {
        undirected.set(0, edges);
        undirected.andNot(exceptions);
    }

    /** Gives an edge an attribute's value, in place of any that it had. */
    public void set(int edge, String attribute, String value, long line) {
        EdgeAttribute values = attributes.get(attribute);
        if (values == null) {
            checkAttributes(attributes.size() + 1, line);
            context.limits().hold(256 + 2L * (attribute.length() + value.length()));
            values = new EdgeAttribute(attribute, context);
            attributes.put(attribute, values);
        }
        values.set(edge, value, line);
    }

    /** Makes the problem. An undirected edge becomes an arc each way, and an undirected loop one arc. */
    public ReadResult build(WeightRule rule, String format, String extension) {
        EdgeAttribute times = WeightRule.transits(attributes, columns, context.kind(kind), context);
        Map<String, EdgeAttribute> candidates = new LinkedHashMap<>(attributes);
        if (times != null && context.option(Choices.weightOption(context)).isEmpty()) {
            candidates.remove(times.name());
        }
        EdgeAttribute weights = rule.choose(candidates, columns, edges, context);
        if (weights != null) {
            weights.requireNumbers();
        }
        if (!context.use(ReadOption.UNDIRECTED).isEmpty()) {
            undirected.set(0, edges);
        }
        VertexTable.Numbering numbering = vertices.number();
        long arcs = edges
                + undirected.stream()
                        .filter(edge -> ends[2 * edge] != ends[2 * edge + 1])
                        .count();
        Transits transits = new Transits(context);
        transits.reserve(times == null ? 0 : arcs);
        Problem.Builder builder = context.start(kind, vertices.size(), arcs, false, false);
        int infinite = 0;
        for (int edge = 0; edge < edges; edge++) {
            int tail = numbering.places[ends[2 * edge]];
            int head = numbering.places[ends[2 * edge + 1]];
            double weight = weights == null || Double.isNaN(weights.value(edge)) ? 1 : weights.value(edge);
            if (Double.isInfinite(weight)) {
                infinite++;
                continue;
            }
            boolean both = undirected.get(edge) && tail != head;
            builder.add(tail, head, weight);
            if (both) {
                builder.add(head, tail, weight);
            }
            for (int turn = 0; times != null && turn < (both ? 2 : 1); turn++) {
                long line = times.hasText() ? times.firstTextLine() : lines[edge];
                transits.check(times.value(edge), line, () -> "line " + line);
                transits.add(times.value(edge));
            }
        }
        describe(weights, times, infinite);
        Problem problem = builder.names(numbering.names).build();
        return context.result(
                times == null ? problem : transits.attachTo(problem),
                FileStyle.of(format, extension, FileStyle.Layout.EDGES, ""));
    }

    private void describe(@Nullable EdgeAttribute weights, @Nullable EdgeAttribute times, int infinite) {
        List<String> others = attributes.values().stream()
                .filter(attribute -> !attribute.equals(weights)
                        && !attribute.equals(times)
                        && (attribute.count() > 0 || attribute.hasText()))
                .map(EdgeAttribute::name)
                .toList();
        if (weights != null) {
            context.note("the weights are the edges' " + Messages.quoted(weights.name())
                    + (others.isEmpty() ? "" : "; left out " + Messages.list(others, 6)));
            if (weights.count() < edges) {
                context.warn(Messages.quoted(weights.name()) + " is missing from " + (edges - weights.count())
                        + " of the " + edges + " edges; each of those was given the weight 1");
            }
        }
        if (times != null) {
            context.note("the transit times are the edges' " + Messages.quoted(times.name()));
        }
        if (infinite > 0) {
            String found = "the weight is infinite on " + infinite + " of the " + edges + " edges";
            if (context.kind(kind) == Problem.Kind.MATRIX) {
                throw new BadInputException(found + ", but a matrix's entries must be finite");
            }
            context.warn(found + "; those were left out");
            context.leaveOut("infinite weights");
        }
        if (!undirected.isEmpty()) {
            context.note("each undirected edge was read as two arcs, one each way");
        }
        if (otherData || !others.isEmpty()) {
            context.leaveOut(OTHER_ATTRIBUTES);
        }
        warnings.forEach(context::warn);
    }
}
