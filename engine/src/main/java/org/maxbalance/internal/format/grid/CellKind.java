package org.maxbalance.internal.format.grid;

/** What a cell holds, as far as that is plain before the table's decimal mark is known. */
public enum CellKind {
    EMPTY,
    /** Dashes or dots that stand for nothing. */
    DASH,
    TEXT,
    /** Stands where a number should, but is none: NaN, NA, a spreadsheet's error. */
    MISSING,
    INFINITE,
    COMPLEX,
    /** A workbook's own number, which has a point in every locale. */
    STORED,
    /** The same number whichever the decimal mark is. */
    UNMARKED,
    /** A number only if the decimal mark is a point. */
    POINT,
    /** A number only if the decimal mark is a comma. */
    COMMA,
    /** A number such as 1.234, whose point may be a decimal mark or may group thousands. */
    POINT_OR_THOUSANDS,
    /** A number such as 1,234, whose comma may be a decimal mark or may group thousands. */
    COMMA_OR_THOUSANDS;

    /** Whether the cell is a finite real number. */
    public boolean isNumber() {
        return compareTo(STORED) >= 0;
    }

    /** Whether the cell is a finite number, real or complex. */
    public boolean isNumeral() {
        return compareTo(COMPLEX) >= 0;
    }

    /** Whether the cell is meant as a value, usable or not. */
    public boolean isValue() {
        return compareTo(MISSING) >= 0;
    }

    /** The index in {@link #values()}, which lets a kind be stored in a byte. */
    @SuppressWarnings("EnumOrdinal")
    public byte code() {
        return (byte) ordinal();
    }

    public boolean isBlank() {
        return this == EMPTY || this == DASH;
    }
}
