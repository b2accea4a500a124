package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.grid.Labels;

/** Numbers the vertices of an edge list: by value if all are whole numbers, and otherwise as they first appear. */
final class Vertices {
    private static final int BYTES_FOR_A_NAME = 160;

    private final ReadContext context;
    private final Map<String, Integer> arrivals = new HashMap<>();

    /** Small whole numbers, the usual names, are looked up by value: one wait for memory, where the map has four. */
    private final long smallNumbers;

    /** By value: the arrival plus one, or zero. */
    private int[] arrivalsOfNumbers = {};

    private List<String> names = new ArrayList<>();
    private boolean allDigits = true;
    private int size;

    /** The vertex of each arrival, once the names are in order. */
    private int[] vertexOf = {};

    Vertices(ReadContext context, int rows) {
        this.context = context;
        this.smallNumbers = Math.min(1 << 30, 4L * rows);
    }

    /** Returns how many other names came before this one first did. */
    int arrival(String name) {
        int known = find(name);
        if (known >= 0) {
            return known;
        }
        context.limits().checkSize(names.size() + 1L, 0);
        context.limits().hold(BYTES_FOR_A_NAME + 2L * name.length());
        allDigits &= Labels.isDigits(name);
        remember(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    boolean contains(String name) {
        return find(name) >= 0;
    }

    /** The name's arrival, or -1. */
    private int find(String name) {
        int number = smallNumber(name);
        if (number < 0) {
            return arrivals.getOrDefault(name, -1);
        }
        return number < arrivalsOfNumbers.length ? arrivalsOfNumbers[number] - 1 : -1;
    }

    private void remember(String name, int arrival) {
        int number = smallNumber(name);
        if (number < 0) {
            arrivals.put(name, arrival);
            return;
        }
        if (number >= arrivalsOfNumbers.length) {
            int length = (int) Math.min(smallNumbers, 2L * number + 1);
            context.limits().hold((long) Integer.BYTES * (length - arrivalsOfNumbers.length));
            arrivalsOfNumbers = Arrays.copyOf(arrivalsOfNumbers, length);
        }
        arrivalsOfNumbers[number] = arrival + 1;
    }

    /** The name's value, or -1. With a leading zero it is another name than without. */
    private int smallNumber(String name) {
        long value = Labels.isDigits(name) && !hasLeadingZero(name) ? Long.parseLong(name) : -1;
        return value < smallNumbers ? (int) value : -1;
    }

    private static boolean hasLeadingZero(String name) {
        return name.length() > 1 && name.charAt(0) == '0';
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
        boolean plain = names.stream().noneMatch(Vertices::hasLeadingZero);
        long base = Math.min(1, sorted[0]);
        long span = sorted[size - 1] - base + 1;
        if (plain && (span == size || (matrix && span <= 4L * arcs + 1000))) {
            context.limits().checkSize(span, 0);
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
                context.warn(Messages.quoted(other) + " and " + Messages.quoted(name)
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
