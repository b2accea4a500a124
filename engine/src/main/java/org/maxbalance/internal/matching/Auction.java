package org.maxbalance.internal.matching;

import static org.maxbalance.internal.matching.LargestMatching.FREE;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.paths.Frontier;
import org.maxbalance.internal.paths.Star;
import org.maxbalance.internal.sweep.Sweep;

/**
 * Finds the heaviest perfect matching by the auction of Bertsekas (1988), with the global price updates of Goldberg and
 * Kennedy (1997). A perfect matching must exist.
 *
 * <p>An entry's profit is its weight less its column's price. Every matched row is within a <em>slack</em> of its best
 * profit, so no exchange gains more than the slack per row. Each round divides the slack, until it is down to rounding.
 * Badly scaled rows and columns thus cost only a round or two more.
 */
final class Auction {
    private static final double SLACK_DIVISOR = 16;

    /** The last slack, relative to the weights and prices: a few units in their last place. */
    private static final double RESOLUTION = 0x1p-49;

    /** Prices are updated globally each time that bids have scanned the entries this often. */
    private static final int SCANS_PER_UPDATE = 4;

    private final Star byRow;
    private final Star byColumn;
    private final Cancellation cancellation;
    private final int size;
    private final double[] prices;
    private final int[] rowOfColumn;
    /** The place in {@link #byRow} of each row's matched entry. */
    private final int[] held;
    /** A ring of the rows that hold nothing, but for those without entries. */
    private final int[] bidders;

    private final Frontier frontier;
    private int firstBidder;
    private int bidderCount;
    private double slack;

    /** Rows without entries take no part. Every other row must have two or more. */
    Auction(Star byRow, Star byColumn, Cancellation cancellation) {
        this.byRow = byRow;
        this.byColumn = byColumn;
        this.cancellation = cancellation;
        size = byRow.size();
        prices = new double[size];
        rowOfColumn = new int[size];
        held = new int[size];
        bidders = new int[size];
        frontier = new Frontier(size);
        Arrays.fill(rowOfColumn, FREE);
        Arrays.fill(held, FREE);
    }

    /** Each column's row; {@link LargestMatching#FREE} for a column without entries. */
    int[] run() {
        double largest = 1;
        for (int place = 0; place < byRow.count(); place++) {
            largest = Math.max(largest, Math.abs(byRow.weightAt(place)));
        }
        slack = largest;
        double total = Double.NEGATIVE_INFINITY;
        int idleRounds = 0;
        double last;
        do {
            last = RESOLUTION * Math.max(largest, Arrays.stream(prices).max().orElse(0));
            slack = Math.max(last, slack / SLACK_DIVISOR);
            releaseUnhappyRows();
            matchAll();
            double before = total;
            total = heldWeight();
            idleRounds = total - before > last * size ? 0 : idleRounds + 1;
            // With ties every round costs as much as the first. So when one gains nothing, check whether any can.
        } while (slack > last && !(idleRounds == 1 && bestExchange() <= last));
        return rowOfColumn;
    }

    private double heldWeight() {
        return Arrays.stream(held)
                .filter(place -> place != FREE)
                .mapToDouble(byRow::weightAt)
                .sum();
    }

    /** The most that a cycle of exchanges would gain per row. Prices cancel on a cycle, and would only blur ties. */
    private double bestExchange() {
        int[] tails = new int[byRow.count()];
        int[] heads = new int[byRow.count()];
        double[] gains = new double[byRow.count()];
        for (int row = 0; row < size; row++) {
            cancellation.check();
            for (int place = byRow.begin(row); place < byRow.end(row); place++) {
                tails[place] = byRow.otherAt(held[row]);
                heads[place] = byRow.otherAt(place);
                gains[place] = byRow.weightAt(place) - byRow.weightAt(held[row]);
            }
        }
        Contractions log = Sweep.reach(Sweep.Goal.BEST_CYCLE, Arcs.listed(size, tails, heads, gains), cancellation)
                .contractions();
        return log.count() == 0 ? 0 : log.mean(0);
    }

    private void releaseUnhappyRows() {
        for (int row = 0; row < size; row++) {
            cancellation.check();
            if (held[row] != FREE && !isHappy(row)) {
                rowOfColumn[byRow.otherAt(held[row])] = FREE;
                held[row] = FREE;
            }
            if (held[row] == FREE && byRow.end(row) > byRow.begin(row)) {
                enqueue(row);
            }
        }
    }

    private boolean isHappy(int row) {
        double enough = profit(held[row]) + slack;
        for (int place = byRow.begin(row); place < byRow.end(row); place++) {
            if (profit(place) > enough) {
                return false;
            }
        }
        return true;
    }

    private void matchAll() {
        long scans = 0;
        while (bidderCount > 0) {
            cancellation.check();
            if (scans > (long) SCANS_PER_UPDATE * byRow.count()) {
                updatePrices();
                scans = 0;
            }
            int row = bidders[firstBidder];
            firstBidder = firstBidder + 1 == size ? 0 : firstBidder + 1;
            bidderCount--;
            bid(row);
            scans += byRow.end(row) - byRow.begin(row);
        }
    }

    /** Takes the most profitable column, and raises its price until the second best is better by the slack. */
    private void bid(int row) {
        int choice = FREE;
        double best = Double.NEGATIVE_INFINITY;
        double second = Double.NEGATIVE_INFINITY;
        for (int place = byRow.begin(row); place < byRow.end(row); place++) {
            double profit = profit(place);
            if (profit > best) {
                second = best;
                best = profit;
                choice = place;
            } else if (profit > second) {
                second = profit;
            }
        }
        int column = byRow.otherAt(choice);
        prices[column] += Math.max(best - second + slack, 2 * Math.ulp(prices[column]));
        int outbid = rowOfColumn[column];
        rowOfColumn[column] = row;
        held[row] = choice;
        if (outbid != FREE) {
            held[outbid] = FREE;
            enqueue(outbid);
        }
    }

    /**
     * Raises each price by the column's distance from the free columns, which is as far as the slack allows, so that the
     * next bids lead straight to them. Bids alone would creep along a band matrix in quadratic time.
     */
    private void updatePrices() {
        frontier.clear();
        for (int column = 0; column < size; column++) {
            if (rowOfColumn[column] == FREE) {
                frontier.offer(column, 0);
            }
        }
        while (!frontier.isEmpty()) {
            cancellation.check();
            int column = frontier.settle();
            for (int place = byColumn.begin(column); place < byColumn.end(column); place++) {
                int own = held[byColumn.otherAt(place)];
                if (own != FREE) {
                    double room = profit(own) + slack - (byColumn.weightAt(place) - prices[column]);
                    frontier.offer(byRow.otherAt(own), frontier.distance(column) + Math.max(0, room));
                }
            }
        }
        for (int column = 0; column < size; column++) {
            prices[column] += Double.isFinite(frontier.distance(column)) ? frontier.distance(column) : 0;
        }
    }

    private double profit(int place) {
        return byRow.weightAt(place) - prices[byRow.otherAt(place)];
    }

    private void enqueue(int row) {
        bidders[(firstBidder + bidderCount++) % size] = row;
    }
}
