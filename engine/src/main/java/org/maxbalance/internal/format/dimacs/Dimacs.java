package org.maxbalance.internal.format.dimacs;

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
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.core.Transits;
import org.maxbalance.internal.format.text.ArcLines;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.NameComments;
import org.maxbalance.internal.format.text.Numerals;
import org.maxbalance.internal.format.text.TextBlock;
import org.maxbalance.internal.problem.Phrases;

/** DIMACS arc lists: {@code p NAME VERTICES ARCS}, then {@code a TAIL HEAD WEIGHT [TRANSIT]} or undirected {@code e} lines. */
public final class Dimacs implements Format.Writable {
    /** The comment that declares a matrix. Stored results are written with these very words. */
    static final String MATRIX_MARK = "The entries of a matrix: read them with --as matrix.";

    @Override
    public String name() {
        return "dimacs";
    }

    @Override
    public List<String> extensions() {
        return List.of("d", "dimacs", "gr");
    }

    /** Every line of the head must start with a letter of the format, since a table may name a row p or a. */
    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        int problemLines = 0;
        int arcLines = 0;
        int comments = 0;
        try (Lines lines = Lines.ofHead(source, context)) {
            while (arcLines < 3 && lines.nextData()) {
                if (lines.takeLetter('c')) {
                    comments++;
                } else if (lines.takeLetter('p')) {
                    String[] words = Phrases.oneLine(lines.rest(UTF_8)).strip().split(" ", -1);
                    boolean rowOfNumbers = words.length > 3 && !Double.isNaN(Numerals.parse(words[0]));
                    boolean counts = words.length >= 2 && !rowOfNumbers && Numerals.parse(words[words.length - 1]) >= 0;
                    problemLines += counts && arcLines == 0 ? 1 : 2;
                } else if (lines.takeLetter('a') || lines.takeLetter('e')) {
                    boolean numbered = lines.hasWord() && lines.atNumber();
                    if (problemLines == 1 ? arcLines == 0 && !numbered : !numbered || lines.wordsLeft() < 3) {
                        return false;
                    }
                    arcLines++;
                } else if (!DimacsReader.takeVertexLine(lines)) {
                    return problemLines == 1
                            && (arcLines > 0 || extensions().contains(Source.extensionOf(source.name())));
                }
            }
        }
        return problemLines == 1
                || arcLines == 3
                || (comments > 100 && source.head().length() == Source.HEAD_BYTES);
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {

        try (Lines lines = new Lines(source, context)) {
            DimacsReader reader = new DimacsReader(lines, context);
            Problem problem = reader.read(source.size());
            return context.result(problem, FileStyle.of(this, FileStyle.Layout.EDGES, reader.writtenTitle()));
        }
    }

    @Override
    public void check(Problem problem, FileStyle style, String extension) {
        if (problem.isComplex()) {
            throw new BadInputException("DIMACS cannot hold complex values; write .mtx, .npz or .mat");
        }
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        TextBlock header = new TextBlock();
        header.add(problem.kind() == Problem.Kind.MATRIX ? "c " + MATRIX_MARK + "\n" : "");
        String title = style.format().equals(name()) && !style.title().isEmpty() ? style.title() : "sp";
        header.flush(out);
        NameComments.write(problem, 'c', out);
        header.add("p " + title + " " + problem.size() + " " + ArcLines.count(problem) + "\n")
                .flush(out);
        ArcLines.write(problem, "a ", Transits.areWritten(problem, style), out);
    }
}
