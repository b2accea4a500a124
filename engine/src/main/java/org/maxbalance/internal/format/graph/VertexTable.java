package org.maxbalance.internal.format.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.problem.Phrases;

/** A graph's vertices, which edges refer to by their ids. A vertex's index counts the ids that were met before its own. */
public final class VertexTable {
    /** The id, its entry in the map, and its share of the lists that order and name the vertices. */
    private static final int BYTES_FOR_A_VERTEX = 240;

    /** The ids that programs make up: 17, n17, node_17. */
    private static final Pattern SERIAL = Pattern.compile("(?i)(n|v|node_?|vertex_?)?-?\\d+(::n\\d+){0,20}");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,18}");

    private static final class Vertex {
        final String id;
        final int index;
        String label = "";
        boolean declared;

        Vertex(String id, int index) {
            this.id = id;
            this.index = index;
        }
    }

    /** The final order, as the place of each index, and the names in that order; no names for 1, 2, 3 and so on. */
    static final class Numbering {
        final int[] places;
        final List<String> names;

        Numbering(int[] places, List<String> names) {
            this.places = places;
            this.names = names;
        }
    }

    private final ReadContext context;
    private final Map<String, Vertex> byId = new HashMap<>();
    private final List<Vertex> declared = new ArrayList<>();
    private final List<Vertex> met = new ArrayList<>();
    private long reserved;
    private boolean sortNumbers;

    VertexTable(ReadContext context) {
        this.context = context;
    }

    /** Admits this many vertices in all, before any is stored. */
    public void reserve(long count) {
        if (count > reserved) {
            context.limits().checkSize(count, 0);
            context.limits().hold(BYTES_FOR_A_VERTEX * (count - reserved));
            reserved = count;
        }
    }

    /** The index of a vertex, which is added if it is new. */
    public int index(String id) {
        Vertex vertex = byId.get(id);
        if (vertex == null) {
            reserve(met.size() + 1L);
            context.limits().hold(2L * id.length());
            vertex = new Vertex(id, met.size());
            byId.put(id, vertex);
            met.add(vertex);
        }
        return vertex.index;
    }

    /** The index of a vertex, or -1 if there is none with this id. */
    public int find(String id) {
        Vertex vertex = byId.get(id);
        return vertex == null ? -1 : vertex.index;
    }

    /** Gives a vertex the next place, and tells whether it had none yet. */
    public boolean declare(int index) {
        Vertex vertex = met.get(index);
        boolean fresh = !vertex.declared;
        vertex.declared = true;
        return fresh && declared.add(vertex);
    }

    public void label(int index, String label) {
        context.limits().hold(64 + 2L * label.length());
        met.get(index).label = Phrases.oneLine(label).strip();
    }

    /** Orders the vertices by their ids if all are whole numbers, for formats in which edges introduce them. */
    public void sortIfNumbers() {
        sortNumbers = true;
    }

    public int size() {
        return met.size();
    }

    /** Fixes the order and the names. A vertex that only edges mention comes last, with a warning. */
    Numbering number() {
        List<Vertex> order = new ArrayList<>(declared);
        met.stream().filter(vertex -> !vertex.declared).forEach(order::add);
        if (order.size() > declared.size() && !declared.isEmpty()) {
            context.warn("added " + Phrases.count(order.size() - declared.size(), "vertex", "vertices")
                    + " that edges name and the file does not declare, such as "
                    + Messages.quoted(order.get(declared.size()).id));
        }
        if (sortNumbers
                && order.stream()
                        .allMatch(vertex -> WHOLE_NUMBER.matcher(vertex.id).matches())) {
            order.sort(Comparator.comparingLong(vertex -> Long.parseLong(vertex.id)));
        }
        int[] places = new int[order.size()];
        for (int place = 0; place < places.length; place++) {
            places[order.get(place).index] = place;
        }
        List<String> names = names(order);
        boolean counted =
                IntStream.range(0, places.length).allMatch(k -> names.get(k).equals(Integer.toString(k + 1)));
        return new Numbering(places, counted ? List.of() : names);
    }

    /** Labels are the names where the ids say nothing. A label that several vertices share is followed by the id. */
    private List<String> names(List<Vertex> order) {
        List<String> ids = order.stream().map(vertex -> vertex.id).toList();
        if (order.stream().allMatch(vertex -> vertex.label.isEmpty() || vertex.label.equals(vertex.id))) {
            return ids;
        }
        if (!ids.stream().allMatch(id -> SERIAL.matcher(id).matches())) {
            context.note("the vertices go by their ids; their labels were left out");
            context.leaveOut(GraphBuilder.OTHER_ATTRIBUTES);
            return ids;
        }
        if (!countsUp(ids)) {
            context.leaveOut("the vertices' ids");
        }
        Map<String, Integer> uses = new HashMap<>();
        order.forEach(vertex -> uses.merge(vertex.label.isEmpty() ? vertex.id : vertex.label, 1, Integer::sum));
        return order.stream()
                .map(vertex -> vertex.label.isEmpty()
                        ? vertex.id
                        : uses.getOrDefault(vertex.label, 0) > 1 ? vertex.label + " (" + vertex.id + ")" : vertex.label)
                .toList();
    }

    /** Whether the ids only count the vertices, from 0 or from 1, so that nothing is lost with them. */
    private static boolean countsUp(List<String> ids) {
        List<String> digits =
                ids.stream().map(id -> id.replaceFirst("^\\D+", "")).toList();
        int first = digits.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, ids.size()).allMatch(k -> digits.get(k).equals(Integer.toString(first + k)));
    }
}
