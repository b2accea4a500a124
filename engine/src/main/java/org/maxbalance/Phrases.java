package org.maxbalance;

import java.math.BigDecimal;
import java.math.MathContext;

/** Names and numbers as they stand in messages, short enough that a sentence stays a sentence. */
final class Phrases {
    private static final int MAX_NAME_LENGTH = 60;
    private static final int MAX_NAMED_ARCS = 20;

    private Phrases() {}

    static String name(Problem problem, int vertex) {
        return shortened(problem.label(vertex));
    }

    static String shortened(String text) {
        String line = text.replace('\n', ' ');
        return line.codePointCount(0, line.length()) <= MAX_NAME_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_NAME_LENGTH)) + "...";
    }

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }

    /** The vertices along a cycle of entries. It may enter one fixed vertex, and go on from another. */
    static String cycle(Problem problem, int[] entries) {
        StringBuilder text = new StringBuilder(name(problem, problem.row(entries[0])));
        for (int index = 0; index < Math.min(entries.length, MAX_NAMED_ARCS); index++) {
            int head = problem.column(entries[index]);
            int next = problem.row(entries[(index + 1) % entries.length]);
            text.append(" -> ").append(name(problem, head));
            if (next != head) {
                text.append(" (fixed, like ").append(name(problem, next)).append(')');
            }
        }
        return entries.length > MAX_NAMED_ARCS ? text + " -> ... (" + entries.length + " arcs)" : text.toString();
    }
}
