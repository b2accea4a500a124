package org.maxbalance.internal.format.tntp;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.format.graph.VertexTable;
import org.maxbalance.internal.format.graph.WeightRule;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.Numerals;

/** Reads a table of trips as a matrix: a line {@code Origin 1}, then pairs such as {@code 2 : 100.0;}. */
final class TntpTrips {
    /**
     * The share by which the declared total may differ from the sum of the trips. Published totals are rounded, but by
     * less.
     */
    private static final double TOTAL_TOLERANCE = 1e-3;

    private static final Pattern SEPARATOR = Pattern.compile("[\\s:;]+");

    private final Lines lines;
    private final Map<String, String> metadata;
    private final ReadContext context;
    private final GraphBuilder graph;
    private final long zones;
    private int origin;
    private double total;

    TntpTrips(Lines lines, Map<String, String> metadata, ReadContext context) {
        this.lines = lines;
        this.metadata = metadata;
        this.context = context;
        this.graph = new GraphBuilder(context);
        this.zones = Tntp.count(metadata, "NUMBER OF ZONES");
    }

    ReadResult read(String first, String format) throws IOException {
        graph.setKind(Problem.Kind.MATRIX);
        graph.vertices().reserve(zones);
        graph.vertices().sortIfNumbers();
        line(first);
        while (lines.nextData()) {
            line(lines.restAsText());
        }
        VertexTable vertices = graph.vertices();
        long numbered = IntStream.rangeClosed(1, (int) zones)
                .filter(zone -> vertices.find(Integer.toString(zone)) >= 0)
                .count();
        for (int zone = 1, met = vertices.size(); numbered == met && zone <= zones; zone++) {
            vertices.index(Integer.toString(zone));
        }
        double declared = Numerals.parse(metadata.getOrDefault("TOTAL OD FLOW", ""));
        if (Math.abs(total - declared) > TOTAL_TOLERANCE * Math.abs(declared)) {
            context.warn("the trips add up to " + Numerals.shortest(total) + ", but <TOTAL OD FLOW> is "
                    + Numerals.shortest(declared) + "; is the file cut off?");
        }
        return graph.build(new WeightRule(List.of("trips"), Set.of(), Set.of()), format, "mtx");
    }

    private void line(String line) {
        List<String> words = SEPARATOR
                .splitAsStream(Tntp.withoutComment(line))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() % 2 != 0) {
            throw lines.refusal("a line must be like 'Origin 1' or '2 : 100.0;'; is the file cut off?");
        }
        for (int k = 0; k < words.size(); k += 2) {
            if (words.get(k).equalsIgnoreCase("origin")) {
                origin = zone(words.get(k + 1));
            } else {
                int destination = zone(words.get(k));
                double trips = lines.unusualNumber(words.get(k + 1), false);
                total += trips;
                graph.set(
                        graph.addEdge(origin, destination, true, lines.line()),
                        "trips",
                        Numerals.shortest(trips),
                        lines.line());
            }
        }
    }

    private int zone(String word) {
        if (!word.matches("\\d{1,18}")) {
            throw lines.refusal("a zone is " + Messages.quoted(word) + "; it must be a whole number");
        }
        return graph.vertices().index(Long.toString(Long.parseLong(word)));
    }
}
