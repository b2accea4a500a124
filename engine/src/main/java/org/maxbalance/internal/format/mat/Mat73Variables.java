package org.maxbalance.internal.format.mat;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/**
 * A MAT 7.3 file, which is HDF5. The library reads its structure, and {@link Hdf5Numbers} its values.
 *
 * <p>A dense variable is a dataset with its axes reversed, and a sparse one a group of the datasets data, ir and jc.
 * Links are never followed, since they may lead to other files.
 */
final class Mat73Variables extends MatVariables {
    private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int(8|16|32|64)");
    private static final int LONGEST_ATTRIBUTE = 1 << 10;
    private static final int LONGEST_STRING = 1 << 20;

    private final Hdf5Storage file;
    private final Map<String, Node> nodes = new HashMap<>();

    Mat73Variables(Source source, ReadContext context) throws IOException {
        super(context);
        this.file = Hdf5Storage.open(source.file(context), context);
    }

    @Override
    void list() throws IOException {
        list(file.root(), "", 0);
    }

    private void list(Group group, String prefix, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new IOException("its variables are nested too deeply");
        }
        for (Node node : new TreeMap<>(group.getChildren()).values()) {
            String name = prefix + node.getName();
            // The groups #refs# and #subsystem# hold the insides of cells and objects.
            if (node.getName().startsWith("#")) {
                continue;
            }
            if (node.isLink()) {
                found(name, List.of());
            } else if (node instanceof Group fields && arrayClass(node).equals("struct")) {
                context.limits().hold(1024 + 2L * name.length());
                list(fields, name + ".", depth + 1);
            } else {
                found(name, shape(node));
                nodes.put(name, node);
            }
        }
    }

    /** A variable's extents, or an empty list if it is not numeric. */
    private static List<Long> shape(Node node) throws IOException {
        if (!NUMERIC.matcher(arrayClass(node)).matches() || isEmpty(node)) {
            return List.of();
        }
        if (node instanceof Group group) {
            return attribute(node, "MATLAB_sparse") instanceof Number rows
                    ? List.of(rows.longValue(), part(group, "jc").getSize() - 1)
                    : List.of();
        }
        List<Long> shape = new ArrayList<>();
        for (int extent : ((Dataset) node).getDimensions()) {
            shape.add(0, Integer.toUnsignedLong(extent));
        }
        return shape;
    }

    @Override
    ArrayEntries load(String name, int size, Problem.Kind kind) throws IOException {
        Node node = Objects.requireNonNull(nodes.get(name));
        if (!(node instanceof Group group)) {
            return dense(size, kind, values((Dataset) node));
        }
        Numbers starts = new Hdf5Numbers(file, part(group, "jc"), context);
        if (!group.getChildren().containsKey("ir")) {
            return sparse(size, kind, 0, starts, () -> 0, new Values(() -> 0, null));
        }
        Dataset rows = part(group, "ir");
        Dataset data = part(group, "data");
        long room = Math.min(rows.getSize(), data.getSize());
        return sparse(size, kind, room, starts, new Hdf5Numbers(file, rows, context), values(data));
    }

    private Values values(Dataset dataset) throws IOException {
        Hdf5Numbers numbers = new Hdf5Numbers(file, dataset, context);
        return new Values(numbers, dataset.isCompound() ? numbers::imaginary : null);
    }

    @Override
    List<String> strings(String name) throws IOException {
        if (!(nodes.get(name) instanceof Dataset dataset) || isEmpty(dataset)) {
            return List.of();
        }
        if (arrayClass(dataset).equals("char") && dataset.getDimensions()[0] == dataset.getSize()) {
            return List.of(text(dataset));
        }
        List<String> texts = new ArrayList<>();
        if (arrayClass(dataset).equals("cell")) {
            Numbers addresses = new Hdf5Numbers(file, dataset, context);
            while (texts.size() < dataset.getSize()) {
                Dataset cell = file.dataset((long) addresses.next());
                if (cell == null || !arrayClass(cell).equals("char")) {
                    return List.of();
                }
                texts.add(text(cell));
            }
        }
        return texts;
    }

    private String text(Dataset characters) throws IOException {
        if (isEmpty(characters)) {
            return "";
        }
        if (characters.getSize() > LONGEST_STRING) {
            throw new IOException("a name is longer than 1 MiB");
        }
        context.limits().hold(64 + 2 * characters.getSize());
        StringBuilder text = new StringBuilder();
        Numbers units = new Hdf5Numbers(file, characters, context);
        for (long left = characters.getSize(); left > 0; left--) {
            text.appendCodePoint((int) units.next());
        }
        return text.toString();
    }

    private static Dataset part(Group sparse, String name) throws IOException {
        if (!(sparse.getChildren().get(name) instanceof Dataset dataset)) {
            throw new IOException("a sparse matrix lacks its " + name);
        }
        return dataset;
    }

    private static String arrayClass(Node node) {
        return String.valueOf(attribute(node, "MATLAB_class"));
    }

    /** An empty array holds its extents in place of values. */
    private static boolean isEmpty(Node node) {
        return attribute(node, "MATLAB_empty") instanceof Number flag && flag.intValue() != 0;
    }

    private static @Nullable Object attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        if (attribute == null || attribute.getSize() != 1 || attribute.getSizeInBytes() > LONGEST_ATTRIBUTE) {
            return null;
        }
        Object value = attribute.getData();
        return value != null && value.getClass().isArray() ? Array.get(value, 0) : value;
    }
}
