package org.maxbalance.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * The vertices that may not move. The algorithms see them as one vertex, and this class takes their answers back to the
 * problem's own vertices. With fewer than two, the graph stays as it is.
 */
public final class FixedVertices {
    private static final int NONE = -1;
    private static final int SUGGESTIONS = 3;
    /** Longer names are compared by their beginnings, which bounds the cost of a refusal. */
    private static final int COMPARED_LENGTH = 40;

    /** Each vertex's number in the merged graph; empty if nothing is merged. */
    private final int[] merged;
    /** The first fixed vertex. None before it is merged, so this is its number in both graphs. */
    private final int anchor;

    private final int mergedSize;

    /** @throws InputFailure if a label is no vertex's */
    public FixedVertices(ProblemData problem, List<String> labels) {
        Set<String> wanted = new HashSet<>(labels);
        Set<String> found = new HashSet<>();
        BitSet fixed = new BitSet();
        for (int vertex = 0; !wanted.isEmpty() && vertex < problem.size(); vertex++) {
            if (wanted.contains(problem.label(vertex))) {
                found.add(problem.label(vertex));
                fixed.set(vertex);
            }
        }
        for (String label : labels) {
            if (!found.contains(label)) {
                throw unknown(problem, label);
            }
        }
        anchor = fixed.nextSetBit(0);
        merged = new int[fixed.cardinality() > 1 ? problem.size() : 0];
        int next = 0;
        for (int vertex = 0; vertex < merged.length; vertex++) {
            merged[vertex] = fixed.get(vertex) && vertex != anchor ? anchor : next++;
        }
        mergedSize = next;
    }

    public boolean merges() {
        return merged.length > 0;
    }

    /** A vertex's number in the merged graph. */
    public int merged(int vertex) {
        return merges() ? merged[vertex] : vertex;
    }

    public Arcs merge(Arcs arcs, Cancellation cancellation) {
        return merges() ? arcs.between(merged, mergedSize, cancellation) : arcs;
    }

    /** The problem's arcs without loops and zeros. Those between two fixed vertices count. */
    public long arcCount(ProblemData problem, Arcs mergedArcs, Cancellation cancellation) {
        return merges()
                ? mergedArcs.count(
                        arc -> mergedArcs.weight(arc) != Arcs.ABSENT && problem.row(arc) != problem.column(arc),
                        cancellation)
                : mergedArcs.census(cancellation).count();
    }

    /** Shifts a potential of the merged graph, in place, so that the fixed vertices have 0. */
    public void anchor(double[] potential) {
        if (anchor != NONE) {
            double shift = potential[anchor];
            Arrays.setAll(potential, vertex -> potential[vertex] - shift);
        }
    }

    /** A figure for each vertex of the problem, from those of the merged graph. */
    public double[] expand(double[] figures) {
        return merges()
                ? Arrays.stream(merged).mapToDouble(vertex -> figures[vertex]).toArray()
                : figures;
    }

    public Components expand(Components components) {
        return merges() ? components.ofMembers(merged) : components;
    }

    /** The problem's vertices that these of the merged graph stand for, in the same order. */
    public int[] members(int[] vertices) {
        if (!merges()) {
            return vertices;
        }
        int[] original = new int[mergedSize];
        IntStream.range(0, merged.length).forEach(vertex -> original[merged[vertex]] = vertex);
        int[] fixed = IntStream.range(0, merged.length)
                .filter(vertex -> merged[vertex] == anchor)
                .toArray();
        return Arrays.stream(vertices)
                .flatMap(vertex -> vertex == anchor ? Arrays.stream(fixed) : IntStream.of(original[vertex]))
                .toArray();
    }

    private static InputFailure unknown(ProblemData problem, String label) {
        String cause = "--fix names " + Phrases.shortened(label) + ", which is not a vertex; ";
        if (problem.names().isEmpty()) {
            return new InputFailure(cause + "the vertices have no names, and are numbered from 1 to " + problem.size());
        }
        String typed = compared(label);
        // The high half is the distance, so that sorting finds the nearest names, and among equals the first.
        String nearest = IntStream.range(0, problem.size())
                .mapToLong(vertex -> (long) editDistance(typed, compared(problem.label(vertex))) << 32 | vertex)
                .sorted()
                .limit(SUGGESTIONS)
                .mapToObj(ranked -> Phrases.name(problem, (int) ranked))
                .collect(Collectors.joining(", "));
        return new InputFailure(cause + "the nearest names are " + nearest);
    }

    private static String compared(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's distance, with one row of its table at a time. */
    private static int editDistance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= other.length(); j++) {
                int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
