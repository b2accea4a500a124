package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** Tells whether a grid is an edge list, and which of its columns hold the tails, the heads and the weights. */
final class EdgeColumns {
    private static final Set<String> TAILS = Set.of(
            "from",
            "source",
            "src",
            "tail",
            "origin",
            "orig",
            "start",
            "u",
            "i",
            "row",
            "node1",
            "fromnodeid",
            "fromnode",
            "sourceid",
            "startpoint",
            "sender",
            "exporter",
            "parent",
            "predecessor",
            "von",
            "de");
    private static final Set<String> HEADS = Set.of(
            "to",
            "target",
            "dst",
            "dest",
            "head",
            "destination",
            "end",
            "v",
            "j",
            "col",
            "column",
            "node2",
            "tonodeid",
            "tonode",
            "targetid",
            "endpoint",
            "sink",
            "receiver",
            "importer",
            "child",
            "successor",
            "nach");
    private static final Set<String> WEIGHTS = Set.of("weight", "weights", "w", "value");
    private static final Set<String> INDEXES =
            Set.of("", "#", "id", "index", "no", "nr", "edge", "edgeid", "arc", "unnamed0");
    private static final int HEADER_ROWS = 40;
    private static final int SAMPLE = 2000;
    private static final int WIDEST = 64;

    /** From this many rows, a few columns of numbers are no matrix with a slip in it. */
    static final int LONG_LIST = 20;

    private final Grid grid;
    private final int[] filled;

    /** The row of headings, or -1. */
    int header = -1;

    int tail = -1;
    int head = -1;

    /** Whether the headings themselves name the tails and the heads. */
    boolean headed;

    /** Whether the ends are words. */
    boolean named;

    /** The other columns that hold numbers. */
    int[] numbers = {};

    /** Early rows of the usual length. */
    int[] sample = {};

    private EdgeColumns(Grid grid, int[] filled) {
        this.grid = grid;
        this.filled = filled;
    }

    /** The best reading as an edge list, plausible or not; null if there are no two columns of names. */
    static @Nullable EdgeColumns find(Grid grid, int[] filled) {
        EdgeColumns found = new EdgeColumns(grid, filled);
        found.findHeadings();
        found.takeSample();
        if (!found.headed && grid.width(found.sample) > WIDEST) {
            return null;
        }
        int[] used = IntStream.range(0, grid.width(found.sample))
                .filter(column -> found.mostly(column, kind -> kind != CellKind.EMPTY))
                .toArray();
        if (!found.headed && !found.findEnds(used)) {
            return null;
        }
        found.named = IntStream.of(found.tail, found.head)
                .allMatch(column -> found.mostly(column, kind -> kind == CellKind.TEXT));
        found.numbers = IntStream.range(0, grid.width(found.sample))
                .filter(column -> column != found.tail
                        && column != found.head
                        && found.holdsValues(column)
                        && !found.isRowNumbers(column))
                .toArray();
        if (!found.headed) {
            found.findOtherHeader();
        }
        return found;
    }

    private void findHeadings() {
        for (int at = 0;
                at < Math.min(filled.length, HEADER_ROWS) && !headed && grid.count(filled[at], CellKind::isNumber) < 3;
                at++) {
            int row = filled[at];
            tail = heading(row, TAILS);
            head = heading(row, HEADS);
            headed = tail >= 0
                    && head >= 0
                    && tail != head
                    && !grid.hasValue(row)
                    && !isProse(row, at)
                    && !recurs(row, at);
            header = headed ? row : -1;
        }
    }

    private boolean isProse(int row, int at) {
        return grid.delimiter() == ' ' && at + 1 < filled.length && grid.width(row) != grid.width(filled[at + 1]);
    }

    /** Whether a supposed heading is a vertex, as in a list without weights that has an arc from u to v. */
    private boolean recurs(int row, int at) {
        List<String> names = List.of(grid.text(row, tail), grid.text(row, head));
        int end = Math.min(filled.length, at + SAMPLE);
        return Arrays.stream(filled, at + 1, end).noneMatch(grid::hasValue)
                && Arrays.stream(filled, at + 1, end)
                        .anyMatch(other ->
                                names.contains(grid.text(other, tail)) || names.contains(grid.text(other, head)));
    }

    /** The first column whose heading is one of the words, or else the first whose heading starts with one. */
    private int heading(int row, Set<String> words) {
        int[] texts = IntStream.range(0, grid.width(row))
                .filter(column -> grid.kind(row, column) == CellKind.TEXT)
                .toArray();
        return IntStream.concat(
                        Arrays.stream(texts).filter(column -> words.contains(Labels.loose(grid.text(row, column)))),
                        Arrays.stream(texts)
                                .filter(column -> Labels.words(grid.text(row, column)).stream()
                                        .limit(1)
                                        .anyMatch(words::contains)))
                .findFirst()
                .orElse(-1);
    }

    private void takeSample() {
        int[] early =
                Arrays.stream(filled).filter(row -> row > header).limit(SAMPLE).toArray();
        int[] withValues = Arrays.stream(early).filter(grid::hasValue).toArray();
        int[] pool = 3 * withValues.length >= early.length ? withValues : early;
        Map<Integer, Integer> rowsOfWidth = new TreeMap<>(Comparator.reverseOrder());
        Arrays.stream(pool).forEach(row -> rowsOfWidth.merge(grid.width(row), 1, Integer::sum));
        int usual = rowsOfWidth.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        sample = Arrays.stream(pool).filter(row -> grid.width(row) >= usual).toArray();
    }

    private boolean mostly(int column, Predicate<CellKind> kinds) {
        return 2
                        * Arrays.stream(sample)
                                .filter(row -> kinds.test(grid.kind(row, column)))
                                .count()
                > sample.length;
    }

    private boolean holdsValues(int column) {
        long values = Arrays.stream(sample)
                .filter(row -> grid.kind(row, column).isValue())
                .count();
        boolean headedOrUsual = header >= 0
                ? grid.kind(header, column) != CellKind.EMPTY || mostly(column, CellKind::isValue)
                : 2 * values >= sample.length;
        return values > 0
                && headedOrUsual
                && values
                        >= Arrays.stream(sample)
                                .filter(row -> grid.kind(row, column) == CellKind.TEXT)
                                .count();
    }

    /** The index that pandas, R and databases put in front. */
    private boolean isRowNumbers(int column) {
        if (column > 0) {
            return false;
        }
        int above = Arrays.stream(filled)
                .limit(HEADER_ROWS)
                .filter(row -> !grid.hasValue(row) && grid.width(row) == grid.width(sample))
                .findFirst()
                .orElse(-1);
        return above >= 0
                && INDEXES.contains(Labels.loose(grid.text(above, 0)))
                && grid.width(above) > 2
                && mostly(0, kind -> kind == CellKind.UNMARKED || kind == CellKind.STORED);
    }

    /** Takes two columns of text, those that share names if there are more, and otherwise the first two columns. */
    private boolean findEnds(int[] used) {
        int[] texts = Arrays.stream(used)
                .filter(column -> mostly(column, kind -> kind == CellKind.TEXT))
                .limit(6)
                .toArray();
        for (int one = 0; one < texts.length; one++) {
            for (int other = one + 1; other < texts.length; other++) {
                tail = texts[one];
                head = texts[other];
                if (isLinked()) {
                    return true;
                }
            }
        }
        int[] ends = Arrays.stream(used)
                .filter(column -> !isRowNumbers(column))
                .limit(2)
                .toArray();
        if (ends.length < 2) {
            return false;
        }
        tail = ends[0];
        head = ends[1];
        return true;
    }

    /** Takes the last full row of text above the first arc. Without weights, it must share no name with the arcs. */
    private void findOtherHeader() {
        Set<String> names = new HashSet<>();
        int[] early = Arrays.stream(filled).limit(HEADER_ROWS).toArray();
        for (int row : early) {
            if (grid.width(row) < grid.width(sample[sample.length / 2])
                    || grid.kind(row, head).isBlank()) {
                continue;
            }
            Arrays.stream(sample).filter(other -> other > row).forEach(other -> names.addAll(ends(other)));
            if (grid.hasValue(row) || ends(row).stream().anyMatch(names::contains)) {
                return;
            }
            header = row;
            if (numbers.length == 0 && mostly(tail, kind -> kind == CellKind.TEXT)) {
                return;
            }
            names.clear();
        }
    }

    /** Whether some arc starts where one ends. */
    boolean isLinked() {
        Set<String> heads =
                Arrays.stream(sample).mapToObj(row -> grid.name(row, head)).collect(Collectors.toSet());
        return Arrays.stream(sample).anyMatch(row -> heads.contains(grid.name(row, tail)));
    }

    /** Whether one of these rising rows has a weight, and two ends that other rows name too, as no title or total has. */
    boolean hasArcAmong(int[] rows) {
        Map<String, Long> rowsOfName = Arrays.stream(sample)
                .boxed()
                .flatMap(row -> ends(row).stream().distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return numbers.length > 0
                && Arrays.stream(sample)
                        .filter(row -> Arrays.binarySearch(rows, row) >= 0
                                && grid.kind(row, numbers[0]).isNumber())
                        .anyMatch(row -> ends(row).stream().allMatch(name -> rowsOfName.getOrDefault(name, 0L) > 1));
    }

    /** The names of a row's tail and head. */
    List<String> ends(int row) {
        return List.of(grid.name(row, tail), grid.name(row, head));
    }

    /** Whether a square of numbers stands under headings of which none says weight, as in source, a, b, sink. */
    boolean headingsMayBeVertices() {
        int width = grid.width(header);
        return sample.length == width
                && heading(header, WEIGHTS) < 0
                && grid.count(header, kind -> kind == CellKind.TEXT) == width
                && Arrays.stream(sample).allMatch(row -> grid.count(row, CellKind::isNumber) == width);
    }

    /** Whether no end is a fraction or negative, as entries of a matrix would be. */
    boolean endsAreVertices() {
        return sample.length > 0
                && Arrays.stream(sample)
                        .allMatch(row -> IntStream.of(tail, head)
                                .allMatch(column -> !grid.kind(row, column).isNumber()
                                        || named
                                        || Labels.isDigits(grid.name(row, column))));
    }

    /** Whether the content alone speaks for an edge list. */
    boolean isPlausible() {
        if (headed || !endsAreVertices()) {
            return headed && sample.length > 0;
        }
        if (named) {
            return numbers.length == 1 || (isLinked() && numbers.length <= 6);
        }
        boolean numbered = mostly(tail, CellKind::isNumber) && mostly(head, CellKind::isNumber);
        if (sample.length >= LONG_LIST) {
            return isLinked() ? numbers.length <= 3 : numbered && numbers.length <= 1;
        }
        return isLinked() && numbers.length <= (sample.length > 8 ? 2 : 1);
    }

    /** The column of the weights, or -1 if the arcs have none. */
    int weights(ReadContext context) {
        List<String> headings = Arrays.stream(numbers)
                .mapToObj(column ->
                        grid.kind(header, column) == CellKind.EMPTY ? Range.letters(column) : grid.name(header, column))
                .toList();
        String wanted = context.option(ReadOption.VARIABLE);
        if (!wanted.isEmpty()) {
            context.use(ReadOption.VARIABLE);
            return numbers[headings.indexOf(Choices.named(wanted, headings, ReadOption.VARIABLE, "column of numbers"))];
        }
        if (numbers.length <= 1 || header < 0) {
            return numbers.length == 0 ? -1 : numbers[0];
        }
        int weights = heading(header, WEIGHTS);
        if (Arrays.binarySearch(numbers, weights) < 0) {
            throw new Ambiguity("several columns could be the weights", ReadOption.VARIABLE, headings);
        }
        return weights;
    }
}
