package org.maxbalance.internal.format.dot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.graph.Entities;
import org.maxbalance.internal.format.graph.GraphBuilder;

/** Reads one graph of a DOT file by recursive descent, and gives it the edges and attributes that Graphviz would. */
final class DotParser {
    private static final int BYTES_FOR_AN_ENTRY = 96;

    /** Graphviz's escapes for line breaks in a label. */
    private static final Pattern LINE_BREAK = Pattern.compile("\\\\[nlr]");

    /** A graph or a subgraph. One with a name may be opened again, and then has its vertices and defaults still. */
    private static final class Scope {
        final @Nullable Scope parent;
        final int depth;
        final Map<String, String> edgeDefaults = new LinkedHashMap<>();
        final Set<Integer> vertices = new LinkedHashSet<>();
        final Map<String, Scope> subgraphs = new HashMap<>();

        Scope(@Nullable Scope parent) {
            this.parent = parent;
            this.depth = parent == null ? 1 : parent.depth + 1;
        }

        Map<String, String> inheritedDefaults() {
            Map<String, String> all = parent == null ? new LinkedHashMap<>() : parent.inheritedDefaults();
            all.putAll(edgeDefaults);
            return all;
        }
    }

    /** What makes two statements speak of one edge: its ends in a strict graph, and otherwise its ends and its key. */
    private record Identity(int tail, int head, String key) {}

    private final DotTokens tokens;
    private final ReadContext context;
    private final GraphBuilder graph;
    private final Map<Identity, Integer> identified = new HashMap<>();
    private boolean strict;
    private boolean directed;

    /** The edges that statements have asked for, which in a strict graph may be many more than there are. */
    private long stated;

    DotParser(DotTokens tokens, ReadContext context) {
        this.tokens = tokens;
        this.context = context;
        this.graph = new GraphBuilder(context);
    }

    /** Whether the tokens start as a graph does. Nothing else starts with digraph and a name, even if it goes on wrongly. */
    static boolean startsGraph(DotTokens tokens) throws IOException {
        tokens.take("strict");
        if (tokens.take("digraph")) {
            return tokens.atName() || tokens.at("{");
        }
        if (!tokens.take("graph")) {
            return false;
        }
        if (tokens.atName()) {
            tokens.name("");
        }
        return tokens.at("{");
    }

    GraphBuilder graph() throws IOException {
        strict = tokens.take("strict");
        directed = tokens.take("digraph");
        if (!directed && !tokens.take("graph")) {
            throw tokens.unexpected("'digraph' or 'graph'");
        }
        graph.setName(tokens.atName() ? tokens.name("") : "");
        graph.vertices().sortIfNumbers();
        body(new Scope(null));
        return graph;
    }

    private void body(Scope scope) throws IOException {
        GraphBuilder.checkDepth(scope.depth, tokens.line());
        tokens.expect("{");
        while (!tokens.take("}")) {
            if (tokens.take("edge")) {
                Map<String, String> defaults = attributes();
                defaults.forEach((name, value) -> hold(name.length() + value.length()));
                scope.edgeDefaults.putAll(defaults);
                GraphBuilder.checkAttributes(scope.edgeDefaults.size(), tokens.line());
            } else if (tokens.take("node") || tokens.take("graph")) {
                attributes();
                graph.noteOtherData();
            } else if (!tokens.take(";")) {
                statement(scope);
            }
        }
    }

    /** Reads an assignment, vertices, a subgraph, or a chain of edges among vertices and subgraphs. */
    private void statement(Scope scope) throws IOException {
        long line = tokens.line();
        String first = tokens.atName() ? tokens.name("") : null;
        if (first != null && tokens.take("=")) {
            tokens.name("a value");
            graph.noteOtherData();
            return;
        }
        List<Collection<Integer>> chain = new ArrayList<>();
        chain.add(first != null ? vertices(first, scope) : subgraph(scope, "a statement or '}'"));
        while (tokens.take(directed ? "->" : "--")) {
            chain.add(tokens.atName() ? vertices(tokens.name(""), scope) : subgraph(scope, "a vertex"));
            if (chain.size() > 2) {
                hold(0);
            }
        }
        if (tokens.at("->") || tokens.at("--")) {
            throw tokens.refusal(
                    directed
                            ? "a digraph's edges are written ->; for edges without direction, start the file with graph"
                            : "a graph's edges are written --; for arcs, start the file with digraph");
        }
        Map<String, String> own = attributes();
        if (chain.size() > 1) {
            edges(chain, own, scope, line);
        } else if (first != null) {
            label(chain.get(0), own);
        }
    }

    private Collection<Integer> subgraph(Scope scope, String expected) throws IOException {
        if (!tokens.at("subgraph") && !tokens.at("{")) {
            throw tokens.unexpected(expected);
        }
        hold(BYTES_FOR_AN_ENTRY);
        Scope inner = new Scope(scope);
        if (tokens.take("subgraph") && tokens.atName()) {
            String name = tokens.name("");
            hold(name.length());
            inner = scope.subgraphs.computeIfAbsent(name, unused -> new Scope(scope));
            graph.noteOtherData();
        }
        body(inner);
        return inner.vertices;
    }

    /** Takes vertices with commas between them. A port only says where on a vertex a line is drawn. */
    private List<Integer> vertices(String first, Scope scope) throws IOException {
        List<Integer> vertices = new ArrayList<>(1);
        for (String id = first; ; id = tokens.name("a vertex")) {
            int vertex = graph.vertices().index(id);
            graph.vertices().declare(vertex);
            vertices.add(vertex);
            for (Scope around = scope; around.parent != null && around.vertices.add(vertex); around = around.parent) {
                hold(0);
            }
            while (tokens.take(":")) {
                tokens.name("a port");
                graph.noteOtherData();
            }
            if (!tokens.take(",") || !tokens.atName()) {
                return vertices;
            }
            hold(0);
        }
    }

    private void label(Collection<Integer> vertices, Map<String, String> attributes) {
        // igraph numbers the vertices, and gives their names as an attribute.
        String label = attributes.remove(attributes.containsKey("label") ? "label" : "name");
        if (label != null && !label.equals("\\N")) {
            String plain = Entities.decode(LINE_BREAK.matcher(label).replaceAll(" "));
            vertices.forEach(vertex -> graph.vertices().label(vertex, plain));
        }
        if (!attributes.isEmpty()) {
            graph.noteOtherData();
        }
    }

    /**
     * Adds the edges of a chain such as {@code a -> {b c} -> d}, from each vertex of one link to each vertex of the
     * next. Default attributes apply only when an edge is first made.
     */
    private void edges(List<Collection<Integer>> chain, Map<String, String> own, Scope scope, long line) {
        String key = own.remove("key");
        Map<String, String> all = scope.inheritedDefaults();
        all.putAll(own);
        warnOfDrawing(all);
        for (int link = 1; link < chain.size(); link++) {
            stated += (long) chain.get(link - 1).size() * chain.get(link).size();
            context.limits().checkSize(0, stated);
            for (int tail : chain.get(link - 1)) {
                context.checkCancelled();
                for (int head : chain.get(link)) {
                    int known = graph.edgeCount();
                    int edge = strict || key != null
                            ? identifiedEdge(tail, head, key == null || strict ? "" : key, line)
                            : graph.addEdge(tail, head, directed, line);
                    (edge < known ? own : all).forEach((name, value) -> graph.set(edge, name, value, line));
                }
            }
        }
    }

    private int identifiedEdge(int tail, int head, String key, long line) {
        Identity identity = directed || tail < head ? new Identity(tail, head, key) : new Identity(head, tail, key);
        return identified.computeIfAbsent(identity, unused -> {
            hold(key.length());
            return graph.addEdge(tail, head, directed, line);
        });
    }

    /** The picture may show other arcs than the statements give. */
    private void warnOfDrawing(Map<String, String> attributes) {
        String direction = attributes.getOrDefault("dir", "");
        if ((directed ? List.of("back", "both", "none") : List.of("back", "forward")).contains(direction)) {
            graph.warn("dir=" + direction + " changes only the drawing, so such edges were read as they are written"
                    + (directed && !direction.equals("back") ? "; --undirected makes every edge go both ways" : ""));
        }
        if (attributes.getOrDefault("style", "").contains("invis")) {
            graph.warn("invisible edges were read like all others; remove any that only arrange the drawing");
        }
    }

    /** Takes any number of bracketed lists. A later value replaces an earlier one. */
    private Map<String, String> attributes() throws IOException {
        Map<String, String> attributes = new LinkedHashMap<>();
        long characters = 0;
        while (tokens.take("[")) {
            while (!tokens.take("]")) {
                if (!tokens.take(",") && !tokens.take(";")) {
                    String name = tokens.name("an attribute or ']'");
                    tokens.expect("=");
                    String value = tokens.name("a value");
                    attributes.put(name, value);
                    GraphBuilder.checkAttributes(attributes.size(), tokens.line());
                    characters += name.length() + value.length();
                    if (characters > GraphBuilder.LONGEST_TEXT) {
                        hold(name.length() + value.length());
                    }
                }
            }
        }
        return attributes;
    }

    /** Counts against the memory limit one entry of a map or a list, whose text has this length. */
    private void hold(int characters) {
        context.limits().hold(BYTES_FOR_AN_ENTRY + 2L * characters);
    }
}
