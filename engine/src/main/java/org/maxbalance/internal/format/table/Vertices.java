package org.maxbalance.internal.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Words;

/** Numbers the vertices of an edge list: by value if all are whole numbers, and otherwise as they first appear. */
final class Vertices {
    private static final int BYTES_FOR_A_NAME = 160;

    private final Reading reading;
    private final Map<String, Integer> arrivals = new HashMap<>();
    private List<String> names = new ArrayList<>();
    private boolean allDigits = true;
    private int size;

    /** The vertex of each arrival, once the names are in order. */
    private int[] vertexOf = {};

    Vertices(Reading reading) {
        this.reading = reading;
    }

    /** Returns how many other names came before this one first did. */
    int arrival(String name) {
        Integer known = arrivals.get(name);
        if (known != null) {
            return known;
        }
        reading.budget().checkSize(names.size() + 1L, 0);
        reading.budget().hold(BYTES_FOR_A_NAME + 2L * name.length());
        allDigits &= Labels.isDigits(name);
        arrivals.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    boolean contains(String name) {
        return arrivals.containsKey(name);
    }

    boolean allDigits() {
        return allDigits;
    }

    /** Fixes the order. The indices of a matrix keep their places, so that its empty rows stay. */
    void order(boolean matrix, int arcs) {
        size = names.size();
        vertexOf = IntStream.range(0, size).toArray();
        if (!allDigits) {
            warnOfLookalikes();
            return;
        }
        long[] ids = names.stream().mapToLong(Long::parseLong).toArray();
        long[] sorted = Arrays.stream(ids).sorted().toArray();
        if (size == 0 || IntStream.range(1, size).anyMatch(k -> sorted[k] == sorted[k - 1])) {
            return;
        }
        boolean plain = names.stream().noneMatch(name -> name.length() > 1 && name.charAt(0) == '0');
        long base = Math.min(1, sorted[0]);
        long span = sorted[size - 1] - base + 1;
        if (plain && (span == size || (matrix && span <= 4L * arcs + 1000))) {
            reading.budget().checkSize(span, 0);
            size = (int) span;
            Arrays.setAll(vertexOf, arrival -> (int) (ids[arrival] - base));
            names = base == 1
                    ? List.of()
                    : IntStream.range(0, size).mapToObj(Integer::toString).toList();
            return;
        }
        String[] ordered = new String[size];
        for (int arrival = 0; arrival < size; arrival++) {
            vertexOf[arrival] = Arrays.binarySearch(sorted, ids[arrival]);
            ordered[vertexOf[arrival]] = names.get(arrival);
        }
        names = List.of(ordered);
    }

    private void warnOfLookalikes() {
        Map<String, String> byKey = new HashMap<>();
        for (String name : names) {
            String other =
                    byKey.put(Labels.folded(name.endsWith(".") ? name.substring(0, name.length() - 1) : name), name);
            if (other != null) {
                reading.warn(Words.quoted(other) + " and " + Words.quoted(name)
                        + " were read as two vertices; if they are one, spell them alike");
                return;
            }
        }
    }

    int vertex(int arrival) {
        return vertexOf[arrival];
    }

    int size() {
        return size;
    }

    /** Empty if the vertices are just 1, 2, 3 and so on. */
    List<String> names() {
        return names;
    }
}
