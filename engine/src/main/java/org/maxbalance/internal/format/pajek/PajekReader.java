package org.maxbalance.internal.format.pajek;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.graph.Entities;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.format.text.Lines;

/** Splits a Pajek file into its networks, and those into their sections. */
final class PajekReader {
    /** The name of the number that follows an arc's ends. */
    static final String WEIGHT = "weight";

    private final String wantedRelation;
    private final ReadContext context;
    private final List<GraphBuilder> graphs = new ArrayList<>();

    /** The names of the relations by their numbers. One without a name goes by its number. */
    private final Map<String, String> relations = new LinkedHashMap<>();

    private @Nullable PajekNetwork network;
    private String section = "";
    private String title = "";
    private String relation = "";

    /** A partition, a vector and the like have a line {@code *Vertices} of their own. */
    private boolean inOtherData;

    /** The arcs of all relations are read if the wanted one is empty. */
    PajekReader(String wantedRelation, ReadContext context) {
        this.wantedRelation = wantedRelation;
        this.context = context;
    }

    static boolean isComment(String line) {
        return line.startsWith("/*") || line.startsWith("//");
    }

    List<String> relations() {
        return relations.values().stream().distinct().toList();
    }

    List<GraphBuilder> read(Source source) throws IOException {
        try (Lines lines = new Lines(source, context)) {
            while (lines.nextData()) {
                String line = lines.restAsText().replace('\u00a0', ' ').strip();
                if (line.startsWith("*")) {
                    startSection(words(line.substring(1), lines), lines);
                } else if (!inOtherData && !line.trim().isEmpty() && !isComment(line)) {
                    item(words(line, lines), lines);
                }
            }
            if (network != null) {
                network.endSection(lines);
            }
        }
        return graphs;
    }

    private void startSection(List<String> words, Lines lines) {
        if (network != null) {
            network.endSection(lines);
        }
        section = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
        List<String> rest = words.subList(Math.min(1, words.size()), words.size());
        switch (section) {
            case "network" -> {
                title = String.join(" ", rest);
                network = null;
                inOtherData = false;
            }
            case "vertices" -> {
                if (!inOtherData) {
                    network = new PajekNetwork(rest, lines, context);
                    network.graph().setName(title);
                    graphs.add(network.graph());
                }
            }
            case "arcs", "edges", "arcslist", "edgeslist", "matrix" -> {
                if (network == null) {
                    throw lines.refusal("the line *Vertices, with their number, must come before the " + section);
                }
                inOtherData = false;
                String numbered = String.join(" ", rest);
                relation = numbered.startsWith(":")
                        ? relation(numbered.substring(1).strip().split(" ", 2))
                        : "";
                if (section.equals("matrix")) {
                    network.startMatrix();
                }
            }
            case "partition", "vector", "permutation", "cluster", "hierarchy" -> {
                inOtherData = true;
                context.leaveOut("partitions and vectors");
            }
            case "description" -> {}
            default ->
                throw lines.refusal("the section " + Messages.quoted("*" + section)
                        + " is unknown; arcs stand under *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix");
        }
    }

    private String relation(String... numberAndName) {
        return relations.computeIfAbsent(numberAndName[0], number -> {
            String name = numberAndName[numberAndName.length - 1];
            context.limits().hold(256 + 2L * (number.length() + name.length()));
            return name;
        });
    }

    private void item(List<String> words, Lines lines) {
        if (section.equals("description")) {
            return;
        }
        if (network == null) {
            throw lines.refusal("the line *Vertices, with their number, must come first");
        }
        String first = words.get(0);
        boolean ownRelation = first.matches("\\d+:");
        String of = ownRelation ? relation(first.substring(0, first.length() - 1)) : relation;
        List<String> rest = ownRelation ? words.subList(1, words.size()) : words;
        boolean wanted = wantedRelation.isEmpty() || wantedRelation.equals(of);
        if (section.equals("vertices")) {
            network.vertex(words, lines);
        } else if (section.equals("matrix")) {
            network.matrixValues(words, wanted, lines);
        } else if (wanted && section.endsWith("list")) {
            network.neighbours(rest, section.equals("arcslist"), lines);
        } else if (wanted) {
            network.edge(rest, section.equals("arcs"), lines);
        }
    }

    /** Splits at spaces outside quotation marks, up to a comment. A mark closes only before a space, since labels hold some unescaped. */
    private static List<String> words(String line, Lines lines) {
        List<String> words = new ArrayList<>();
        for (int start = 0, end; start < line.length(); start = end + 1) {
            end = start;
            if (line.charAt(start) == '"') {
                do {
                    end = line.indexOf('"', end + 1);
                } while (end > 0 && end + 1 < line.length() && (line.charAt(end + 1) > ' ' || isEscaped(line, end)));
                if (end < 0) {
                    throw lines.refusal("a quotation mark is never closed");
                }
                words.add(Entities.decode(line.substring(start + 1, end).replace("\\\"", "\"")));
            } else if (line.charAt(start) == '%' && words.size() >= 2) {
                break;
            } else if (line.charAt(start) > ' ') {
                while (end < line.length() && line.charAt(end) > ' ') {
                    end++;
                }
                words.add(line.substring(start, end));
            }
        }
        return words;
    }

    private static boolean isEscaped(String line, int mark) {
        return line.charAt(mark - 1) == '\\' && line.indexOf('"', mark + 1) > 0;
    }
}
