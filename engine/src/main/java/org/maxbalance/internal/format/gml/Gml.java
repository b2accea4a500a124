package org.maxbalance.internal.format.gml;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.graph.Characters;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.format.graph.WeightRule;

/** The Graph Modelling Language: nested lists of keys and values, as NetworkX, igraph, Gephi and yEd write them. */
public final class Gml implements Format {
    private static final WeightRule WEIGHTS = new WeightRule(List.of("weight", "value"), Set.of(), Set.of());

    @Override
    public String name() {
        return "gml";
    }

    @Override
    public List<String> extensions() {
        return List.of("gml");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        if (source.head().indexOf('[') < 0) {
            return false;
        }
        try (Characters text = Characters.ofHead(source)) {
            return new GmlParser(text, context).findGraph();
        } catch (BadInputException otherText) {
            return extensions().contains(Source.extensionOf(source.name()))
                    && source.head().contains("graph");
        }
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        try (Characters text = new Characters(source, context)) {
            return GraphBuilder.choose(new GmlParser(text, context).graphs(), context)
                    .build(WEIGHTS, name(), "graphml");
        }
    }
}
