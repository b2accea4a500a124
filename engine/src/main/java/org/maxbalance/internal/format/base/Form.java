package org.maxbalance.internal.format.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxbalance.Problem;

/** What a file says beside its problem, so that a result can be given back like it. Readers fill it in. */
public final class Form {
    /** How the entries were laid out. */
    public enum Layout {
        /** Every position has a cell. */
        FULL,
        /** A matrix format that lists its entries. */
        SPARSE,
        /** One arc a line. */
        EDGES
    }

    public String format = "matrix-market";
    public String extension = "mtx";
    public Layout layout = Layout.SPARSE;

    /** The name of the sheet or variable, if it had one. */
    public String title = "";

    public char delimiter = ',';
    public boolean decimalComma;

    /** Whether the text was marked, or was not UTF-8. Excel takes unmarked text for the local code page. */
    public boolean byteOrderMark;

    /** An edge list's three headings, or a table's corner cell and column names; empty if there were none. */
    public List<String> headings = List.of();

    /** Whether a table or an edge list was read, so that no headings means that it had none. */
    public boolean tabular;

    /** The form of a problem that came from no file. */
    public static Form of(Problem problem) {
        Form form = new Form();
        if (problem.kind() == Problem.Kind.GRAPH) {
            form.format = "dimacs";
            form.extension = "d";
            form.layout = Layout.EDGES;
        } else if (problem.isDense()) {
            form.layout = Layout.FULL;
        }
        return form;
    }

    /** All fields in one line of ASCII. */
    public String encode() {
        String flags = (decimalComma ? "c" : "") + (byteOrderMark ? "b" : "") + (tabular ? "t" : "");
        StringBuilder line = new StringBuilder(String.join("&", format, extension, layout.name(), flags));
        List<String> texts = new ArrayList<>(List.of(title, String.valueOf(delimiter)));
        texts.addAll(headings);
        for (String text : texts) {
            line.append('&').append(URLEncoder.encode(text, UTF_8));
        }
        return line.toString();
    }

    /** The inverse of {@link #encode}. */
    public static Form decode(String line) {
        List<String> fields = Arrays.stream(line.split("&", -1))
                .map(field -> URLDecoder.decode(field, UTF_8))
                .toList();
        if (fields.size() < 6 || fields.get(5).length() != 1) {
            throw new IllegalArgumentException(Words.quoted(line) + " is not the form of a file");
        }
        Form form = new Form();
        form.format = fields.get(0);
        form.extension = fields.get(1);
        form.layout = Layout.valueOf(fields.get(2));
        form.decimalComma = fields.get(3).contains("c");
        form.byteOrderMark = fields.get(3).contains("b");
        form.tabular = fields.get(3).contains("t");
        form.title = fields.get(4);
        form.delimiter = fields.get(5).charAt(0);
        form.headings = fields.subList(6, fields.size());
        return form;
    }
}
