package org.maxbalance.internal.format.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.grid.Labels;

/** Words the warnings for an edge list whose headings or unused columns suggest another graph than the one read. */
final class ListDoubts {
    /** A time such as 00:12 or 3h47, or a number with a unit of time or length, such as 1.2ns or 3 min. */
    private static final String QUANTITY =
            "\\d++(?:[:h]\\d\\d){1,2}|-?\\d[\\d.,]*+ ?(?:[fpnu\u00b5m]?s|sec|min|h|hr|days?|k?m|mi)";

    private final EdgeColumns list;
    private final ListSample sample;
    private final int[] unused;

    private ListDoubts(EdgeColumns list, ArcValues values) {
        this.list = list;
        sample = list.sample;
        unused = Block.without(
                IntStream.range(0, sample.width).toArray(),
                new int[] {list.tail, list.head, values.directions()},
                values.numbers());
    }

    /** The warnings. An undirected list gets none about direction, and one whose weights are named none about units. */
    static List<String> of(EdgeColumns list, ArcValues values, boolean undirected, boolean weightsGiven) {
        ListDoubts doubts = new ListDoubts(list, values);
        boolean weightsKnown = weightsGiven || Headings.weights(list.headings, values.numbers()).length > 0;
        return Stream.of(
                        undirected ? Optional.<String>empty() : doubts.reversal(),
                        undirected ? Optional.<String>empty() : doubts.unreadDirections(),
                        weightsKnown ? Optional.<String>empty() : doubts.unreadQuantities(),
                        doubts.mixedClasses())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> reversal() {
        return list.declared || !Headings.suggestReversal(list.headings.get(list.tail), list.headings.get(list.head))
                ? Optional.empty()
                : Optional.of("the arcs were read from " + name(list.tail) + " to " + name(list.head)
                        + ", in the order of the columns; if they run the other way, use --from " + (list.head + 1)
                        + " --to " + (list.tail + 1));
    }

    /** A road network may give a two-way road one row, or a row for each way as OSMnx does. */
    private Optional<String> unreadDirections() {
        return IntStream.of(unused)
                .filter(column -> Headings.isAboutDirection(list.headings.get(column))
                        || (Labels.loose(list.headings.get(column)).equals("direction")
                                && sample.distinct(column).stream().anyMatch(Headings::isAboutDirection)))
                .filter(column -> !hasOppositeArcs())
                .mapToObj(column -> "the column " + name(column) + " was left out, and each row was read as an arc in"
                        + " one direction; give the other direction a row of its own, or use --undirected for all rows")
                .findFirst();
    }

    private boolean hasOppositeArcs() {
        Set<List<String>> arcs = IntStream.range(0, sample.rows.length)
                .mapToObj(k -> List.of(
                        sample.names(list.tail).get(k), sample.names(list.head).get(k)))
                .collect(Collectors.toSet());
        return arcs.stream()
                .anyMatch(arc -> !arc.get(0).equals(arc.get(1)) && arcs.contains(List.of(arc.get(1), arc.get(0))));
    }

    private Optional<String> unreadQuantities() {
        return IntStream.of(unused)
                .filter(column -> sample.isText(column)
                        && sample.names(column).stream()
                                .limit(LayoutDetector.HEADER_ROWS)
                                .allMatch(text -> text.matches(QUANTITY)))
                .mapToObj(column -> "the column " + name(column) + " was left out, since "
                        + Messages.quoted(sample.names(column).get(0))
                        + " is not a plain number; if it holds the weights, write them as numbers in one unit")
                .findFirst();
    }

    /** Finds a column such as the year that tells repeated arcs apart, so that the list holds several graphs. */
    private Optional<String> mixedClasses() {
        return IntStream.of(unused)
                .filter(column -> Headings.isClass(list.headings.get(column)))
                .filter(column ->
                        sample.combinations(list.tail, list.head, column) > sample.combinations(list.tail, list.head))
                .mapToObj(column -> "some arcs are repeated for several values of " + name(column)
                        + ", and all were read; to balance one of them, keep only its rows")
                .findFirst();
    }

    private String name(int column) {
        return Messages.quoted(list.label(column));
    }
}
