package org.maxbalance.internal.format.layout;

/** Judges whether a grid that can be read as an edge list is likely to be one. */
final class ListPlausibility {
    /**
     * From this many rows, a table with a few columns of numbers is taken for a list, and not for a matrix with a
     * mistake in it.
     */
    static final int LONG_LIST = 20;

    /**
     * Up to this many rows, four columns of numbers are not taken for a list, because they may be a matrix that has
     * lost or gained a row or two.
     */
    private static final int SHORT_LIST = 8;

    /**
     * A table with many columns is taken for a network only if at least one in this many of its tails is also a head,
     * as in a road network.
     */
    private static final int TAILS_FOR_A_LINK = 4;

    /**
     * At most one in this many rows may repeat a pair of ends. A road network or a list of flows seldom repeats a pair,
     * and a table of counts often does.
     */
    private static final int ROWS_FOR_A_REPEAT = 10;

    /**
     * A list must have more than this many rows beyond its number of other numeric columns. With fewer it may be a
     * matrix with headings and a row of totals.
     */
    private static final int ROWS_OF_A_NEAR_SQUARE = 3;

    private ListPlausibility() {}

    /** Whether the content alone speaks for an edge list. The more columns of numbers it has, the more that takes. */
    static boolean holds(EdgeColumns list) {
        if (list.declared || !list.endsAreVertices()) {
            return list.declared;
        }
        ListSample sample = list.sample;
        int rows = sample.rows.length;
        int numbers = list.numbers.length;
        boolean words = list.isNamed();
        int most = words ? 1 : rows >= LONG_LIST && !sample.isText(list.tail) && !sample.isText(list.head) ? 1 : -1;
        if (numbers <= most && (numbers == 1 || !words)) {
            return true;
        }
        double linkage = sample.linkage(list.tail, list.head);
        most = words
                ? EdgeColumns.TEXT_COLUMNS
                : rows >= LONG_LIST ? ListSample.USUAL_COLUMNS - 2 : rows > SHORT_LIST ? 2 : 1;
        return linkage > 0
                && (numbers <= most
                        || (list.header >= 0
                                && (words || rows > numbers + ROWS_OF_A_NEAR_SQUARE)
                                && TAILS_FOR_A_LINK * linkage
                                        >= sample.distinct(list.tail).size()
                                && ROWS_FOR_A_REPEAT * (rows - sample.combinations(list.tail, list.head)) <= rows));
    }
}
