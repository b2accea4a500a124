package org.maxbalance.internal.format.graph;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.text.Numerals;

/** The values of one attribute on all edges. It takes 8 bytes an edge until a value is text, and none from then on. */
final class EdgeAttribute {
    /** How igraph, R, Python and Java write that an edge has no value. */
    private static final Set<String> MISSING = Set.of("", "nan", "na", "none", "null");

    /** NetworkX writes the numbers of NumPy 2 with their type. */
    private static final Pattern NUMPY_SCALAR = Pattern.compile("(?i)np\\.(?:float|u?int)\\d+\\((.*)\\)");

    /**
     * Matches Fortran's spellings of numbers. They are not accepted here, since a label such as 1d2 or 1.5-2 is no
     * number.
     */
    private static final Pattern FORTRAN = Pattern.compile("[dDqQ]|[\\d.][-+\u2212\u2013]");

    private final String name;
    private final ReadContext context;
    private final boolean decimalComma;

    /** The value on each edge. NaN, or an index past the end, means that the edge has none. */
    private double[] values = {};

    private int count;
    private @Nullable String firstText;
    private long firstTextLine;
    private boolean underflows;

    EdgeAttribute(String name, ReadContext context) {
        this.name = name;
        this.context = context;
        this.decimalComma = context.option(ReadOption.DECIMAL).equals("comma");
    }

    void set(int edge, String written, long line) {
        if (firstText != null) {
            return;
        }
        String text = written.strip();
        Matcher scalar = text.endsWith(")") ? NUMPY_SCALAR.matcher(text) : null;
        text = scalar != null && scalar.matches() ? scalar.group(1) : text;
        double value = number(decimalComma ? text.replace(',', '.') : text);
        boolean overflows = Double.isInfinite(value) && Double.isNaN(Numerals.infinity(text));
        if (overflows || (Double.isNaN(value) && !MISSING.contains(text.toLowerCase(Locale.ROOT)))) {
            firstText = text;
            firstTextLine = line;
            values = new double[0];
            count = 0;
            return;
        }
        underflows |= value == 0 && Numerals.underflows(text);
        if (edge >= values.length) {
            int old = values.length;
            int length = edge + edge / 2 + 16;
            context.limits().hold((long) Double.BYTES * (length - old));
            values = Arrays.copyOf(values, length);
            Arrays.fill(values, old, length, Double.NaN);
        }
        count += (Double.isNaN(value) ? 0 : 1) - (Double.isNaN(values[edge]) ? 0 : 1);
        values[edge] = value;
    }

    private static double number(String text) {
        return FORTRAN.matcher(text).find() ? Double.NaN : Numerals.parse(text);
    }

    String name() {
        return name;
    }

    /** The edge's number, or NaN if it has none. */
    double value(int edge) {
        return edge < values.length ? values[edge] : Double.NaN;
    }

    /** How many edges have a number; none if any has text. */
    int count() {
        return count;
    }

    boolean hasText() {
        return firstText != null;
    }

    long firstTextLine() {
        return firstTextLine;
    }

    /** Whether these are the weights that edges have without any. */
    boolean isAllOnes() {
        return !hasText() && Arrays.stream(values).allMatch(value -> value == 1 || Double.isNaN(value));
    }

    /** Whether either attribute would give the same weights. */
    boolean agreesWith(EdgeAttribute other, int edges) {
        return !hasText()
                && !other.hasText()
                && IntStream.range(0, edges).allMatch(edge -> Double.compare(value(edge), other.value(edge)) == 0);
    }

    /** Refuses an attribute that cannot be the weights. */
    void requireNumbers() {
        if (firstText != null) {
            boolean commaHelps = !decimalComma && Double.isFinite(number(firstText.replace(',', '.')));
            throw new BadInputException("line " + firstTextLine + ": the edge's " + Messages.quoted(name) + " is "
                    + Messages.quoted(firstText) + ", which is not a finite number; "
                    + (commaHelps
                            ? "if its comma is a decimal mark, use --decimal comma"
                            : "correct it, or name another attribute with --weight"));
        }
        if (underflows) {
            context.warn(Numerals.UNDERFLOW);
        }
    }
}
