package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.Transits;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** The columns of an edge list beside its ends: those of the weights, the transit times and the directions, or -1. */
record ArcValues(int weights, int transits, int directions) {
    private static final Set<String> DIRECTIONS = Set.of("directed", "undirected", "mutual", "bidirectional");

    static ArcValues of(EdgeColumns list, Problem.Kind kind, ReadContext context) {
        int directions = IntStream.range(0, list.sample.width)
                .filter(column -> column != list.tail && column != list.head)
                .filter(column -> DIRECTIONS.contains(Labels.folded(list.headings.get(column)))
                        || Arrays.stream(list.sample.rows)
                                .limit(LayoutDetector.HEADER_ROWS)
                                .anyMatch(row -> DIRECTIONS.contains(Labels.folded(list.grid.text(row, column)))))
                .findFirst()
                .orElse(-1);
        int[] numbers = Block.without(list.numbers, new int[] {directions});
        int transits = transits(list, numbers, kind, context);
        int weights = weights(list, Block.without(numbers, new int[] {transits}), context);
        return new ArcValues(weights, transits, directions);
    }

    int bytesForARow() {
        return Arcs.BYTES_EACH + (transits < 0 ? 0 : Double.BYTES);
    }

    /** The headings of a result, which has the ends, the weights and any transit times. */
    List<String> headings(EdgeColumns list) {
        return IntStream.of(list.tail, list.head, weights, transits)
                .limit(list.header < 0 ? 0 : transits < 0 ? 3 : 4)
                .mapToObj(column -> column < 0 ? "weight" : list.headings.get(column))
                .toList();
    }

    /** Words for a note on the columns that were read. */
    String describe(EdgeColumns list) {
        return " from " + describe(list, list.tail) + " to " + describe(list, list.head)
                + (weights < 0 ? "" : ", weighted by " + describe(list, weights))
                + (transits < 0 ? "" : ", with transit times from " + describe(list, transits));
    }

    private static String describe(EdgeColumns list, int column) {
        return list.headings.get(column).isEmpty()
                ? "column " + Range.letters(column)
                : Messages.quoted(list.headings.get(column));
    }

    /** The columns that hold numbers. */
    int[] numbers() {
        return IntStream.of(weights, transits).filter(column -> column >= 0).toArray();
    }

    /**
     * The column of the transit times, or -1. Without {@code --transit}, a list's only column of numbers holds its
     * weights, whatever its heading is.
     */
    private static int transits(EdgeColumns list, int[] numbers, Problem.Kind kind, ReadContext context) {
        if (!context.use(ReadOption.TRANSIT).isEmpty()) {
            return given(list, ReadOption.TRANSIT, numbers);
        }
        return Arrays.stream(numbers)
                .filter(column -> kind == Problem.Kind.GRAPH && numbers.length > 1)
                .filter(column -> Transits.isName(list.headings.get(column)))
                .findFirst()
                .orElse(-1);
    }

    private static int given(EdgeColumns list, ReadOption option, int[] offered) {
        int given = list.column(option, offered);
        if (given == list.tail || given == list.head) {
            throw new BadInputException("--" + option.word()
                    + " names a column that was taken for an end of the arcs; name the ends with --from and --to");
        }
        return given;
    }

    private static int weights(EdgeColumns list, int[] numbers, ReadContext context) {
        ReadOption option = Choices.weightOption(context);
        if (!context.use(option).isEmpty()) {
            return given(list, option, numbers);
        }
        int[] filled = IntStream.range(0, list.sample.width)
                .filter(column -> column != list.tail
                        && column != list.head
                        && list.sample.count(column, kind -> kind != CellKind.EMPTY) > 0)
                .toArray();
        int[] called = Headings.weights(list.headings, numbers.length == 0 ? filled : numbers);
        int[] candidates = called.length > 0 ? called : numbers;
        if (candidates.length == 0) {
            list.warnings.add("the arcs have no weights; each was given the weight 1");
            return -1;
        }
        if (candidates.length > 1 && !list.headings.get(list.head).isEmpty()) {
            throw Choices.whichWeights(
                    "the rows are arcs from " + Messages.quoted(list.label(list.tail)) + " to "
                            + Messages.quoted(list.label(list.head)) + ", and several columns could be the weights",
                    Arrays.stream(candidates).mapToObj(list::label).toList(),
                    context);
        }
        if (candidates.length > 1) {
            int first = candidates[areCodesOfTheEnds(list, candidates) ? 2 : 0];
            list.warnings.add("the weights were taken from column " + Range.letters(first)
                    + ", one of several with numbers; --weight names another");
            return first;
        }
        if (Headings.isClass(list.headings.get(candidates[0]))) {
            list.warnings.add("the weights were taken from " + Messages.quoted(list.label(candidates[0]))
                    + ", the only column with numbers; if it holds none, remove it");
        }
        return candidates[0];
    }

    /** Whether the first two of more columns stand just before the ends, and link up exactly as those do. */
    private static boolean areCodesOfTheEnds(EdgeColumns list, int[] columns) {
        double linkage = list.sample.linkage(list.tail, list.head);
        return columns.length > 2
                && columns[0] + 1 == list.tail
                && columns[1] + 1 == list.head
                && linkage > 0
                && list.sample.linkage(columns[0], columns[1]) == linkage;
    }

    /** Whether a row says that it is an edge. Gephi has a column of words for this, and others one of truth values. */
    boolean isUndirected(EdgeColumns list, int row) {
        String word = directions < 0 ? "" : Labels.folded(list.grid.text(row, directions));
        boolean negated =
                directions >= 0 && Labels.folded(list.headings.get(directions)).equals("directed");
        return switch (word) {
            case "undirected", "mutual", "bidirectional" -> true;
            case "directed", "" -> false;
            case "true", "yes", "1" -> !negated;
            case "false", "no", "0" -> negated;
            default ->
                throw new BadInputException(list.grid.place(row, directions) + " holds " + Messages.quoted(word)
                        + "; write Directed or Undirected there");
        };
    }
}
