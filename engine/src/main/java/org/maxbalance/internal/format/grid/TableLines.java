package org.maxbalance.internal.format.grid;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.text.Lines;

/**
 * The lines of delimited text as its parser should see them. Comments become blank lines, so that rows keep their
 * numbers, and are searched for what they say about the file.
 */
public final class TableLines {
    private final Lines lines;
    private final ReadContext context;
    private Hint hint = Hint.NONE;
    private char declaredDelimiter;
    private long firstSuspectComment;

    public TableLines(Lines lines, ReadContext context) {
        this.lines = lines;
        this.context = context;
    }

    /** The next line, or null at the end. */
    @Nullable
    public String next() throws IOException {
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
            return "";
        }
        // Rows copied from MATLAB end with their only semicolon.
        if (bare.endsWith(";")
                && bare.indexOf(';') == bare.length() - 1
                && (bare.contains(" ") || bare.indexOf(',') < bare.lastIndexOf(','))) {
            return bare.substring(0, bare.length() - 1);
        }
        return bare.endsWith("}") ? withPlainWeight(line) : line;
    }

    /** A lone # in the corner and a spreadsheet's error are cells. */
    private static boolean isComment(String line) {
        if (line.startsWith("```") || line.startsWith("//")) {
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

    /** KONECT and SNAP say in their first comments what kind of graph follows. */
    private void study(String comment) {
        String text = comment.substring(1).strip().toLowerCase(Locale.ROOT);
        if (lines.line() == 1 && comment.startsWith("%") && text.startsWith("bip ")) {
            throw lines.refusal(
                    "this KONECT network is bipartite: its two columns number different vertices, and it has no cycle to balance");
        }
        boolean konect = lines.line() == 1 && comment.startsWith("%");
        if ((konect && text.startsWith("sym ")) || text.startsWith("undirected graph")) {
            hint = Hint.UNDIRECTED_EDGES;
        } else if (hint == Hint.NONE && ((konect && text.startsWith("asym ")) || text.startsWith("fromnodeid"))) {
            hint = Hint.ARCS;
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

    /** NetworkX writes an arc's attributes as a dictionary. */
    private static String withPlainWeight(String line) {
        int open = line.indexOf('{');
        int key = line.indexOf("'weight': ");
        if (open < 0 || (key < open && !line.endsWith("{}"))) {
            return line;
        }
        int start = key + "'weight': ".length();
        int comma = line.indexOf(',', start);
        return line.substring(0, open)
                + (key < 0 ? "" : line.substring(start, comma < 0 ? line.lastIndexOf('}') : comma));
    }

    public Hint hint() {
        return hint;
    }

    /** The delimiter of a first line {@code sep=;}, or 0. */
    public char declaredDelimiter() {
        return declaredDelimiter;
    }
}
