package org.maxbalance.internal.format.octave;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Lines;

/** What Octave's {@code save} writes by default: variables, each led by comments that give its name, type and shape. */
public final class OctaveText implements Format {
    private static final String NAME = "# name: ";

    @Override
    public String name() {
        return "octave";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        String head = source.head();
        return head.startsWith("#") && head.contains(NAME) && head.contains("\n# type: ");
    }

    /** A matrix whose values start at the cursor. A sparse one has a count of entries, and any other has -1. */
    private record Variable(String name, String type, long rows, long columns, long entries, long line) {}

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        Map<String, List<Long>> shapes = new LinkedHashMap<>();
        try (Lines lines = new Lines(source, context)) {
            for (Variable found = nextMatrix(lines); found != null; found = nextMatrix(lines)) {
                context.limits().hold(256 + 2L * found.name().length());
                shapes.put(
                        shapes.containsKey(found.name()) ? found.name() + "@" + found.line() : found.name(),
                        List.of(found.rows(), found.columns()));
            }
        }
        String name = Choices.variable(shapes, context);
        if (holdsSeveralVariables(source, context)) {
            context.leaveOut("other variables");
        }
        try (Lines lines = new Lines(source, context)) {
            Variable chosen = null;
            for (int skipped = List.copyOf(shapes.keySet()).indexOf(name); skipped >= 0; skipped--) {
                chosen = nextMatrix(lines);
            }

            ArrayEntries entries = readValues(lines, Objects.requireNonNull(chosen), context);
            return context.result(entries.build(List.of()), FileStyle.of(this, entries.layout(), name));
        }
    }

    private static boolean holdsSeveralVariables(Source source, ReadContext context) throws IOException {
        int count = 0;
        try (Lines lines = new Lines(source, context)) {
            while (count < 2 && lines.nextLine()) {
                count += !lines.hasWord() && lines.take(NAME) ? 1 : 0;
            }
        }
        return count > 1;
    }

    private static @Nullable Variable nextMatrix(Lines lines) throws IOException {
        String name = "";
        String type = "";
        long rows = 0;
        long entries = -1;
        while (lines.nextLine()) {
            if (lines.hasWord() || !lines.take("# ")) {
                continue;
            }
            if (lines.take("name: ")) {
                name = lines.rest(UTF_8).strip();
                entries = -1;
            } else if (lines.take("type: ")) {
                type = lines.rest(UTF_8).strip();
            } else if (lines.take("nnz:")) {
                entries = lines.count("the number of entries");
            } else if (lines.take("rows:")) {
                rows = lines.count("the number of rows");
            } else if (lines.take("columns:") && type.endsWith("matrix")) {
                return new Variable(name, type, rows, lines.count("the number of columns"), entries, lines.line());
            }
        }
        return null;
    }

    private static ArrayEntries readValues(Lines lines, Variable variable, ReadContext context) throws IOException {
        ArrayEntries.requireSquare(variable.rows(), variable.columns(), "line " + variable.line() + ": ");
        context.limits().checkSize(variable.rows(), 0);
        int size = (int) variable.rows();
        boolean sparse = variable.entries() >= 0;
        boolean diagonal = variable.type().contains("diagonal");
        boolean full = !sparse && !diagonal;
        boolean complex = variable.type().contains("complex");
        long lineCount = sparse ? variable.entries() : size;
        ArrayEntries entries =
                new ArrayEntries(context, size, size, full ? lineCount * size : lineCount, full, complex);
        for (int line = 0; line < lineCount; line++) {
            if (!lines.nextLine() || !lines.hasWord()) {
                throw lines.refusal(
                        "the variable ends after " + line + " of its " + lineCount + " lines; the file is cut off");
            }
            int row = sparse ? lines.index("the row index", size) : line;
            int first = sparse ? lines.index("the column index", size) : diagonal ? line : 0;
            for (int column = first; column < (full ? size : first + 1); column++) {
                if (complex) {
                    String pair = lines.word("a value");
                    String[] parts = pair.replace("(", "").replace(")", "").split(",", 2);
                    entries.add(
                            row,
                            column,
                            lines.unusualNumber(parts[0], false),
                            parts.length > 1 ? lines.unusualNumber(parts[1], false) : 0);
                } else {
                    entries.add(
                            row,
                            column,
                            lines.number("a value", context.kind(Problem.Kind.MATRIX) == Problem.Kind.GRAPH),
                            0);
                }
            }
            lines.end("the comments above declare no more");
        }
        return entries;
    }
}
