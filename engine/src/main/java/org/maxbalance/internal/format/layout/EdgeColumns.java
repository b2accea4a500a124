package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Declaration;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** One reading of a grid as an edge list: which row holds its headings, and which columns its tails and heads. */
final class EdgeColumns {
    /** Only this many columns, from the left, are searched for tails and heads. */
    static final int WIDEST = 64;

    /** How many columns of text are tried as ends. */
    static final int TEXT_COLUMNS = 6;

    /**
     * A later pair of columns replaces the first only if its linkage is this many times as large. A pair of codes and
     * the pair of their names have about the same linkage.
     */
    private static final int BETTER_LINKAGE = 2;

    final Grid grid;
    final ListSample sample;

    /** The row of headings and the last of any rows of units under it, or -1. */
    int header = -1;

    int lastHeader = -1;

    /** A heading for each column, which is empty if it has none. */
    List<String> headings = List.of();

    int tail = -1;
    int head = -1;

    /** Whether the row of headings has the shape of an arc, and only its names speak against that. */
    boolean headerMayBeArc;

    /** Whether headings or options name the ends. */
    boolean declared;

    /** The other columns that hold numbers. */
    int[] numbers = {};

    final List<String> warnings = new ArrayList<>();

    /**
     * The question to ask if other columns or headings fit as well; otherwise null. It is asked only if the grid is
     * taken for a list.
     */
    @Nullable
    Ambiguity question;

    private final int[] early;
    private final ReadContext context;

    private EdgeColumns(Grid grid, int[] filled, ReadContext context) {
        this.grid = grid;
        this.context = context;
        early = Arrays.copyOf(filled, Math.min(filled.length, LayoutDetector.HEADER_ROWS));
        for (int at = 0;
                at < early.length
                        && header < 0
                        && !context.option(ReadOption.HEADER).equals("no");
                at++) {
            header = namesEnds(filled, at) ? early[at] : -1;
        }
        sample = new ListSample(grid, filled, header);
    }

    /** The best reading as an edge list, plausible or not; null if there are no two columns of names. */
    static @Nullable EdgeColumns find(Grid grid, int[] filled, Declaration declaration, ReadContext context) {
        EdgeColumns list = new EdgeColumns(grid, filled, context);
        ListSample sample = list.sample;
        int[] used = IntStream.range(0, Math.min(WIDEST, sample.width))
                .filter(column -> sample.mostly(column, kind -> kind != CellKind.EMPTY))
                .toArray();
        if (sample.rows.length == 0 || (used.length < 2 && (list.header < 0 || sample.width < 2))) {
            return null;
        }
        list.lastHeader = list.header;
        if (list.header < 0) {
            list.guessEnds(used, false);
            list.findOtherHeader();
        }
        boolean commented = list.header < 0
                && declaration.headings().size() == sample.width
                && !Headings.ends(declaration.headings()).isEmpty();
        list.headings = commented
                ? declaration.headings()
                : list.texts(list.header, Math.max(sample.width, grid.width(list.header)));
        list.chooseEnds(used, declaration.isList());
        list.numbers =
                IntStream.range(0, sample.width).filter(list::holdsNumbers).toArray();
        return list;
    }

    private List<String> texts(int row, int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> grid.name(row, column))
                .toList();
    }

    /** Whether a row holds no numbers, unless they are years. */
    private boolean mayBeHeadings(int row) {
        return IntStream.range(0, grid.width(row))
                .allMatch(column -> !grid.kind(row, column).isNumeral() || Headings.isYear(grid.name(row, column)));
    }

    /** Whether headings in a row name the ends, and are neither prose nor an arc, as from u to v. */
    private boolean namesEnds(int[] filled, int at) {
        int row = filled[at];
        if (!mayBeHeadings(row)
                || (at > 0
                        && grid.count(filled[at - 1], CellKind::isNumber) > CellRoles.NUMBERS_IN_A_TITLE
                        && grid.hasValue(filled[0]))
                || (grid.delimiter() == ' '
                        && at + 1 < filled.length
                        && grid.width(row) != grid.width(filled[at + 1])
                        && !endsAboveLastNumber(row, filled[Math.min(at + 2, filled.length - 1)]))) {
            return false;
        }
        List<String> texts = texts(row, grid.width(row));
        int[] below = Arrays.copyOfRange(filled, at + 1, Math.min(filled.length, at + ListSample.ROWS));
        boolean likeAnArc = grid.hasValue(row) || Arrays.stream(below).noneMatch(grid::hasValue);
        return Headings.ends(texts).stream()
                .anyMatch(ends -> !likeAnArc || !recurs(row, ends.tail(), ends.head(), below));
    }

    /** In a timing report, a rule may follow the headings, and a remark such as (VIOLATED) the number in the last column. */
    private boolean endsAboveLastNumber(int headings, int row) {
        return grid.width(row) > grid.width(headings)
                && grid.kind(row, grid.width(headings) - 1).isValue()
                && IntStream.range(grid.width(headings), grid.width(row))
                        .allMatch(column -> grid.kind(row, column) == CellKind.TEXT);
    }

    private boolean recurs(int row, int one, int other, int[] rows) {
        List<String> names = List.of(grid.name(row, one), grid.name(row, other));
        return Arrays.stream(rows)
                .anyMatch(later -> later > row
                        && (names.contains(grid.name(later, one)) || names.contains(grid.name(later, other))));
    }

    /** Takes the full rows above the first arc that share no name with the arcs. The most varied one has the headings. */
    private void findOtherHeader() {
        String option = context.option(ReadOption.HEADER);
        int usual = grid.width(sample.rows[sample.rows.length / 2]);
        boolean weighted = grid.hasValue(sample.rows[sample.rows.length / 2]);
        for (int row : option.equals("no") ? new int[0] : early) {
            if (grid.width(row) < usual
                    || grid.kind(row, head).isBlank()
                    || (grid.delimiter() == ' ' && grid.width(row) > usual)) {
                continue;
            }
            List<String> texts = texts(row, usual);
            boolean counting = texts.get(0).length() < 2
                    && Labels.countUp(texts.subList(texts.get(0).isEmpty() ? 1 : 0, usual))
                    && texts.contains("0");
            boolean words =
                    mayBeHeadings(row) && !grid.kind(row, tail).isNumeral() && !recurs(row, tail, head, sample.rows);
            if (!words
                    && !(header < 0
                            && (option.equals("yes")
                                    || (counting && texts.get(0).isEmpty())))) {
                doubtFirstArc(row, counting && header < 0 && option.isEmpty());
                return;
            }
            header = header < 0 || new HashSet<>(texts).size() >= new HashSet<>(texts(header, usual)).size()
                    ? row
                    : header;
            lastHeader = row;
            if (!words || (sample.isText(tail) && (!weighted || grid.hasValue(row)))) {
                headerMayBeArc = option.isEmpty() && words;
                return;
            }
        }
    }

    /**
     * Asks or warns about a first row that may be an arc or headings. Pandas heads unnamed columns 0, 1, 2, and that
     * row is also a valid arc in a list that has a vertex 0.
     */
    private void doubtFirstArc(int row, boolean counting) {
        String cause = grid.place(row) + " may be an arc, or the numbers of the columns";
        boolean vertexZero = Arrays.stream(sample.rows)
                .anyMatch(other -> other > row
                        && (grid.name(other, 0).equals("0")
                                || grid.name(other, 1).equals("0")));
        if (counting && !vertexZero && (grid.delimiter() != ' ' || sample.isText(tail))) {
            question = new Ambiguity(cause, ReadOption.HEADER, List.of("yes", "no"));
        } else if (counting && grid.delimiter() != ' ' && sample.width > 2) {
            warnings.add(cause + "; it was read as an arc, and --header yes reads it as headings");
        }
    }

    /**
     * Chooses the columns of the tails and the heads: by the options, or else by the headings, or else by the cells. If
     * only one end is given, the other is the column whose heading goes with it, or its neighbour.
     */
    private void chooseEnds(int[] used, boolean inOrder) {
        int from = column(ReadOption.FROM, IntStream.range(0, sample.width).toArray());
        int to = column(ReadOption.TO, IntStream.range(0, sample.width).toArray());
        List<Headings.Ends> pairs = Headings.ends(headings).stream()
                .filter(ends -> (from < 0 || ends.tail() == from) && (to < 0 || ends.head() == to))
                .toList();
        declared = from >= 0 || to >= 0 || !pairs.isEmpty();
        if (!pairs.isEmpty()) {
            chooseAmong(pairs);
        } else if (declared && used.length > 1) {
            guessEnds(used, inOrder);
            question = question != null && question.option() == ReadOption.FROM ? null : question;
            int partner = Math.max(from, to) == tail ? head : Math.max(from, to) == head ? tail : -1;
            boolean besideFirst = from >= 0 && from == used[1] && used.length > 3 && !sample.isText(from);
            tail = from >= 0 ? from : partner >= 0 ? partner : to - 1;
            head = to >= 0 ? to : partner >= 0 && !besideFirst ? partner : from + 1;
        } else if (used.length > 1) {
            guessEnds(used, inOrder);
            if (head < headings.size() && Headings.areReversed(headings.get(tail), headings.get(head))) {
                int first = tail;
                tail = head;
                head = first;
            }
        }
        if (tail == head || tail < 0 || head >= headings.size()) {
            throw new BadInputException(
                    "an edge list needs two different columns for its ends; name them with --from and --to");
        }
    }

    /**
     * Chooses among pairs of columns whose headings name ends. Where several score alike, the first is taken if the
     * others say the same in another form, as names do beside their codes.
     */
    private void chooseAmong(List<Headings.Ends> pairs) {
        List<Headings.Ends> usable =
                best(pairs, ends -> sample.holdsVertices(ends.tail()) && sample.holdsVertices(ends.head()) ? 1 : 0);
        List<Headings.Ends> rivals =
                best(best(usable, Headings.Ends::score), ends -> sample.linkage(ends.tail(), ends.head()) > 0 ? 1 : 0);
        tail = rivals.get(0).tail();
        head = rivals.get(0).head();
        for (Headings.Ends other : rivals.subList(1, rivals.size())) {
            boolean tails = sample.combinations(tail, other.tail())
                    > sample.distinct(tail).size();
            if (tails
                    || sample.combinations(head, other.head())
                            > sample.distinct(head).size()) {
                question = new Ambiguity(
                        "several columns could be the " + (tails ? "tails" : "heads") + " of the arcs",
                        tails ? ReadOption.FROM : ReadOption.TO,
                        rivals.stream()
                                .map(ends -> label(tails ? ends.tail() : ends.head()))
                                .distinct()
                                .toList());
            }
        }
    }

    private static List<Headings.Ends> best(List<Headings.Ends> pairs, ToIntFunction<Headings.Ends> score) {
        int most = pairs.size() == 1 ? 0 : pairs.stream().mapToInt(score).max().orElseThrow();
        return pairs.stream()
                .filter(ends -> pairs.size() == 1 || score.applyAsInt(ends) == most)
                .toList();
    }

    /** Takes the first two columns, past one that numbers the rows, unless two columns of text link up better. */
    private void guessEnds(int[] used, boolean inOrder) {
        boolean numbered = used.length > 2
                && lastHeader >= 0
                && Headings.isIndex(headings.get(used[0]))
                && !sample.isText(used[0])
                && (used.length > 3
                        || headings.get(used[0]).isEmpty()
                        || sample.linkage(used[1], used[2]) > sample.linkage(used[0], used[1]));
        tail = used[numbered ? 1 : 0];
        head = used[numbered ? 2 : 1];
        double linkage = sample.linkage(tail, head);
        int[] texts =
                Arrays.stream(used).filter(sample::isText).limit(TEXT_COLUMNS).toArray();
        boolean mixed = linkage == 0 && texts.length > 1 && sample.isText(tail) != sample.isText(head);
        for (int one = 0; one < texts.length; one++) {
            for (int other = one + 1; other < texts.length; other++) {
                if (sample.linkage(texts[one], texts[other]) > BETTER_LINKAGE * linkage || (mixed && other == 1)) {
                    tail = texts[one];
                    head = texts[other];
                    linkage = sample.linkage(tail, head);
                }
            }
        }
        if (!headings.isEmpty()
                && !inOrder
                && used.length > 3
                && tail == used[0]
                && !sample.isText(head)
                && (linkage == 0 || sample.isKey(tail))
                && sample.holdsVertices(used[2])
                && sample.linkage(used[1], used[2]) > linkage) {
            question = new Ambiguity(
                    "the first column may number or class the rows, or hold the tails of the arcs",
                    ReadOption.FROM,
                    List.of(label(used[1]), label(used[0])));
            tail = used[1];
            head = used[2];
        }
    }

    private boolean holdsNumbers(int column) {
        int values = sample.count(column, CellKind::isValue);
        boolean headed = !headings.get(column).isEmpty();
        return column != tail
                && column != head
                && values > 0
                && (headed || 2 * values >= sample.rows.length)
                && values >= sample.count(column, kind -> kind == CellKind.TEXT)
                && !(Headings.isIndex(headings.get(column))
                        && (headed || (header >= 0 && column < tail))
                        && sample.holdsVertices(column));
    }

    /** What an option calls a column: its heading if no other has that, and otherwise its number. */
    String label(int column) {
        String heading = headings.get(column);
        return heading.isEmpty()
                        || Labels.countUp(headings)
                        || headings.indexOf(heading) != headings.lastIndexOf(heading)
                ? Integer.toString(column + 1)
                : heading;
    }

    /** The column that an option names by its heading, its number, its letters or a word of its heading; -1 if not given. */
    int column(ReadOption option, int[] offered) {
        String wanted = context.option(option).strip();
        List<IntPredicate> ways = List.of(
                column -> label(column).equals(wanted),
                column -> label(column).equalsIgnoreCase(wanted),
                column -> Integer.toString(column + 1).equals(wanted),
                column -> Range.letters(column).equals(wanted),
                column -> Labels.words(headings.get(column)).contains(Labels.folded(wanted)));
        for (IntPredicate way : wanted.isEmpty() ? List.<IntPredicate>of() : ways) {
            int[] found = IntStream.range(0, headings.size()).filter(way).toArray();
            if (found.length == 1) {
                return found[0];
            }
        }
        if (wanted.isEmpty()) {
            return -1;
        }
        String cause = "no column has the heading or number " + Messages.quoted(wanted);
        throw offered.length == 0
                ? new BadInputException(cause)
                : new Ambiguity(
                        cause,
                        option,
                        Arrays.stream(offered).mapToObj(this::label).toList());
    }

    /** Takes the row of headings for an arc after all. */
    void dropHeader() {
        header = -1;
        lastHeader = -1;
        headerMayBeArc = false;
        headings = texts(-1, headings.size());
    }

    /** Whether the ends are words. */
    boolean isNamed() {
        return sample.isText(tail) && sample.isText(head);
    }

    boolean endsAreVertices() {
        return sample.holdsVertices(tail) && sample.holdsVertices(head);
    }
}
