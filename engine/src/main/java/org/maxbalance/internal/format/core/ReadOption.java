package org.maxbalance.internal.format.core;

import java.util.Locale;

/** The options of a read whose values are text, each named as its flag is. */
public enum ReadOption {
    FORMAT,
    SHEET,
    RANGE,
    VARIABLE,
    /** Either {@code point} or {@code comma}. */
    DECIMAL,
    FROM,
    TO,
    WEIGHT,
    TRANSIT,
    /** Either {@code yes} or {@code no}. */
    HEADER,
    /** A switch, which is {@code yes} if it is given. */
    UNDIRECTED;

    /** The flag without its dashes. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
