package org.maxbalance.io;

/**
 * A cell of a table or an edge list, and what it was taken for.
 *
 * @param row the row's number from 1, as in a spreadsheet
 * @param column the column's number from 1
 * @param role one of the roles of a {@link FilePart}
 * @param text the cell's text, cut short
 */
public record FileCell(int row, int column, String role, String text) {}
