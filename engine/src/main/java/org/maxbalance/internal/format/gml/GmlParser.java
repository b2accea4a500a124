package org.maxbalance.internal.format.gml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.graph.Characters;
import org.maxbalance.internal.format.graph.Entities;
import org.maxbalance.internal.format.graph.GraphBuilder;

/** Reads GML in one pass. Only the lists graph, node and edge are kept, and all others are skipped without recursion. */
final class GmlParser {
    /** The value of a key that is followed by a list. */
    private static final String LIST = "[...]";

    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\+?0*(\\d+)(?:\\.0*)?");
    private static final Set<String> STRUCTURE = Set.of("multigraph", "comment", "hierarchic", "creator", "version");

    private final Characters text;
    private final ReadContext context;

    GmlParser(Characters text, ReadContext context) {
        this.text = text;
        this.context = context;
    }

    /** Moves into the next list called graph, if there is one. */
    boolean findGraph() throws IOException {
        while (skipSpace() != Characters.END) {
            if (key().equalsIgnoreCase("graph") && takeOpening()) {
                return true;
            }
            value(1);
        }
        return false;
    }

    List<GraphBuilder> graphs() throws IOException {
        List<GraphBuilder> graphs = new ArrayList<>();
        while (findGraph()) {
            graphs.add(graph());
        }
        return graphs;
    }

    private GraphBuilder graph() throws IOException {
        GraphBuilder graph = new GraphBuilder(context);
        BitSet markedDirected = new BitSet();
        boolean directed = false;
        while (!takeClosing()) {
            String key = key().toLowerCase(Locale.ROOT);
            if (key.equals("node") && takeOpening()) {
                node(graph);
            } else if (key.equals("edge") && takeOpening()) {
                edge(graph, markedDirected);
            } else if (key.equals("directed")) {
                directed = isTrue(value(2));
            } else {
                String value = value(2);
                if (key.equals("name") || key.equals("label")) {
                    graph.setName(value);
                }
                if (!value.isEmpty() && !STRUCTURE.contains(key)) {
                    graph.noteOtherData();
                }
            }
        }
        if (!directed) {
            graph.makeUndirected(markedDirected);
        }
        return graph;
    }

    private boolean isTrue(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw text.refusal("'directed' is " + Messages.quoted(value) + "; it must be 0 or 1");
        };
    }

    private void node(GraphBuilder graph) throws IOException {
        long line = text.line();
        Map<String, String> pairs = pairs();
        String id = id(pairs, "id", "node", line);
        int vertex = graph.vertices().index(id);
        if (!graph.vertices().declare(vertex)) {
            throw new BadInputException("line " + line + ": a second node has the id " + Messages.quoted(id));
        }
        String label = Objects.requireNonNullElse(pairs.remove("label"), "");
        String name = Objects.requireNonNullElse(pairs.remove("name"), "");
        graph.vertices().label(vertex, label.isEmpty() ? name : label);
        if (!pairs.isEmpty() || !(name.isEmpty() || label.isEmpty() || name.equals(label))) {
            graph.noteOtherData();
        }
    }

    private void edge(GraphBuilder graph, BitSet markedDirected) throws IOException {
        long line = text.line();
        Map<String, String> pairs = pairs();
        int tail = graph.vertices().index(id(pairs, "source", "edge", line));
        int head = graph.vertices().index(id(pairs, "target", "edge", line));
        // Gephi marks the edges of a mixed graph one by one.
        String directed = pairs.remove("directed");
        int edge = graph.addEdge(tail, head, directed == null || isTrue(directed), line);
        markedDirected.set(edge, directed != null && isTrue(directed));
        pairs.forEach((key, value) -> graph.set(edge, key, value, line));
    }

    /** Removes an id from the pairs. Ids are numbers, so 7, 07 and 7.0 are one. */
    private static String id(Map<String, String> pairs, String key, String list, long line) {
        String id = pairs.remove(key);
        if (id == null) {
            throw new BadInputException("line " + line + ": the " + list + " has no " + key);
        }
        Matcher number = WHOLE_NUMBER.matcher(id);
        return id.length() < 20 && number.matches() ? number.group(1) : id;
    }

    /** The rest of a node or an edge. A repeated key stands for a list, as NetworkX writes one. */
    private Map<String, String> pairs() throws IOException {
        Map<String, String> pairs = new LinkedHashMap<>();
        long characters = 0;
        while (!takeClosing()) {
            String key = key();
            String value = value(3);
            String earlier = pairs.put(key, value);
            if (earlier != null && !earlier.equals(value)) {
                if (List.of("id", "source", "target").contains(key)) {
                    throw text.refusal("the list has a second " + key + "; is a closing bracket missing?");
                }
                pairs.put(key, key.equals("label") ? earlier : LIST);
            }
            characters += key.length() + value.length();
            if (characters > GraphBuilder.LONGEST_TEXT) {
                // The pairs are let go after each list, but few lists are this long, so all of them are counted.
                context.limits().hold(2L * (key.length() + value.length()));
            }
            GraphBuilder.checkAttributes(pairs.size(), text.line());
        }
        return pairs;
    }

    private String key() throws IOException {
        String key = word();
        if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            String found = key.isEmpty() ? Character.toString(text.peek()) : key;
            throw text.refusal("a key must come next, but there is " + Messages.quoted(found));
        }
        return key;
    }

    /** Takes a value. A list, which is at the given depth, is skipped. */
    private String value(int depth) throws IOException {
        if (!takeOpening()) {
            return scalar();
        }
        for (int open = 1; open > 0; ) {
            if (takeClosing()) {
                open--;
            } else if (takeOpening()) {
                GraphBuilder.checkDepth(depth + open++, text.line());
            } else {
                scalar();
            }
        }
        return LIST;
    }

    private String scalar() throws IOException {
        if (!text.take('"')) {
            String word = word();
            if (word.isEmpty()) {
                throw text.refusal(
                        "a key has no value" + (text.peek() == Characters.END ? "; the file is cut off" : ""));
            }
            return word;
        }
        long line = text.line();
        for (int letter = text.next(); letter != '"'; letter = text.next()) {
            if (letter == Characters.END) {
                throw new BadInputException("line " + line + ": the quotation mark is never closed");
            }
            // GML has no escapes, so a string may end in a backslash; but some programs put one before a quotation
            // mark.
            boolean escape = letter == '\\' && text.peek() == '"' && !Characters.endsLine(text.peek(1));
            text.keep(escape ? text.next() : letter);
        }
        return Entities.decode(text.token());
    }

    private String word() throws IOException {
        for (int letter = text.peek();
                letter != Characters.END
                        && letter != '['
                        && letter != ']'
                        && letter != '"'
                        && !Characters.isSpace(letter);
                letter = text.peek()) {
            text.keep(text.next());
        }
        return text.token();
    }

    private boolean takeOpening() throws IOException {
        return skipSpace() == '[' && text.take('[');
    }

    private boolean takeClosing() throws IOException {
        if (skipSpace() == Characters.END) {
            throw text.refusal("the file ends inside a list; it is cut off, or a closing bracket is missing");
        }
        return text.take(']');
    }

    /** Skips spaces and comments, and returns the next character. */
    private int skipSpace() throws IOException {
        while (Characters.isSpace(text.peek()) || text.peek() == '#') {
            if (text.next() == '#') {
                text.skipLine();
            }
        }
        return text.peek();
    }
}
