package org.maxbalance.internal.format.tntp;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.format.graph.WeightRule;
import org.maxbalance.internal.format.text.Lines;

/** Reads a network's links: on each line two nodes and the link's figures, up to a semicolon. */
final class TntpLinks {
    /** The columns that the format prescribes, for a file that has no usable headings. */
    private static final List<String> STANDARD = List.of(
            "init_node",
            "term_node",
            "capacity",
            "length",
            "free_flow_time",
            "b",
            "power",
            "speed",
            "toll",
            "link_type");

    private static final WeightRule WEIGHTS =
            new WeightRule(List.of(), Set.of(), Set.of("b", "power", "type", "link_type", "link type"));

    private static final Pattern SEPARATOR = Pattern.compile("[\\s:]+");
    private static final Pattern TAIL = Pattern.compile("(?i)(init|tail|from|start|source|orig).*|[aiu]([ _]?node)?");
    private static final Pattern HEAD = Pattern.compile("(?i)(term|head|end|target|dest).*|(to|[bjv])([ _]?node.*)?");
    private static final Pattern NODE = Pattern.compile("\\+?0*(\\d{1,18})(\\.0*)?");

    private final Lines lines;
    private final Map<String, String> metadata;
    private final List<String> comments;
    private final ReadContext context;
    private final GraphBuilder graph;
    private int tailColumn;
    private int headColumn;
    private long highestNode;
    private boolean hasNodeZero;

    TntpLinks(Lines lines, Map<String, String> metadata, List<String> comments, ReadContext context) {
        this.lines = lines;
        this.metadata = metadata;
        this.comments = comments;
        this.context = context;
        this.graph = new GraphBuilder(context);
    }

    ReadResult read(String first, String format) throws IOException {
        long nodes = Tntp.count(metadata, "NUMBER OF NODES");
        long links = Tntp.count(metadata, "NUMBER OF LINKS");
        context.limits().checkSize(nodes, links);
        graph.vertices().reserve(nodes);
        graph.vertices().sortIfNumbers();
        List<String> headings = headings(fields(first.split(";", 2)[0]).length);
        tailColumn = column(headings, TAIL);
        headColumn = column(headings, HEAD);
        links(first, headings);
        while (lines.nextData()) {
            links(lines.restAsText(), headings);
        }
        if (graph.edgeCount() < links) {
            throw lines.refusal("the file ends after " + graph.edgeCount() + " of the " + links
                    + " links that <NUMBER OF LINKS> declares; it is cut off, or that line is wrong");
        }
        if (links >= 0 && graph.edgeCount() > links) {
            context.warn("<NUMBER OF LINKS> is " + links + ", but there are " + graph.edgeCount() + "; all were read");
        }
        // Nodes without links keep their places, unless the file has a numbering of its own.
        for (long node = 1; highestNode <= nodes && !hasNodeZero && node <= nodes; node++) {
            graph.vertices().index(Long.toString(node));
        }
        if (Tntp.count(metadata, "FIRST THRU NODE") > 1) {
            context.note("<FIRST THRU NODE> was left out, so cycles may pass through zones");
        }
        context.leaveOut("metadata");
        graph.setColumns(headings);
        return graph.build(WEIGHTS, format, "csv");
    }

    private static String[] fields(String link) {
        return SEPARATOR.split(Tntp.withoutComment(link));
    }

    /** The last comment that has a heading for each column, between tabs or between spaces. */
    private List<String> headings(int columns) {
        for (int line = comments.size() - 1; line >= 0; line--) {
            String comment = comments.get(line);
            for (String separator : List.of("\t", "\\s{2,}", "\\s")) {
                List<String> headings = Arrays.stream(
                                comment.replaceAll("[~;:]", " ").split(separator))
                        .map(String::strip)
                        .filter(heading -> !heading.isEmpty())
                        .toList();
                if (headings.size() == columns
                        && Set.copyOf(headings).size() == columns
                        && column(headings, TAIL) >= 0
                        && column(headings, HEAD) >= 0) {
                    return headings;
                }
            }
        }
        context.warn("no line of headings fits the links, so their columns go by the format's usual order: "
                + String.join(", ", STANDARD.subList(0, Math.min(columns, STANDARD.size()))));
        return IntStream.range(0, columns)
                .mapToObj(column -> column < STANDARD.size() ? STANDARD.get(column) : Integer.toString(column + 1))
                .toList();
    }

    /** The first column with such a heading, or -1. */
    private static int column(List<String> headings, Pattern heading) {
        return IntStream.range(0, headings.size())
                .filter(k -> heading.matcher(headings.get(k)).matches())
                .findFirst()
                .orElse(-1);
    }

    private void links(String line, List<String> headings) {
        for (String link : Tntp.withoutComment(line).split(";", -1)) {
            if (link.isBlank()) {
                continue;
            }
            String[] fields = fields(link);
            if (fields.length != headings.size() || fields.length < 2) {
                throw lines.refusal(
                        fields.length < 2
                                ? "a link needs two nodes, with tabs or spaces between its values; is the file cut off?"
                                : "the link has " + fields.length + " values, but the first has " + headings.size());
            }
            int edge = graph.addEdge(node(fields[tailColumn]), node(fields[headColumn]), true, lines.line());
            for (int column = 0; column < fields.length; column++) {
                if (column != tailColumn && column != headColumn) {
                    graph.set(edge, headings.get(column), fields[column], lines.line());
                }
            }
        }
    }

    private int node(String field) {
        Matcher number = NODE.matcher(field);
        if (field.length() > 40 || !number.matches()) {
            throw lines.refusal("a link's node is " + Messages.quoted(field) + "; it must be a whole number");
        }
        highestNode = Math.max(highestNode, Long.parseLong(number.group(1)));
        hasNodeZero |= number.group(1).equals("0");
        return graph.vertices().index(number.group(1));
    }
}
