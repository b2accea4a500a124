package org.maxbalance.internal.format.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxbalance.internal.format.core.Messages;

/** Words the warnings for an edge list whose headings suggest another graph than the one that its rows give. */
final class ListDoubts {
    private ListDoubts() {}

    static List<String> of(EdgeColumns list, int weights) {
        return Stream.concat(direction(list).stream(), mixedClasses(list, weights).stream())
                .toList();
    }

    private static Optional<String> direction(EdgeColumns list) {
        String tail = list.headings.get(list.tail);
        String head = list.headings.get(list.head);
        return list.declared || !Headings.suggestReversal(tail, head)
                ? Optional.empty()
                : Optional.of("the arcs were read from " + Messages.quoted(tail) + " to " + Messages.quoted(head)
                        + ", in the order of the columns; if they run the other way, use --from " + (list.head + 1)
                        + " --to " + (list.tail + 1));
    }

    /** Finds a column such as the year that tells repeated arcs apart, so that the list holds several graphs. */
    private static Optional<String> mixedClasses(EdgeColumns list, int weights) {
        ListSample sample = list.sample;
        return IntStream.range(0, sample.width)
                .filter(column -> column != list.tail && column != list.head && column != weights)
                .filter(column -> Headings.isClass(list.headings.get(column)))
                .filter(column ->
                        sample.combinations(list.tail, list.head, column) > sample.combinations(list.tail, list.head))
                .mapToObj(column -> "some arcs are repeated for several values of "
                        + Messages.quoted(list.headings.get(column))
                        + ", and all were read; to balance one of them, keep only its rows")
                .findFirst();
    }
}
