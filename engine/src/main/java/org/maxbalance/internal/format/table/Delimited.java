package org.maxbalance.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellNumbers;
import org.maxbalance.internal.format.grid.DelimitedReader;
import org.maxbalance.internal.format.grid.Printout;
import org.maxbalance.internal.format.layout.LayoutDetector;
import org.maxbalance.internal.format.layout.Table;
import org.maxbalance.internal.format.text.CsvNames;
import org.maxbalance.internal.format.text.Numerals;
import org.maxbalance.internal.format.text.TextBlock;

/** Text whose cells are separated by commas, semicolons, tabs, bars or spaces, and which holds a table or an edge list. */
public final class Delimited implements Format.Writable {
    /** Either layout, told from the content. */
    public static final Delimited ANY = new Delimited("csv", List.of("csv", "tsv", "txt"));

    /** A matrix, whatever the content suggests. */
    public static final Delimited TABLE = new Delimited(LayoutDetector.TABLE, List.of());

    /** An edge list, whatever the content suggests. */
    public static final Delimited EDGES = new Delimited(LayoutDetector.EDGES, List.of(LayoutDetector.EDGES));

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
    public boolean recognizes(Source source, ReadContext context) {
        return false;
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        Printout printout = Printout.read(source, context);
        if (printout != null) {
            Table table = LayoutDetector.read(printout.grid(context), printout.declaration(), context);
            return result(table, printout.delimiter(), source.isRecoded(), context);
        }
        DelimitedReader text = new DelimitedReader(source, context);
        Table table = LayoutDetector.read(text, context);
        return result(table, text.grid().delimiter(), source.isRecoded() || text.metOtherEncoding(), context);
    }

    private static ReadResult result(Table table, char delimiter, boolean marked, ReadContext context) {
        String format = table.layout() == FileStyle.Layout.EDGES ? LayoutDetector.EDGES : LayoutDetector.TABLE;
        String extension = switch (delimiter) {
            case ',', ';' -> "csv";
            case '\t' -> "tsv";
            default -> "txt";
        };
        return context.result(
                table.problem(),
                new FileStyle(
                        format,
                        extension,
                        table.layout(),
                        "",
                        delimiter,
                        table.decimalComma(),
                        marked,
                        table.headings(),
                        true,
                        true));
    }

    private Rows rows(Problem problem, FileStyle style) {
        return new Rows(
                problem,
                style,
                name.equals(LayoutDetector.EDGES)
                        || (!name.equals(LayoutDetector.TABLE) && Rows.listsArcs(problem, style)));
    }

    @Override
    public void check(Problem problem, FileStyle style, String extension) {
        rows(problem, style).check(extension);
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        boolean wasText =
                style.format().equals(LayoutDetector.TABLE) || style.format().equals(LayoutDetector.EDGES);
        char delimiter = switch (extension) {
            case "tsv" -> '\t';
            case "txt", LayoutDetector.EDGES -> wasText ? style.delimiter() : ' ';
            default -> style.delimiter() == ';' ? ';' : ',';
        };
        boolean decimalComma = wasText
                && style.decimalComma()
                && delimiter == style.delimiter()
                && delimiter != ','
                && !problem.isComplex();
        if (wasText && style.byteOrderMark()) {
            out.write("\ufeff".getBytes(UTF_8));
        }
        Rows rows = rows(problem, style);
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
