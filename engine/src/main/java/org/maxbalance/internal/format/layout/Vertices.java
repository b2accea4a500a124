package org.maxbalance.internal.format.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.grid.CellNumbers;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.text.Lines;

/**
 * Numbers the vertices of an edge list: by value if all are whole numbers, and otherwise as they first appear.
 *
 * <p>Until then a vertex has a key. A small whole number, the usual name, is its own key and takes no string. Any other
 * name has the complement of its index in a list.
 */
final class Vertices {
    private static final int BYTES_FOR_A_NAME = 96;

    /** Digits that an int holds. */
    private static final int MOST_DIGITS = 9;

    private final ReadContext context;
    private final NameTable keys;
    private final List<String> words = new ArrayList<>();
    private final int smallNumbers;
    private boolean allDigits = true;

    /** By small number and by index: the vertex plus one, or zero. */
    private int[] ofNumbers = {};

    private int[] ofWords = {};

    /** The keys in the order in which they appear. */
    private int[] arrivals = new int[64];

    private int size;
    private List<String> names = List.of();

    /** Numbers below the bound are looked up in an array, which takes four bytes for each. */
    Vertices(long bound, ReadContext context) {
        this.context = context;
        this.keys = new NameTable(context.limits());
        this.smallNumbers = (int) Math.min(1 << 30, bound);
    }

    /** The key of a small number, or -1. With a leading zero it is another name. Any thread may ask. */
    int numberKey(byte[] bytes, int start, int end) {
        if (end == start || end - start > MOST_DIGITS || (bytes[start] == '0' && end - start > 1)) {
            return -1;
        }
        int value = 0;
        for (int at = start; at < end; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return -1;
            }
            value = 10 * value + bytes[at] - '0';
        }
        return value < smallNumbers ? value : -1;
    }

    int key(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        int key = find(bytes);
        return key != NameTable.ABSENT ? key : add(name, bytes, 0, bytes.length);
    }

    /**
     * The key of the vertex that a cell's bytes name, which must not be a small number. A new spelling of a known name
     * gets that name's key.
     */
    int key(long tag, byte[] bytes, int start, int end, Lines decoder) {
        int key = keys.get(tag, bytes, start, end);
        return key != NameTable.ABSENT ? key : addSpelling(bytes, start, end, decoder);
    }

    NameTable table() {
        return keys;
    }

    private int addSpelling(byte[] bytes, int start, int end, Lines decoder) {
        boolean plain = (bytes[start] | 0x20) >= 'a' && (bytes[start] | 0x20) <= 'z';
        for (int at = start; at < end; at++) {
            plain &= bytes[at] > 0;
        }
        if (plain) {
            return add(new String(bytes, start, end - start, ISO_8859_1), bytes, start, end);
        }
        String text = Labels.trimmed(decoder.text(bytes, start, end));
        int key = key(Labels.name(text, CellNumbers.classify(text)));
        if (keys.get(bytes, start, end) == NameTable.ABSENT) {
            keys.put(bytes, start, end, key);
        }
        return key;
    }

    private int find(byte[] bytes) {
        int number = numberKey(bytes, 0, bytes.length);
        return number >= 0 ? number : keys.get(bytes, 0, bytes.length);
    }

    private int add(String name, byte[] bytes, int start, int end) {
        context.limits().checkSize(words.size() + 1L, 0);
        context.limits().hold(BYTES_FOR_A_NAME + 2L * name.length());
        allDigits &= Labels.isDigits(name);
        keys.put(bytes, start, end, ~words.size());
        words.add(name);
        return -words.size();
    }

    /** Records the ends of some arcs. All names must have their keys by now. */
    void meet(int[] ends) {
        ofWords = ofWords.length < words.size() ? Arrays.copyOf(ofWords, words.size()) : ofWords;
        for (int key : ends) {
            if (key >= ofNumbers.length) {
                int length = (int) Math.min(smallNumbers, 2L * key + 1);
                context.limits().hold((long) Integer.BYTES * (length - ofNumbers.length));
                ofNumbers = Arrays.copyOf(ofNumbers, length);
            }
            if (vertex(key) < 0) {
                arrivals = size < arrivals.length ? arrivals : Arrays.copyOf(arrivals, 2 * size);
                arrivals[size] = key;
                place(key, size++);
            }
        }
        context.limits().checkSize(size, 0);
    }

    /** Whether a name that is no small number has a key. */
    boolean knows(String name) {
        int key = find(name.getBytes(UTF_8));
        return key < 0 && key != NameTable.ABSENT;
    }

    /** Whether an arc has this end. */
    boolean contains(String name) {
        int key = find(name.getBytes(UTF_8));
        return key != NameTable.ABSENT && key < ofNumbers.length && vertex(key) >= 0;
    }

    boolean allDigits() {
        return allDigits;
    }

    private long number(int key) {
        return key >= 0 ? key : Long.parseLong(words.get(~key));
    }

    /** Fixes the order. The indices of a matrix keep their places, so that its empty rows stay. */
    void order(boolean matrix, long arcs) {
        context.limits().hold(24L * size);
        if (allDigits
                && words.stream().noneMatch(word -> word.length() > 1 && word.charAt(0) == '0')
                && keepPlaces(matrix, arcs)) {
            return;
        }
        context.limits().hold((long) BYTES_FOR_A_NAME * Math.max(0, size - words.size()));
        String[] ordered = new String[size];
        if (allDigits) {
            sortArrivals();
        }
        for (int vertex = 0; vertex < size; vertex++) {
            int key = arrivals[vertex];
            place(key, vertex);
            ordered[vertex] = key >= 0 ? Integer.toString(key) : words.get(~key);
        }
        names = List.of(ordered);
        warnOfLookalikes();
    }

    /** Sorts by value, unless two names have the same, as 7 and 07. Small numbers are in order in their array. */
    private void sortArrivals() {
        if (words.isEmpty()) {
            for (int key = 0, vertex = 0; key < ofNumbers.length; key++) {
                if (ofNumbers[key] > 0) {
                    arrivals[vertex++] = key;
                }
            }
            return;
        }
        int[] unsorted = Arrays.copyOf(arrivals, size);
        long[] sorted = Arrays.stream(unsorted).mapToLong(this::number).sorted().toArray();
        if (IntStream.range(1, size).noneMatch(k -> sorted[k] == sorted[k - 1])) {
            Arrays.stream(unsorted).forEach(key -> arrivals[Arrays.binarySearch(sorted, number(key))] = key);
        }
    }

    /**
     * Uses the vertices' numbers as their indices if it can, and returns whether it did. It can if they run from 0 or 1
     * without a gap, or in a matrix if the gaps add few rows compared with the entries.
     */
    private boolean keepPlaces(boolean matrix, long arcs) {
        long base = contains("0") ? 0 : 1;
        long span = 0;
        for (int arrival = 0; arrival < size; arrival++) {
            span = Math.max(span, number(arrivals[arrival]) - base + 1);
        }
        if (span != size && !(matrix && span <= 4 * arcs + 1000)) {
            return false;
        }
        context.limits().checkSize(span, 0);
        for (int arrival = 0; arrival < size; arrival++) {
            place(arrivals[arrival], (int) (number(arrivals[arrival]) - base));
        }
        size = (int) span;
        if (base == 0) {
            context.limits().hold(BYTES_FOR_A_NAME * span);
            names = IntStream.range(0, size).mapToObj(Integer::toString).toList();
        }
        return true;
    }

    /** Names the first such pair in the vertices' order, which does not depend on how the lines were read. */
    private void warnOfLookalikes() {
        Map<String, String> byKey = new HashMap<>();
        for (String name : words.isEmpty() ? words : names) {
            String key = Labels.folded(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
            key = Labels.isDigits(key) ? Labels.code(key) : key;
            String other = key.equals(name) ? null : contains(key) ? key : byKey.put(key, name);
            if (other != null) {
                context.warn(Messages.quoted(other) + " and " + Messages.quoted(name)
                        + " were read as two vertices; if they are one, spell them alike");
                return;
            }
        }
    }

    private void place(int key, int vertex) {
        (key >= 0 ? ofNumbers : ofWords)[key >= 0 ? key : ~key] = vertex + 1;
    }

    /** Puts each key's vertex in its place, once the order is fixed. In a loop of their own the reads overlap. */
    void replaceKeys(int[] ends) {
        for (int end = 0; end < ends.length; end++) {
            ends[end] = vertex(ends[end]);
        }
    }

    private int vertex(int key) {
        return (key >= 0 ? ofNumbers[key] : ofWords[~key]) - 1;
    }

    int size() {
        return size;
    }

    /** Empty if the vertices are just 1, 2, 3 and so on. */
    List<String> names() {
        return names;
    }
}
