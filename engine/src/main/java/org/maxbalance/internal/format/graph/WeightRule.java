package org.maxbalance.internal.format.graph;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.Transits;

/**
 * Which of a format's edge attributes holds the weights. The sets hold names in lower case.
 *
 * @param usual the names that the format's users give to weights, the most usual first
 * @param rivals the attributes that are asked about even beside a usual one, as a DOT label is beside a layout's weight
 * @param unlikely the attributes that are never weights unless an option says so, such as the width of a drawn line
 */
public record WeightRule(List<String> usual, Set<String> rivals, Set<String> unlikely) {
    /** The edge numbers of Gephi, Cytoscape and OSMnx, and the keys of NetworkX's multigraphs. */
    private static final Pattern IDENTIFIER = Pattern.compile("(.*[-_. ]|osm|su|edge|link)?(id|key|index)");

    /** The attribute that an option names or that alone fits; null if none does. Asks if several do. */
    @Nullable
    EdgeAttribute choose(Map<String, EdgeAttribute> attributes, List<String> columns, int edges, ReadContext context) {
        ReadOption option = Choices.weightOption(context);
        List<EdgeAttribute> numeric = numeric(attributes);
        if (!context.use(option).isEmpty()) {
            return named(option, attributes, columns, context);
        }
        EdgeAttribute declared = declared(attributes.values());
        // Gephi gives every edge the weight 1 if the real weights came under another name.
        boolean settled = declared != null && !declared.isAllOnes();
        List<EdgeAttribute> fitting = numeric.stream()
                .filter(found -> found.equals(declared) || mayBeWeights(found, edges, settled))
                .toList();
        EdgeAttribute chosen = declared != null ? declared : fitting.isEmpty() ? null : fitting.get(0);
        if (chosen == null) {
            warnOfNoWeights(names(numeric), attributes, edges, context);
        } else if (!chosen.hasText() && !fitting.stream().allMatch(found -> found.agreesWith(chosen, edges))) {
            throw Choices.whichWeights(
                    "several attributes of the edges could be their weights", names(fitting), context);
        } else if (declared == null) {
            context.warn("no attribute of the edges is called weight, so " + Messages.quoted(chosen.name())
                    + " was taken for it; --weight says so outright");
        }
        return chosen;
    }

    /** The attribute that {@code --transit} names, or else a graph's attribute that is called so; null if there is none. */
    static @Nullable EdgeAttribute transits(
            Map<String, EdgeAttribute> attributes, List<String> columns, Problem.Kind kind, ReadContext context) {
        if (!context.option(ReadOption.TRANSIT).isEmpty()) {
            return named(ReadOption.TRANSIT, attributes, columns, context);
        }
        return attributes.values().stream()
                .filter(found -> kind == Problem.Kind.GRAPH && Transits.isName(found.name()))
                .findFirst()
                .orElse(null);
    }

    /** The attribute that an option gives by its name or by its column's number. */
    private static @Nullable EdgeAttribute named(
            ReadOption option, Map<String, EdgeAttribute> attributes, List<String> columns, ReadContext context) {
        String wanted = context.option(option);
        boolean known = attributes.keySet().stream().anyMatch(wanted::equalsIgnoreCase);
        int column = !known && wanted.matches("[1-9]\\d{0,3}") ? Integer.parseInt(wanted) - 1 : columns.size();
        if (column < columns.size() && attributes.containsKey(columns.get(column))) {
            return attributes.get(columns.get(column));
        }
        List<String> offered = known ? List.copyOf(attributes.keySet()) : names(numeric(attributes));
        return attributes.get(Choices.named(wanted, offered, option, "edge attribute"));
    }

    private static List<EdgeAttribute> numeric(Map<String, EdgeAttribute> attributes) {
        return attributes.values().stream().filter(found -> found.count() > 0).toList();
    }

    private @Nullable EdgeAttribute declared(Collection<EdgeAttribute> attributes) {
        for (String name : usual) {
            for (EdgeAttribute attribute : attributes) {
                if (attribute.name().equalsIgnoreCase(name) && (attribute.count() > 0 || attribute.hasText())) {
                    return attribute;
                }
            }
        }
        return null;
    }

    /** A number on a few edges, as in a drawing with one labelled arrow, is not the weight of all. */
    private boolean mayBeWeights(EdgeAttribute attribute, int edges, boolean settled) {
        String name = attribute.name().toLowerCase(Locale.ROOT);
        if (settled) {
            return 2L * attribute.count() > edges && (rivals.contains(name) || name.equals(usual.get(0)));
        }
        return 2L * attribute.count() > edges
                && !unlikely.contains(name)
                && !IDENTIFIER.matcher(name).matches();
    }

    private void warnOfNoWeights(
            List<String> numeric, Map<String, EdgeAttribute> attributes, int edges, ReadContext context) {
        List<String> texts = names(attributes.values().stream()
                .filter(found ->
                        found.hasText() && !unlikely.contains(found.name().toLowerCase(Locale.ROOT)))
                .toList());
        if (edges > 0) {
            context.warn("the arcs have no weights; each was given the weight 1"
                    + (texts.isEmpty() ? "" : "; there is text in " + Messages.list(texts, 6))
                    + (numeric.isEmpty() ? "" : "; --weight can name " + Messages.list(numeric, 6)));
        }
    }

    private static List<String> names(List<EdgeAttribute> attributes) {
        return attributes.stream().map(EdgeAttribute::name).toList();
    }
}
