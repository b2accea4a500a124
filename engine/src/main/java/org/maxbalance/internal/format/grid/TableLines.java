package org.maxbalance.internal.format.grid;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Lines;

/**
 * The lines of delimited text as its parser should see them. Comments become blank lines, so that rows keep their
 * numbers, and are searched for what they say about the file.
 */
final class TableLines {
    private final ReadContext context;
    private final Lines lines;
    private Declaration.Shape shape;
    private String lastComment = "";
    private String attribute = "";
    private boolean anyRow;
    private char declaredDelimiter;
    private long firstSuspectComment;

    TableLines(Source source, ReadContext context) throws IOException {
        this.context = context;
        this.lines = context.closeLater(new Lines(source, context));
        this.shape = List.of("edges", "edgelist").contains(Source.extensionOf(source.name()))
                ? Declaration.Shape.ARCS
                : Declaration.Shape.UNKNOWN;
    }

    /** The cursor, for a caller that takes some lines itself. */
    Lines cursor() {
        return lines;
    }

    boolean metOtherEncoding() {
        return lines.metOtherEncoding();
    }

    /** The next line, or null at the end. */
    @Nullable
    String next() throws IOException {
        if (!lines.nextLine()) {
            return null;
        }
        String line = lines.restAsText();
        String bare = Labels.trimmed(line);
        if (lines.line() == 1
                && line.length() >= 5
                && line.length() <= 7
                && line.replace("\"", "").regionMatches(true, 0, "sep=", 0, 4)) {
            declaredDelimiter = line.charAt(line.indexOf('=') + 1 < line.length() ? line.indexOf('=') + 1 : 0);
            return "";
        }
        if (isComment(bare)) {
            study(bare);
            lastComment = anyRow ? lastComment : bare.substring(1);
            return "";
        }
        anyRow |= !bare.isEmpty();
        // Rows copied from MATLAB end with their only semicolon.
        if (bare.endsWith(";")
                && bare.indexOf(';') == bare.length() - 1
                && (bare.contains(" ") || bare.indexOf(',') < bare.lastIndexOf(','))) {
            return bare.substring(0, bare.length() - 1);
        }
        return withQuotedTuples(bare.endsWith("}") ? withPlainWeight(line) : line);
    }

    /** NetworkX names the vertices of a grid by tuples, and does not quote their commas and spaces. */
    static String withQuotedTuples(String line) {
        String tuple = "(\\([^(),\"]++, [^()\"]++\\))";
        return !line.startsWith("(") ? line : line.replaceFirst("^" + tuple + " " + tuple + "(?= |$)", "\"$1\" \"$2\"");
    }

    /**
     * A lone # in the corner and a spreadsheet's error are cells. The types that R prints under a tibble's headings
     * count as a comment.
     */
    private static boolean isComment(String line) {
        if (line.startsWith("```")
                || line.startsWith("//")
                || (line.startsWith("<")
                        && line.matches("(?:<(?:chr|dbl|int|fct|ord|lgl|date|dttm|time|list)> *+)++"))) {
            return true;
        }
        if (!line.startsWith("#") && !line.startsWith("%")) {
            return false;
        }
        int end = 1;
        while (end < line.length() && ",;\t".indexOf(line.charAt(end)) < 0) {
            end++;
        }
        boolean corner = end == 1 && line.length() > 1 && line.charAt(1) != '\t';
        return !corner && (line.startsWith("##") || CellNumbers.classify(line.substring(0, end)) != CellKind.MISSING);
    }

    /** Reads a comment for what it declares. KONECT and SNAP say in their first comments what kind of graph follows. */
    private void study(String comment) {
        String text = comment.substring(1).strip().toLowerCase(Locale.ROOT);
        if (lines.line() == 1 && comment.startsWith("%") && text.startsWith("bip ")) {
            throw lines.refusal(
                    "this KONECT network is bipartite: its two columns number different vertices, and it has no cycle to balance");
        }
        if (lines.line() == 2 && text.matches("gmt \\w{3} \\w{3} [ :\\d]++")) {
            throw lines.refusal(
                    "this is an adjacency list of NetworkX; save the graph with write_edgelist or write_graphml");
        }
        boolean konect = lines.line() == 1 && comment.startsWith("%");
        if ((konect && text.startsWith("sym ")) || text.startsWith("undirected graph")) {
            shape = Declaration.Shape.UNDIRECTED_EDGES;
        } else if (shape == Declaration.Shape.UNKNOWN
                && ((konect && text.startsWith("asym ")) || text.startsWith("fromnodeid"))) {
            shape = Declaration.Shape.ARCS;
        }
        boolean likeARow = comment.length() > 1
                && Character.isLetterOrDigit(comment.charAt(1))
                && Character.isDigit(comment.charAt(comment.length() - 1))
                && comment.chars().filter(letter -> ",;\t".indexOf(letter) >= 0).count() >= 2;
        if (likeARow && firstSuspectComment == 0) {
            firstSuspectComment = lines.line();
            context.leaveOut("other cells");
            context.warn("line " + firstSuspectComment
                    + " looks like a row, but lines that start with # or % were left out as comments;"
                    + " put such a name in quotes");
        }
    }

    /** NetworkX writes an arc's attributes as a dictionary, of which one entry is kept. */
    private String withPlainWeight(String line) {
        String wanted = context.option(Choices.weightOption(context));
        String name = wanted.isEmpty() || !line.contains("'" + wanted + "': ") ? "weight" : wanted;
        int open = line.indexOf('{');
        int key = line.indexOf("'" + name + "': ");
        if (open < 0 || (key < open && !line.endsWith("{}") && !line.startsWith("{'", open))) {
            return line;
        }
        shape = shape == Declaration.Shape.UNKNOWN ? Declaration.Shape.ARCS : shape;
        if (key < open) {
            if (line.matches(".*': (np\\.\\w++\\()?-?\\d.*")) {
                List<String> names = Pattern.compile("'([^']*+)': (?:np\\.\\w++\\()?-?\\d")
                        .matcher(line)
                        .results()
                        .map(entry -> entry.group(1))
                        .toList();
                throw Choices.whichWeights(
                        "line " + lines.line() + ": the arc has no attribute "
                                + Messages.quoted(wanted.isEmpty() ? name : wanted),
                        names,
                        context);
            }
            return line.substring(0, open);
        }
        attribute = name;
        if (line.indexOf(',', open) >= 0) {
            context.leaveOut("other columns");
        }
        int start = key + name.length() + "'': ".length();
        int comma = line.indexOf(',', start);
        return line.substring(0, open)
                + CellNumbers.withoutNumPyTypes(line.substring(start, comma < 0 ? line.lastIndexOf('}') : comma));
    }

    /** What the lines so far declare, if their cells are separated by this delimiter. */
    Declaration declaration(char delimiter) {
        List<String> headings = delimiter == ' '
                ? Printout.words(lastComment.replace(',', ' '))
                : Arrays.stream(lastComment.split(Pattern.quote(String.valueOf(delimiter)), -1))
                        .map(String::strip)
                        .toList();
        return new Declaration(shape, null, attribute.isEmpty() ? headings : List.of("source", "target", attribute));
    }

    /** The delimiter of a first line {@code sep=;}, or 0. */
    char declaredDelimiter() {
        return declaredDelimiter;
    }
}
