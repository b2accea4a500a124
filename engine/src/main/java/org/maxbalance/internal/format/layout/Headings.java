package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxbalance.internal.format.grid.Labels;

/** What the headings of an edge list say about its columns. */
public final class Headings {
    /**
     * Pairs of headings for a tail and a head. A tail's word beside the head's word of another pair counts too, with a
     * lower score.
     */
    private static final List<String> PAIRS =
            List.of(("from to,source target,source sink,source destination,src dst,src dest,src tgt,"
                            + "tail head,origin destination,origin dest,orig dest,o d,start end,init term,u v,i j,row column,row col,"
                            + "node1 node2,fromnodeid tonodeid,fromnode tonode,fnode tnode,sourceid targetid,startpoint endpoint,"
                            + "sender receiver,exporter importer,parent child,predecessor successor,pre post,departure arrival,"
                            + "von nach,de a,origen destino,origem destino,origine destination")
                    .split(","));

    private static final Set<String> TAILS = side(0);
    private static final Set<String> HEADS = side(1);

    /**
     * Pairs that only tell which of two ends is the tail. They do not pick the ends, since they also head the times,
     * clocks and people beside them.
     */
    private static final List<String> ORDERS = List.of(
            ("exporting importing,payer payee,launch capture,driver sink,dep arr,residence workplace,herkunft ziel,"
                            + "herkunftsort zielort,wohnort arbeitsort,d\u00e9part arriv\u00e9e,depart arrivee")
                    .split(","));

    /** Words that only hint at an end, as in the "current residence" and "residence 1 year ago" of a census. */
    private static final Set<String> EARLIER = Set.of("previous", "prior", "ago", "before", "old", "home", "initial");

    private static final Set<String> LATER = Set.of("current", "next", "after", "new", "work", "final");

    private static final Set<String> WEIGHTS = Set.of("weight", "weights", "w", "value");

    /** Columns that number the rows, as pandas, R, Gephi, NetworkX and transport models write them. */
    private static final Set<String> INDEXES = Set.of(
            "",
            "#",
            "id",
            "index",
            "idx",
            "no",
            "nr",
            "key",
            "edge",
            "edgeid",
            "arc",
            "arcid",
            "link",
            "linkid",
            "rowid",
            "unnamed0");

    /** Headings of numeric columns that classify the rows, and are seldom weights. */
    private static final Set<String> CLASSES =
            Set.of("year", "date", "timestamp", "type", "class", "category", "label");

    private Headings() {}

    /** Two columns whose headings name a tail and a head. A better pair has a higher score. */
    record Ends(int tail, int head, int score) {}

    /** The pairs of headings that name ends, from left to right. */
    static List<Ends> ends(List<String> headings) {
        List<List<String>> words = headings.stream().map(Headings::words).toList();
        int[] tails = holding(words, TAILS);
        int[] heads = holding(words, HEADS);
        List<Ends> found = new ArrayList<>();
        for (int tail : tails) {
            for (int head : heads) {
                int score = tail == head ? 0 : score(words.get(tail), words.get(head));
                found.addAll(score > 0 ? List.of(new Ends(tail, head, score)) : List.of());
            }
        }
        return found;
    }

    private static int[] holding(List<List<String>> words, Set<String> wanted) {
        return IntStream.range(0, words.size())
                .filter(column -> !Collections.disjoint(words.get(column), wanted))
                .limit(EdgeColumns.WIDEST)
                .toArray();
    }

    private static Set<String> side(int side) {
        return PAIRS.stream().map(pair -> pair.split(" ", -1)[side]).collect(Collectors.toSet());
    }

    /**
     * Scores two headings as a tail and a head. Those that differ only in one of the {@link #PAIRS} score highest, as
     * zone_from and zone_to do. Otherwise each must start with a word from the pairs.
     */
    private static int score(List<String> tail, List<String> head) {
        List<String> tailOnly =
                tail.stream().filter(word -> !head.contains(word)).toList();
        List<String> headOnly =
                head.stream().filter(word -> !tail.contains(word)).toList();
        if (tailOnly.size() == 1 && headOnly.size() == 1 && PAIRS.contains(tailOnly.get(0) + " " + headOnly.get(0))) {
            return tail.size() == 1 ? 4 : 3;
        }
        boolean leading = TAILS.contains(tail.get(0))
                && HEADS.contains(head.get(0))
                && !tail.get(0).equals("o")
                && !Set.of("a", "d").contains(head.get(0));
        return !leading ? 0 : PAIRS.contains(tail.get(0) + " " + head.get(0)) ? 2 : 1;
    }

    /** Whether the headings of two columns that were taken for ends say that the second holds the tails. */
    static boolean areReversed(String first, String second) {
        List<String> one = words(first);
        List<String> other = words(second);
        return one.stream()
                .filter(word -> !other.contains(word))
                .anyMatch(head ->
                        other.stream().anyMatch(tail -> !one.contains(tail) && ORDERS.contains(tail + " " + head)));
    }

    /** Whether headings that are no known pair suggest that the arcs run from the second column to the first. */
    static boolean suggestReversal(String first, String second) {
        return leaning(first) - leaning(second) > 1;
    }

    /** How much a heading speaks for a head and against a tail. A hint counts half, and a single letter nothing. */
    private static int leaning(String heading) {
        return words(heading).stream()
                .filter(word -> word.length() > 1)
                .mapToInt(word -> HEADS.contains(word)
                        ? 2
                        : TAILS.contains(word) ? -2 : LATER.contains(word) ? 1 : EARLIER.contains(word) ? -1 : 0)
                .sum();
    }

    /** The words of a heading, which may be in camel case. "Node 1" is one word. */
    private static List<String> words(String heading) {
        String whole = Labels.loose(heading);
        return whole.startsWith("node") && whole.length() == 5 ? List.of(whole) : Labels.words(heading);
    }

    /** The headings that say weight: those that are just such a word, or else those that start with one. */
    static int[] weights(List<String> headings, int[] columns) {
        for (String word : List.of("weight", "")) {
            int[] exact = Arrays.stream(columns)
                    .filter(column -> word.isEmpty()
                            ? WEIGHTS.contains(Labels.loose(headings.get(column)))
                            : word.equals(Labels.loose(headings.get(column))))
                    .toArray();
            if (exact.length > 0) {
                return exact;
            }
        }
        return Arrays.stream(columns)
                .filter(column ->
                        Labels.words(headings.get(column)).stream().limit(1).anyMatch(WEIGHTS::contains))
                .toArray();
    }

    static boolean isIndex(String heading) {
        return INDEXES.contains(Labels.loose(heading));
    }

    static boolean isClass(String heading) {
        return CLASSES.contains(Labels.loose(heading));
    }

    /** Whether a heading or a cell speaks of a road or a link that can, or cannot, also be used the other way. */
    static boolean isAboutDirection(String text) {
        return Stream.of("oneway", "twoway", "both", "reverse").anyMatch(Labels.loose(text)::startsWith);
    }

    /** Whether the headings are those of a matrix's entries. */
    public static boolean areRowAndColumn(String tail, String head) {
        return Labels.loose(tail).equals("row") && Labels.loose(head).startsWith("col");
    }

    /** Whether a heading is a year, by which statistical offices head a column of weights. */
    static boolean isYear(String heading) {
        return heading.length() == 4
                && Labels.isDigits(heading)
                && (heading.startsWith("19") || heading.startsWith("20"));
    }
}
