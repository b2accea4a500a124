package org.maxbalance.io;

/**
 * The cells of a table or an edge list that were given one role.
 *
 * @param role for a table {@code data} or {@code names}; for an edge list {@code tails}, {@code heads}, {@code weights},
 *     {@code transits} or {@code directions}; for both {@code headings}; and for what was left out {@code totals}, {@code notes} or
 *     {@code unused}
 * @param place whole rows, as "rows 1-2, 9", or columns within the rows of data, as "columns B-K"
 * @param cells how many cells there are not empty
 * @param first the text of the first, cut short
 */
public record FilePart(String role, String place, long cells, String first) {}
