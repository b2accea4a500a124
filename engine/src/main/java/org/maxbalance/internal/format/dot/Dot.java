package org.maxbalance.internal.format.dot;

import java.io.IOException;
import java.util.ArrayList;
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

/** Graphviz's language. A weight there also steers the layout, so labels that are other numbers are asked about. */
public final class Dot implements Format {
    /** The attributes that only say how an edge is drawn. */
    private static final String DRAWING =
            "arrowhead arrowsize arrowtail color constraint decorate dir fillcolor fontcolor"
                    + " fontname fontsize headport labelangle labeldistance labelfloat labelfontsize layer lp minlen penwidth pos"
                    + " samehead sametail showboxes style tailport width";

    private static final WeightRule WEIGHTS =
            new WeightRule(List.of("weight"), Set.of("label", "xlabel"), Set.of(DRAWING.split(" ", -1)));

    @Override
    public String name() {
        return "dot";
    }

    @Override
    public List<String> extensions() {
        return List.of("dot", "gv");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        if (source.head().indexOf('{') < 0) {
            return false;
        }
        try (Characters text = Characters.ofHead(source)) {
            return DotParser.startsGraph(new DotTokens(text)) || isNamedAsDot(source);
        } catch (BadInputException otherText) {
            return isNamedAsDot(source);
        }
    }

    /** A damaged file is refused as DOT, and not as a table. */
    private boolean isNamedAsDot(Source source) throws IOException {
        return extensions().contains(Source.extensionOf(source.name()))
                && source.head().contains("graph");
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        try (Characters text = new Characters(source, context)) {
            DotTokens tokens = new DotTokens(text);
            List<GraphBuilder> graphs = new ArrayList<>();
            while (!tokens.atEnd()) {
                graphs.add(new DotParser(tokens, context).graph());
                tokens.take(";");
            }
            return GraphBuilder.choose(graphs, context).build(WEIGHTS, name(), "graphml");
        }
    }
}
