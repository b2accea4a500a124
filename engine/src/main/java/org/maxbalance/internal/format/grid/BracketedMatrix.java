package org.maxbalance.internal.format.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;

/**
 * A matrix between brackets, as programs print it and scripts define it: {@code [1 2; 3 4]}, {@code [[1, 2], [3, 4]]},
 * {@code A = array([[1, 2], [3, 4]], dtype=int32)}, or a line {@code [1, 2]} for each row. Nothing is computed.
 */
final class BracketedMatrix {
    /** What may stand before the first bracket: a prompt, a name, and calls that only change the type. */
    private static final Pattern LEAD = Pattern.compile("(?i)\\s*+(?:>++ )?(?:([\\w.]++) *+:?= *+)?"
            + "(?:[\\w.]{0,40}(?:array|matrix|mat|tensor|sparse|frame|double|single)\\(\\s*+){0,3}");

    private static final Pattern TAIL = Pattern.compile("(?:, *+\\w++=[^=]{1,40}?){0,4}[)\\s;,]*+");
    private static final Pattern OPENING =
            Pattern.compile("^[^\\[{\"]{0,80}+[\\[{][\\[{\\s]*+(?:$|[-+.(\\d]|(?i:inf|nan|true|false|np\\.))");

    private final List<String> lines;
    private int line;
    private int place;

    private BracketedMatrix(List<String> lines) {
        this.lines = lines.stream()
                .map(text -> text.replaceFirst("(?:[#%]|//).*", ""))
                .toList();
    }

    /** The rows between one pair of outer brackets, and whether nothing else on their lines changes them. */
    private record Literal(String name, List<Printout.Row> rows, boolean plain, int lastLine) {}

    /** Octave heads a sparse matrix with its density in brackets, as [19%], which opens no matrix. */
    static boolean recognizes(List<String> lines) {
        return lines.stream()
                .anyMatch(line ->
                        (line.contains("[") || line.contains("{")) && !line.contains("%]") && opensLiteral(line));
    }

    /** Whether a line opens a matrix. A row's name such as "[0,5)" has brackets too, but more cells follow it. */
    private static boolean opensLiteral(String line) {
        Matcher opening = OPENING.matcher(line);
        return opening.find()
                && !line.startsWith("#")
                && !line.endsWith("{}")
                && (line.substring(0, firstBracket(line)).contains("=")
                        || (LEAD.matcher(line.substring(0, firstBracket(line))).matches()
                                && !line.matches("\\s*+\\[[^\\[\\])]*+[\\])][,;\\s]*+[-\\w.\"\\[(].*")));
    }

    private static int firstBracket(String line) {
        return (line.replace('{', '[') + "[").indexOf('[');
    }

    /** Gives null if the brackets hold no matrix. */
    static @Nullable Printout read(List<String> lines, ReadContext context) {
        return new BracketedMatrix(lines).choose(context);
    }

    private @Nullable Printout choose(ReadContext context) {
        Map<String, Literal> literals = new LinkedHashMap<>();
        List<Printout.Row> looseRows = new ArrayList<>();
        List<Integer> otherLines = new ArrayList<>();
        for (; line < lines.size(); line++) {
            if (!opensLiteral(lines.get(line))) {
                otherLines.addAll(lines.get(line).replace(')', ' ').isBlank() ? List.of() : List.of(line));
                continue;
            }
            Literal literal = readLiteral();
            if (literal.name().isEmpty() && literal.rows().size() == 1 && literal.plain()) {
                looseRows.addAll(literal.rows());
            } else if (!literal.rows().isEmpty()) {
                String name = literal.name().isEmpty() ? "matrix" : literal.name();
                literals.put(
                        literals.containsKey(name)
                                ? name + "@" + literal.rows().get(0).line()
                                : name,
                        literal);
            }
        }
        if (!looseRows.isEmpty()) {
            literals.put("rows", new Literal("", looseRows, true, line));
        }
        if (literals.values().stream().allMatch(literal -> literal.rows().size() < 2)
                && (literals.size() != 1 || !otherLines.isEmpty())) {
            return null;
        }
        Map<String, List<Long>> shapes = new LinkedHashMap<>();
        literals.forEach((name, literal) ->
                shapes.put(name, List.of((long) literal.rows().size(), (long)
                        literal.rows().get(0).cells().size())));
        boolean lone =
                literals.size() == 1 && context.option(ReadOption.VARIABLE).isEmpty();
        Literal chosen = Objects.requireNonNull(
                literals.get(lone ? shapes.keySet().iterator().next() : Choices.variable(shapes, context)));
        requireUnchanged(chosen, otherLines);
        if (literals.size() > 1 || !otherLines.isEmpty()) {
            context.leaveOut("other variables");
        }
        List<Printout.Row> rows = new ArrayList<>();
        chosen.rows().forEach(row -> rows.add(new Printout.Row(rows.size() + 1, row.line(), row.cells())));
        return new Printout(rows, ',', Declaration.of(Declaration.Shape.ENTRIES));
    }

    private void requireUnchanged(Literal literal, List<Integer> otherLines) {
        Pattern assignment =
                Pattern.compile("(?:^|;)\\s*+" + Pattern.quote(literal.name()) + "\\b[^=;]{0,80}+=\\s*+\\S");
        int changing = literal.plain() ? -1 : literal.lastLine();
        for (int other : otherLines) {
            if (changing < 0
                    && other > literal.lastLine()
                    && !literal.name().isEmpty()
                    && assignment.matcher(lines.get(other)).find()) {
                changing = other;
            }
        }
        for (Printout.Row row : literal.rows()) {
            changing = row.cells().contains("-") || row.cells().contains("+") ? row.line() - 1 : changing;
        }
        if (changing >= 0) {
            throw new BadInputException("line " + (changing + 1)
                    + ": this script computes with the matrix, and scripts are not run; run it and save the result");
        }
    }

    /** Reads from the first bracket of the current line to its partner, and stays on the line of that. */
    private Literal readLiteral() {
        int firstLine = line;
        place = firstBracket(lines.get(line));
        Matcher lead = LEAD.matcher(lines.get(line).substring(0, place));
        boolean plain = lead.matches();
        String name = plain ? Objects.requireNonNullElse(lead.group(1), "") : "";
        List<Printout.Row> rows = new ArrayList<>();
        StringBuilder row = new StringBuilder();
        boolean nested = false;
        for (int depth = 0; depth > 0 || (place == firstBracket(lines.get(firstLine)) && line == firstLine); ) {
            String text = lines.get(line);
            char letter = place < text.length() ? text.charAt(place) : '\n';
            boolean dots = text.startsWith("...", place);
            if (dots && (nested || !text.substring(place + 3).isBlank())) {
                throw Printout.shortened(line + 1);
            }
            if (letter == '[' || letter == '{') {
                nested |= ++depth > 1;
                if (depth > 2) {
                    throw new BadInputException(
                            "line " + (line + 1) + ": this array has more than two dimensions; print one matrix of it");
                }
                plain &= row.toString().replace(',', ' ').isBlank();
            } else if (letter == ']' || letter == '}' || letter == ';' || (letter == '\n' && !nested)) {
                depth -= letter == ']' || letter == '}' ? 1 : 0;
                endRow(row, nested, rows);
            } else {
                row.append(dots || letter == ',' ? ' ' : letter);
            }
            place++;
            if (letter == '\n' || dots) {
                place = 0;
                if (++line == lines.size()) {
                    throw new BadInputException(
                            "line " + (firstLine + 1) + ": a bracket is opened and not closed; the matrix is cut off");
                }
            }
        }
        return new Literal(
                name,
                rows,
                plain && TAIL.matcher(lines.get(line).substring(place)).matches(),
                line);
    }

    /**
     * Splits the finished row into cells. It first drops the types that NumPy 2 prints around scalars, and the padding
     * that NumPy puts inside complex numbers.
     */
    private void endRow(StringBuilder row, boolean nested, List<Printout.Row> rows) {
        String text = CellNumbers.withoutNumPyTypes(row.toString());
        text = nested ? text.replaceAll("(?<=[\\d.]) ++(?=[-+][\\d.]++(?:e[-+]\\d++)?j)", "") : text;
        List<String> cells = Printout.words(MatlabDisplay.joinComplex(text));
        if (!cells.isEmpty()) {
            rows.add(new Printout.Row(line + 1, cells));
        }
        row.setLength(0);
    }
}
