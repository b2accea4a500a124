package org.maxbalance.internal.advice;

import java.util.Map;

/**
 * The values behind an {@code Advice}, which documents them.
 *
 * @param options the options to change, by their names in HTTP
 */
public record Finding(Code code, String message, Map<String, String> options) {
    /** Each constant has a public twin of the same name in {@code Advice.Code}. */
    public enum Code {
        WIDE_SPREAD,
        NEGATIVE_CELLS,
        LOOP_BEYOND_BOUND,
        TABLE_OF_SLACKS,
        TRANSIT_TIMES_IGNORED
    }
}
