package org.maxbalance.internal.format.matrixmarket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Slices;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.ArcLines;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.NameComments;
import org.maxbalance.internal.format.text.TextBlock;

/** Matrix Market: coordinate and array files of every field and symmetry. Results are written as general. */
public final class MatrixMarket implements Format.Writable {
    /** The comment that declares a graph. Stored results are written with these very words. */
    static final String GRAPH_MARK = "% The weights of a graph: read them with --as graph.";

    @Override
    public String name() {
        return "matrix-market";
    }

    @Override
    public List<String> extensions() {
        return List.of("mtx", "mm");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        try (Lines lines = Lines.ofHead(source, context)) {
            while (lines.nextLine() && !(lines.hasWord() && lines.atNumber())) {

                if (MatrixMarketHeader.bannerWords(lines.rest(UTF_8)) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether text that no format recognizes is a coordinate file that has lost its banner. */
    public boolean lacksOnlyBanner(Source source, ReadContext context) throws IOException {
        boolean named = extensions().contains(Source.extensionOf(source.name()));
        try (Lines lines = new Lines(source, context)) {
            if (!lines.nextData() || !lines.atNumber()) {
                return false;
            }
            long size = lines.count("");
            if (named) {
                lines.count("");
                lines.number("", false);
                return !lines.hasWord();
            }
            long entries = lines.count("") == size ? lines.count("") : 0;
            // Two entries would make three lines of three numbers, which is more likely a table.
            if (entries <= 2 || lines.hasWord() || size > Integer.MAX_VALUE) {
                return false;
            }
            for (; entries > 0 && lines.nextData(); entries--) {
                lines.index("", (int) size);
                lines.index("", (int) size);
            }
            return entries == 0 && !lines.nextData();
        } catch (BadInputException otherText) {
            return false;
        }
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        try (Lines lines = new Lines(source, context)) {
            MatrixMarketReader reader = new MatrixMarketReader(lines, context);
            Problem problem = reader.read(source.size());
            return context.result(problem, FileStyle.of(this, reader.layout(), ""));
        }
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        boolean array =
                style.layout() == FileStyle.Layout.FULL && (problem.isDense() || problem.kind() == Problem.Kind.MATRIX);
        TextBlock header = new TextBlock().add("%%MatrixMarket matrix ").add(array ? "array" : "coordinate");
        header.add(problem.isComplex() ? " complex" : " real").add(" general\n");
        header.add(problem.kind() == Problem.Kind.GRAPH ? GRAPH_MARK + "\n" : "")
                .flush(out);
        NameComments.write(problem, '%', out);
        int size = problem.size();
        header.add(size + " " + size + (array ? "" : " " + ArcLines.count(problem)) + "\n")
                .flush(out);
        if (!array) {
            ArcLines.write(problem, "", false, out);
            return;
        }
        Slices columns = new Slices(problem, true);
        TextBlock.writeAll(
                size,
                size,
                (column, text) -> {
                    double[] real = new double[size];
                    double[] imaginary = new double[size];
                    columns.fill(column, real, imaginary);
                    for (int row = 0; row < size; row++) {
                        ArcLines.endLine(problem, real[row], imaginary[row], text);
                    }
                },
                out);
    }
}
