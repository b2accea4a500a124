package org.maxbalance.internal.format.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxbalance.Problem;

/**
 * What a file says beside its problem, so that a result can be given back like it.
 *
 * @param title the name of the sheet or variable, if it had one
 * @param byteOrderMark whether the text was marked, or was not UTF-8. Excel takes unmarked text for the local code page.
 * @param headings the headings of an edge list's ends, weights and any transit times, or a table's corner cell and column names; empty if there were none
 * @param tabular whether a table or an edge list was read, so that no headings means that it had none
 * @param selfDescribing whether writers add what it takes to read the same problem back, such as its kind. A style that
 *     was stored without this flag must go on giving the bytes that it always gave.
 */
public record FileStyle(
        String format,
        String extension,
        Layout layout,
        String title,
        char delimiter,
        boolean decimalComma,
        boolean byteOrderMark,
        List<String> headings,
        boolean tabular,
        boolean selfDescribing) {
    /** How the entries were laid out. */
    public enum Layout {
        /** Every position has a cell. */
        FULL,
        /** A matrix format that lists its entries. */
        SPARSE,
        /** One arc a line. */
        EDGES
    }

    public FileStyle {
        headings = List.copyOf(headings);
    }

    /** The style of a file without cells. Results of a format that is not written are Matrix Market by default. */
    public static FileStyle of(Format format, Layout layout, String title) {
        return of(
                format.name(),
                format instanceof Format.Writable ? format.extensions().get(0) : "mtx",
                layout,
                title);
    }

    /** The style of a file without cells, with the extension of the written format that comes closest to it. */
    public static FileStyle of(String format, String extension, Layout layout, String title) {
        return new FileStyle(format, extension, layout, title, ',', false, false, List.of(), false, true);
    }

    /** The style of a problem that came from no file. */
    public static FileStyle of(Problem problem) {
        return problem.kind() == Problem.Kind.GRAPH
                ? of("dimacs", "d", Layout.EDGES, "")
                : of("matrix-market", "mtx", problem.isDense() ? Layout.FULL : Layout.SPARSE, "");
    }

    /** All fields in one line of ASCII. Data folders hold such lines. */
    public String encode() {
        String flags = (decimalComma ? "c" : "")
                + (byteOrderMark ? "b" : "")
                + (tabular ? "t" : "")
                + (selfDescribing ? "s" : "");
        StringBuilder line = new StringBuilder(String.join("&", format, extension, layout.name(), flags));
        List<String> texts = new ArrayList<>(List.of(title, String.valueOf(delimiter)));
        texts.addAll(headings);
        for (String text : texts) {
            line.append('&').append(URLEncoder.encode(text, UTF_8));
        }
        return line.toString();
    }

    /** The inverse of {@link #encode}. */
    public static FileStyle decode(String line) {
        List<String> fields = Arrays.stream(line.split("&", -1))
                .map(field -> URLDecoder.decode(field, UTF_8))
                .toList();
        if (fields.size() < 6 || fields.get(5).length() != 1) {
            throw new IllegalArgumentException(Messages.quoted(line) + " is not the form of a file");
        }
        String flags = fields.get(3);
        return new FileStyle(
                fields.get(0),
                fields.get(1),
                Layout.valueOf(fields.get(2)),
                fields.get(4),
                fields.get(5).charAt(0),
                flags.contains("c"),
                flags.contains("b"),
                fields.subList(6, fields.size()),
                flags.contains("t"),
                flags.contains("s"));
    }
}
