package org.maxbalance.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.base.CsvNames;
import org.maxbalance.internal.format.base.Form;
import org.maxbalance.internal.format.base.Format;
import org.maxbalance.internal.format.base.Lines;
import org.maxbalance.internal.format.base.Numerals;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Source;
import org.maxbalance.internal.format.base.TextBlock;

/** Text whose cells are separated by commas, semicolons, tabs, bars or spaces, and which holds a table or an edge list. */
public final class Delimited implements Format.Writable {
    /** Either layout, told from the content. */
    public static final Delimited ANY = new Delimited("csv", List.of("csv", "tsv", "txt"));

    /** A matrix, whatever the content suggests. */
    public static final Delimited TABLE = new Delimited(Tables.TABLE, List.of());

    /** An edge list, whatever the content suggests. */
    public static final Delimited EDGES = new Delimited(Tables.EDGES, List.of(Tables.EDGES));

    private final String name;
    private final List<String> extensions;

    private Delimited(String name, List<String> extensions) {
        this.name = name;
        this.extensions = extensions;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    /** Delimited text has no mark of its own: it is what is left when no other format knows a text. */
    @Override
    public boolean recognizes(Source source, Reading reading) {
        return false;
    }

    @Override
    public Problem read(Source source, Reading reading) throws IOException {
        Problem problem;
        try (Lines lines = new Lines(Literals.unwrap(source, reading), reading)) {
            TableLines text = new TableLines(lines, reading);
            Grid grid = new DelimitedReader(text, reading).read();
            boolean named = List.of(Tables.EDGES, "edgelist").contains(Source.extensionOf(source.name()));
            problem = Tables.read(
                    grid, named && text.hint() == Tables.Hint.NONE ? Tables.Hint.ARCS : text.hint(), reading);
        }
        Form form = reading.form();
        form.format = form.layout == Form.Layout.EDGES ? Tables.EDGES : Tables.TABLE;
        form.extension = switch (form.delimiter) {
            case ',', ';' -> "csv";
            case '\t' -> "tsv";
            default -> "txt";
        };
        return problem;
    }

    private Rows rows(Problem problem, Form form) {
        return new Rows(
                problem,
                form,
                name.equals(Tables.EDGES) || (!name.equals(Tables.TABLE) && Rows.listsArcs(problem, form)));
    }

    @Override
    public void check(Problem problem, Form form, String extension) {
        rows(problem, form).check(extension);
    }

    @Override
    public void write(Problem problem, Form form, String extension, OutputStream out) throws IOException {
        boolean wasText = form.format.equals(Tables.TABLE) || form.format.equals(Tables.EDGES);
        char delimiter = switch (extension) {
            case "tsv" -> '\t';
            case "txt", Tables.EDGES -> wasText ? form.delimiter : ' ';
            default -> form.delimiter == ';' ? ';' : ',';
        };
        boolean decimalComma =
                wasText && form.decimalComma && delimiter == form.delimiter && delimiter != ',' && !problem.isComplex();
        if (wasText && form.byteOrderMark) {
            out.write("\ufeff".getBytes(UTF_8));
        }
        Rows rows = rows(problem, form);
        Rows.Printer printer = rows.printer();
        TextBlock.writeAll(
                rows.count(),
                rows.width(),
                (row, text) -> {
                    printer.print(row, new TextCells(text, delimiter, decimalComma));
                    text.add('\n');
                },
                out);
    }

    /** Prints the cells of one row. */
    private static final class TextCells implements Rows.Cells {
        private final TextBlock text;
        private final char delimiter;
        private final boolean decimalComma;

        TextCells(TextBlock text, char delimiter, boolean decimalComma) {
            this.text = text;
            this.delimiter = delimiter;
            this.decimalComma = decimalComma;
        }

        @Override
        public void name(int column, String name) {
            put(column, CsvNames.field(name, delimiter));
        }

        @Override
        public void number(int column, double value) {
            String number = Numerals.shortest(value);
            // A fourth decimal keeps 1,234 from being taken for thousands.
            if ((decimalComma || delimiter == ';') && CellNumbers.classify(number) == CellKind.POINT_OR_THOUSANDS) {
                number += "0";
            }
            put(column, decimalComma ? number.replace('.', ',') : number);
        }

        @Override
        public void spelled(int column, String value) {
            put(column, value);
        }

        private void put(int column, String field) {
            (column > 0 ? text.add(delimiter) : text).add(field);
        }
    }
}
