package org.maxbalance.internal.format.pajek;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.format.graph.WeightRule;
import org.maxbalance.internal.format.text.Lines;

/** Pajek's networks and project files: sections such as {@code *Vertices} and {@code *Arcs}, with an item a line. */
public final class Pajek implements Format {
    private static final WeightRule WEIGHTS = new WeightRule(List.of(PajekReader.WEIGHT), Set.of(), Set.of());

    /** A table's heading may start with a star too, so the line must have the section's own form. */
    private static final Pattern FIRST_SECTION =
            Pattern.compile("(?i)\\*\\s*(vertices\\s+\\d+|(arcs|edges)(list)?\\s*$).*");

    private static final Pattern TITLE = Pattern.compile("(?i)\\*(network|partition|vector|description)(\\s.*)?");

    @Override
    public String name() {
        return "pajek";
    }

    @Override
    public List<String> extensions() {
        return List.of("net", "paj");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        try (Lines lines = Lines.ofHead(source, context)) {
            while (lines.nextData()) {
                String line = lines.rest(UTF_8).strip();
                if (!TITLE.matcher(line).matches() && !PajekReader.isComment(line)) {
                    return FIRST_SECTION.matcher(line).matches();
                }
            }
        }
        return false;
    }

    /** The relations of a network are read together, unless {@code --variable} picks one. That takes a second pass. */
    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        PajekReader reader = new PajekReader("", context);
        List<GraphBuilder> networks = reader.read(source);
        List<String> relations = reader.relations();
        String wanted = context.option(ReadOption.VARIABLE);
        if (relations.size() > 1 && networks.size() == 1 && !wanted.isEmpty()) {
            String chosen = Choices.named(wanted, relations, ReadOption.VARIABLE, "relation");
            context.useUp(ReadOption.VARIABLE);
            context.note("read the relation " + Messages.quoted(chosen) + " of " + relations.size());
            context.leaveOut("other relations");
            networks = new PajekReader(chosen, context).read(source);
        } else if (relations.size() > 1) {
            context.warn("the arcs of several relations were read together"
                    + (networks.size() == 1 ? "; --variable picks one of " + Messages.list(relations, 12) : ""));
            context.leaveOut("the arcs' relations");
        }
        return GraphBuilder.choose(networks, context).build(WEIGHTS, name(), "graphml");
    }
}
