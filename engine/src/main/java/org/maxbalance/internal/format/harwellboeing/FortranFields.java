package org.maxbalance.internal.format.harwellboeing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.Numerals;

/** One section of a Harwell-Boeing file: so many fields in a format such as {@code (16I5)} or {@code (1P,4D20.12)}. */
final class FortranFields {
    private static final Pattern SCALE = Pattern.compile("([-+]?\\d{1,2})P,?");
    private static final Pattern SKIP = Pattern.compile("(\\d{1,2})X,?");
    private static final Pattern EDIT = Pattern.compile(
            "\\(,?([1-9]\\d{0,3})?\\(?1?(I|ES|EN|[EDFG])([1-9]\\d{0,2})(?:\\.(\\d{1,2}))?(?:E\\d)?,?\\)+");

    /** Digits, and perhaps an exponent, whose letter Fortran leaves out before a sign. */
    private static final Pattern REAL = Pattern.compile("([-+]?[\\d.]+)(?:(?:[EeDdQq]|(?=[-+]))([-+]?\\d{1,9}))?");

    private final Lines lines;
    private final String section;
    private final long total;
    private final int inALine;
    private final int width;
    private final int scale;
    private final int impliedDecimals;
    private final boolean fixedPoint;
    private final Deque<String> pending = new ArrayDeque<>();
    private long taken;

    /** Whether the current line keeps to the declared widths, so that Fortran could read it. */
    private boolean aligned;

    FortranFields(Lines lines, String format, String section, long total) {
        String bare = format.replace(" ", "").toUpperCase(Locale.ROOT);
        Matcher scaled = SCALE.matcher(bare);
        this.scale = scaled.find() ? Integer.parseInt(scaled.group(1)) : 0;
        Matcher skipped = SKIP.matcher(scaled.replaceFirst(""));
        int gap = skipped.find() ? Integer.parseInt(skipped.group(1)) : 0;
        Matcher edit = EDIT.matcher(skipped.replaceFirst(""));
        if (!edit.matches()) {
            throw new BadInputException("line 4: the format of the " + section + " is " + Messages.quoted(format)
                    + "; it must repeat one field, like (16I5) or (1P,4E20.12)");
        }
        this.lines = lines;
        this.section = section;
        this.total = total;
        this.inALine = edit.group(1) == null ? 1 : Integer.parseInt(edit.group(1));
        this.width = gap + Integer.parseInt(edit.group(3));
        this.impliedDecimals =
                !edit.group(2).equals("I") && edit.group(4) != null ? Integer.parseInt(edit.group(4)) : 0;
        this.fixedPoint = edit.group(2).equals("F");
    }

    /** Takes a whole number from {@code least} to {@code most}. */
    int index(long least, long most) throws IOException {
        String field = next();
        double value = Numerals.parse(field);
        if (!(value >= least && value <= most) || value != Math.rint(value)) {
            throw lines.refusal("number " + taken + " of the " + section + " is " + Messages.quoted(field)
                    + ", but must be " + (least == most ? "" : "from " + least + " to ") + most
                    + (value == 0 ? "; this format counts from 1" : ""));
        }
        return (int) value;
    }

    /**
     * Takes a value as Fortran does: blanks count for nothing, the format's decimals are implied where there is no point,
     * and its scale factor counts only where there is no exponent. Programs in other languages print whole numbers
     * without a point and mean no decimals, so an exponent format implies them only on a line that keeps its widths.
     */
    double value() throws IOException {
        String field = next().replace(" ", "");
        Matcher real = REAL.matcher(field);
        if (!real.matches()) {
            return lines.unusualNumber(field, false);
        }
        int implied = field.indexOf('.') < 0 && (fixedPoint || aligned) ? impliedDecimals : 0;
        int exponent = (real.group(2) != null ? Integer.parseInt(real.group(2)) : -scale) - implied;
        double value = lines.unusualNumber(real.group(1) + (exponent == 0 ? "" : "e" + exponent), false);
        if (implied > 0 && !fixedPoint && value != 0) {
            lines.warn("values without a decimal point were given the " + implied + " decimals that their format"
                    + " implies; if they are whole numbers, make that 0 on line 4");
        }
        return value;
    }

    private String next() throws IOException {
        while (pending.isEmpty()) {
            if (!lines.nextLine()) {
                throw lines.refusal("the file ends after " + taken + " of the " + total + " " + section
                        + " that its header declares; it is cut off");
            }
            split(lines.rest(ISO_8859_1).stripTrailing());
        }
        taken++;
        return pending.remove();
    }

    /** Fields may touch, so they go by width; but many writers miss the width, so spaces decide if they give the right count. */
    private void split(String line) {
        int expected = (int) Math.min(inALine, total - taken);
        aligned = line.length() == expected * width;
        for (String word : line.split(" ", -1)) {
            if (!word.isEmpty()) {
                pending.add(word);
            }
        }
        if (pending.size() == expected || pending.isEmpty()) {
            return;
        }
        pending.clear();
        aligned = true;
        if (line.length() <= (expected - 1) * width) {
            throw lines.refusal("the line is too short for " + expected + " " + section + " of width " + width
                    + "; the file is cut off, or its header is wrong");
        }
        for (int start = 0; pending.size() < expected; start += width) {
            pending.add(line.substring(start, Math.min(line.length(), start + width))
                    .strip());
        }
    }
}
