package org.maxbalance.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Names and numbers as they stand in messages, short enough that a sentence stays a sentence. */
public final class Phrases {
    private static final int MAX_NAME_LENGTH = 60;
    private static final int MAX_NAMED_ARCS = 20;
    private static final int MAX_LISTED = 10;

    private Phrases() {}

    public static String name(ProblemData problem, int vertex) {
        return shortened(problem.label(vertex));
    }

    /** A user's text, cut short between two characters and kept to one line. */
    public static String shortened(String text) {
        return oneLine(
                text.codePointCount(0, text.length()) <= MAX_NAME_LENGTH
                        ? text
                        : text.substring(0, text.offsetByCodePoints(0, MAX_NAME_LENGTH)) + "...");
    }

    /** Text with a space for each control character. */
    public static String oneLine(String text) {
        char[] letters = text.toCharArray();
        for (int k = 0; k < letters.length; k++) {
            letters[k] = Character.isISOControl(letters[k]) ? ' ' : letters[k];
        }
        return new String(letters);
    }

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }

    public static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : "none";
    }

    /** A count with its noun, as in "1 entry" and "2 entries". */
    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    /** A problem's kind and size, as in "3 x 3 matrix, 5 entries". */
    public static String summary(ProblemData problem) {
        if (problem.isMatrix()) {
            return problem.size() + " x " + problem.size() + (problem.isComplex() ? " complex" : "") + " matrix, "
                    + count(problem.entryCount(), "entry", "entries");
        }
        return "graph, " + count(problem.size(), "vertex", "vertices") + ", "
                + count(problem.entryCount(), "arc", "arcs") + (problem.hasTransitTimes() ? " with transit times" : "");
    }

    /** The first few of some vertices or other numbers, in brackets. */
    public static String list(int[] numbers) {
        String first = Arrays.toString(Arrays.copyOf(numbers, Math.min(numbers.length, MAX_LISTED)));
        return numbers.length > MAX_LISTED ? first.replace("]", ", ... (" + numbers.length + " in all)]") : first;
    }

    /** The vertices along a cycle of entries. It may enter one fixed vertex, and go on from another. */
    public static String cycle(ProblemData problem, int[] entries) {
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
