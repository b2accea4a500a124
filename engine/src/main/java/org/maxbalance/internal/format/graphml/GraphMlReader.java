package org.maxbalance.internal.format.graphml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.Variables;
import org.maxbalance.internal.format.graph.GraphBuilder;

/** Reads GraphML in one pass. A graph inside a node, such as a group of yEd, is part of the graph around it. */
final class GraphMlReader {
    private static final String LABEL = "label";
    private static final int BYTES_FOR_A_KEY = 256;

    private final XmlElements xml;
    private final ReadContext context;

    /** The name of the attribute that each key stands for. */
    private final Map<String, String> keys = new HashMap<>();

    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    private boolean otherData;

    GraphMlReader(XmlElements xml, ReadContext context) {
        this.xml = xml;
        this.context = context;
    }

    List<GraphBuilder> graphs() throws IOException {
        List<GraphBuilder> graphs = new ArrayList<>();
        while (xml.nextChild()) {
            while (xml.nextChild()) {
                switch (xml.name()) {
                    case "key" -> key();
                    case "graph" -> {
                        GraphBuilder graph = new GraphBuilder(context);
                        graph.setName(xml.attribute("id", ""));
                        graph(graph, "");
                        graphs.add(graph);
                    }
                    default -> skip();
                }
            }
        }
        if (otherData) {
            graphs.forEach(GraphBuilder::noteOtherData);
        }
        return graphs;
    }

    private void key() throws IOException {
        String id = xml.requiredAttribute("id");
        String name = xml.attribute("attr.name", xml.attribute("yfiles.type", id));
        String owner = xml.attribute("for", "all");
        context.limits().hold(BYTES_FOR_A_KEY + 2L * (id.length() + name.length()));
        keys.put(id, name);
        while (xml.nextChild()) {
            if (xml.name().equals("default") && (owner.equals("edge") || owner.equals("all"))) {
                String value = text();
                context.limits().hold(2L * value.length());
                edgeDefaults.put(name, value);
                GraphBuilder.checkAttributes(edgeDefaults.size(), xml.line());
            } else {
                skip();
            }
        }
    }

    private void graph(GraphBuilder graph, String outerDirection) throws IOException {
        String direction = xml.attribute("edgedefault", outerDirection).strip().toLowerCase(Locale.ROOT);
        if (!List.of("directed", "undirected", "").contains(direction)) {
            throw xml.refusal("edgedefault is " + Messages.quoted(direction) + "; it must be directed or undirected");
        }
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node" -> node(graph, direction);
                case "edge" -> edge(graph, direction);
                case "hyperedge" -> throw xml.refusal("a hyperedge is no arc; replace it by edges between two nodes");
                case "locator" ->
                    throw xml.refusal("the graph is in another file, which is never loaded; give that file");
                case "data" -> {
                    if (!attributeName().equals(Variables.KIND)) {
                        skip();
                    } else if (text().equals("matrix")) {
                        graph.setKind(Problem.Kind.MATRIX);
                    }
                }
                default -> skip();
            }
        }
    }

    private void node(GraphBuilder graph, String direction) throws IOException {
        String id = xml.requiredAttribute("id");
        int vertex = graph.vertices().index(id);
        if (!graph.vertices().declare(vertex)) {
            graph.warn("several nodes have one id; they were read as one vertex");
        }
        // Gephi shows the label, igraph names by name, and yEd has only its drawing.
        String[] labels = {"", "", ""};
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                otherData = true;
                graph(graph, direction);
                continue;
            }
            String name = xml.name().equals("data") ? attributeName().toLowerCase(Locale.ROOT) : "";
            switch (name) {
                case LABEL -> labels[0] = text();
                case "name" -> labels[1] = text();
                case "nodegraphics" -> labels[2] = drawnLabel();
                default -> skip();
            }
        }
        List<String> given = Arrays.stream(labels)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        if (!given.isEmpty()) {
            graph.vertices().label(vertex, given.get(0));
        }
        otherData |= given.size() > 1;
    }

    private void edge(GraphBuilder graph, String direction) throws IOException {
        long line = xml.line();
        int tail = graph.vertices().index(xml.requiredAttribute("source"));
        int head = graph.vertices().index(xml.requiredAttribute("target"));
        int edge = graph.addEdge(tail, head, isDirected(graph, direction), line);
        // Some programs write the weight into the tag, as GEXF does.
        String inTag = xml.attribute("weight", "");
        Set<String> given = new HashSet<>();
        if (!inTag.isEmpty()) {
            graph.set(edge, "weight", inTag, line);
            given.add("weight");
        }
        String drawn = "";
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                graph(graph, direction);
            } else if (!xml.name().equals("data")) {
                skip();
            } else if (attributeName().equals("edgegraphics")) {
                drawn = drawnLabel();
            } else {
                String name = attributeName();
                String value = text();
                graph.set(edge, name, value, xml.line());
                given.add(name);
            }
        }
        if (!drawn.isEmpty() && given.add(LABEL)) {
            graph.set(edge, LABEL, drawn, line);
        }
        edgeDefaults.forEach((name, value) -> {
            if (!given.contains(name)) {
                graph.set(edge, name, value, line);
            }
        });
    }

    private boolean isDirected(GraphBuilder graph, String direction) {
        String own = xml.attribute("directed", "").strip().toLowerCase(Locale.ROOT);
        if (own.isEmpty()
                && direction.isEmpty()
                && context.option(ReadOption.UNDIRECTED).isEmpty()) {
            graph.warn("the graph has no edgedefault and was read as directed; if it is not, use --undirected");
        }
        return switch (own) {
            case "" -> !direction.equals("undirected");
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw xml.refusal("directed is " + Messages.quoted(own) + "; it must be true or false");
        };
    }

    private String attributeName() {
        String key = xml.requiredAttribute("key");
        return keys.getOrDefault(key, key);
    }

    /** The text of the current element, with dots for any element inside it. */
    private String text() throws IOException {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild(text)) {
            skip();
            text.append("...");
        }
        return text.toString().strip();
    }

    /** The first label that is not empty in a drawing of yEd. */
    private String drawnLabel() throws IOException {
        otherData = true;
        boolean isLabel = xml.name().equals("NodeLabel") || xml.name().equals("EdgeLabel");
        StringBuilder own = new StringBuilder();
        String inner = "";
        while (xml.nextChild(isLabel ? own : null)) {
            String found = drawnLabel();
            inner = inner.isEmpty() ? found : inner;
        }
        return isLabel ? own.toString().strip() : inner;
    }

    private void skip() throws IOException {
        otherData |= !xml.name().equals("desc");
        xml.skip();
    }
}
