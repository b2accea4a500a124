package org.maxbalance.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.base.Form;
import org.maxbalance.internal.format.base.Format;
import org.maxbalance.internal.format.base.Lines;
import org.maxbalance.internal.format.base.Numerals;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Source;
import org.maxbalance.internal.format.base.TextBlock;
import org.maxbalance.internal.format.base.Words;

/** DIMACS arc lists: {@code p NAME VERTICES ARCS}, then {@code a TAIL HEAD WEIGHT} or undirected {@code e} lines. */
public final class Dimacs implements Format.Writable {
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
    public boolean recognizes(Source source, Reading reading) throws IOException {
        int problemLines = 0;
        int arcLines = 0;
        int comments = 0;
        try (Lines lines = Lines.ofHead(source, reading)) {
            while (arcLines < 3 && lines.nextData()) {
                if (lines.takeLetter('c')) {
                    comments++;
                } else if (lines.takeLetter('p')) {
                    String[] words = Words.oneLine(lines.rest(UTF_8)).strip().split(" ", -1);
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
    public Problem read(Source source, Reading reading) throws IOException {
        reading.form().layout = Form.Layout.EDGES;
        try (Lines lines = new Lines(source, reading)) {
            return new DimacsReader(lines, reading).read(source.size());
        }
    }

    @Override
    public void check(Problem problem, Form form, String extension) {
        if (problem.isComplex()) {
            throw new BadInputException("DIMACS cannot hold complex values; write .mtx, .npz or .mat");
        }
    }

    @Override
    public void write(Problem problem, Form form, String extension, OutputStream out) throws IOException {
        TextBlock header = new TextBlock();
        header.add(
                problem.kind() == Problem.Kind.MATRIX
                        ? "c The entries of a matrix: read them with --as matrix.\n"
                        : "");
        String title = form.format.equals(name()) && !form.title.isEmpty() ? form.title : "sp";
        header.flush(out);
        NameComments.write(problem, 'c', out);
        header.add("p " + title + " " + problem.size() + " " + ArcLines.count(problem) + "\n")
                .flush(out);
        ArcLines.write(problem, "a ", out);
    }
}
