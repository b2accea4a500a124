package org.maxbalance.internal.format.octave;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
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

    /** How a matrix's values follow its comments. */
    private enum Storage {
        /** A row a line. */
        ROWS,
        /** A value a line, down the columns, as integer and logical matrices have them. */
        COLUMNS,
        SPARSE,
        DIAGONAL,
        /** For each row, the column of its 1. */
        ROW_PERMUTATION,
        COLUMN_PERMUTATION
    }

    /** A matrix whose values start on the next line, and take that many lines. */
    private record Variable(String name, boolean complex, Storage storage, List<Long> shape, long lines, long line) {}

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        Map<String, List<Long>> shapes = new LinkedHashMap<>();
        try (Lines lines = new Lines(source, context)) {
            for (Variable found = nextMatrix(lines); found != null; found = nextMatrix(lines)) {
                context.limits()
                        .hold(256
                                + 2L * found.name().length()
                                + 32L * found.shape().size());
                shapes.put(
                        shapes.containsKey(found.name()) ? found.name() + "@" + found.line() : found.name(),
                        found.shape());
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
            boolean complex = type.contains("complex");
            if (lines.take("name: ")) {
                name = lines.rest(UTF_8).strip();
                entries = -1;
            } else if (lines.take("type: ")) {
                type = lines.rest(UTF_8).strip();
            }
            if (!type.endsWith("matrix")) {
                continue;
            }
            if (lines.take("nnz:")) {
                entries = lines.count("the number of entries");
            } else if (lines.take("rows:") || lines.take("size:")) {
                rows = lines.count("the number of rows");
            } else if (lines.take("columns:")) {
                List<Long> shape = List.of(rows, lines.count("the number of columns"));
                Storage storage =
                        entries >= 0 ? Storage.SPARSE : type.contains("diagonal") ? Storage.DIAGONAL : Storage.ROWS;
                return new Variable(name, complex, storage, shape, entries >= 0 ? entries : rows, lines.line());
            } else if (lines.take("orient:")) {
                Storage storage = lines.word("the orientation").equals("c")
                        ? Storage.COLUMN_PERMUTATION
                        : Storage.ROW_PERMUTATION;
                return new Variable(name, false, storage, List.of(rows, rows), rows, lines.line());
            } else if (lines.take("ndims:") && lines.nextLine()) {
                List<Long> shape = new ArrayList<>();
                do {
                    shape.add(lines.count("the array's size"));
                } while (lines.hasWord());
                return new Variable(name, complex, Storage.COLUMNS, shape, shape.get(0) * shape.get(0), lines.line());
            }
        }
        return null;
    }

    private static ArrayEntries readValues(Lines lines, Variable variable, ReadContext context) throws IOException {
        List<Long> shape = variable.shape();
        if (shape.size() != 2) {
            throw lines.refusal("the variable is not a square matrix: it has " + shape.size() + " axes");
        }
        ArrayEntries.requireSquare(shape.get(0), shape.get(1), "line " + variable.line() + ": ");
        context.limits().checkSize(shape.get(0), 0);
        int size = shape.get(0).intValue();
        boolean full = variable.storage() == Storage.ROWS || variable.storage() == Storage.COLUMNS;
        ArrayEntries entries = new ArrayEntries(
                context, size, size, full ? (long) size * size : variable.lines(), full, variable.complex());
        Values values =
                new Values(lines, entries, variable.complex(), context.kind(Problem.Kind.MATRIX) == Problem.Kind.GRAPH);
        for (int line = 0; line < variable.lines(); line++) {
            if (!lines.nextLine() || !lines.hasWord()) {
                throw lines.refusal("the variable ends after " + line + " of its " + variable.lines()
                        + " lines; the file is cut off");
            }
            switch (variable.storage()) {
                case ROWS -> {
                    for (int column = 0; column < size; column++) {
                        values.add(line, column);
                    }
                }
                case COLUMNS -> values.add(line % size, line / size);
                case SPARSE -> values.add(lines.index("the row index", size), lines.index("the column index", size));
                case DIAGONAL -> values.add(line, line);
                case ROW_PERMUTATION -> entries.add(line, lines.index("the index", size), 1, 0);
                case COLUMN_PERMUTATION -> entries.add(lines.index("the index", size), line, 1, 0);
            }
            lines.end("the comments above declare no more");
        }
        return entries;
    }

    /** Takes values from the current line. A complex one is written (1,2). */
    private record Values(Lines lines, ArrayEntries entries, boolean complex, boolean graph) {
        void add(int row, int column) {
            if (!complex) {
                entries.add(row, column, lines.number("a value", graph), 0);
                return;
            }
            String[] parts =
                    lines.word("a value").replace("(", "").replace(")", "").split(",", 2);
            double imaginary = parts.length > 1 ? lines.unusualNumber(parts[1], false) : 0;
            entries.add(row, column, lines.unusualNumber(parts[0], false), imaginary);
        }
    }
}
