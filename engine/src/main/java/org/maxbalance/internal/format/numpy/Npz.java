package org.maxbalance.internal.format.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Slices;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.core.Variables;

/** NumPy's archives of arrays, and the sparse matrices of {@code scipy.sparse.save_npz}. */
public final class Npz implements Format.Writable {

    private static final String SUFFIX = ".npy";

    @Override
    public String name() {
        return "npz";
    }

    @Override
    public List<String> extensions() {
        return List.of("npz");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        Set<String> names = Zip.isZip(source) ? Zip.members(source, context).keySet() : Set.of();
        return !names.isEmpty() && names.stream().allMatch(name -> name.endsWith(SUFFIX));
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        Map<String, Source> arrays = new LinkedHashMap<>();
        Zip.members(source, context).forEach((name, member) -> arrays.put(name.replaceFirst("\\.npy$", ""), member));
        Problem.Kind kind = Variables.kind(strings(arrays.get(Variables.KIND), context));
        ArrayEntries entries;
        Set<String> used;
        String title = "";
        if (arrays.containsKey("data")
                && arrays.containsKey("shape")
                && (arrays.containsKey("format") || arrays.containsKey("row") || arrays.containsKey("indptr"))) {
            entries = new SciPySparse(arrays, context).read(kind);
            used = SciPySparse.ARRAYS;
        } else {
            title = Choices.variable(shapes(arrays), context);
            entries = Npy.readArray(Objects.requireNonNull(arrays.get(title)), kind, context);
            used = Set.of(title);
        }
        List<String> given = strings(arrays.get(Variables.NAMES), context);
        Problem problem = entries.build(given.size() == entries.size() ? given : List.of());
        Variables.leaveOutOthers(arrays.keySet(), used, problem, context);
        return context.result(problem, FileStyle.of(this, entries.layout(), title));
    }

    private static List<String> strings(@Nullable Source array, ReadContext context) throws IOException {
        return array == null ? List.of() : NpyStrings.read(array, context.limits());
    }

    /** A lone array is listed whatever it holds, so that its refusal says what that is. */
    private static Map<String, List<Long>> shapes(Map<String, Source> arrays) throws IOException {
        Map<String, List<Long>> shapes = new LinkedHashMap<>();
        for (Map.Entry<String, Source> array : arrays.entrySet()) {
            try (InputStream in = array.getValue().open()) {
                NpyHeader header = NpyHeader.read(in);
                if (header.isNumeric() || arrays.size() == 1) {
                    shapes.put(array.getKey(), header.matrixShape());
                }
            }
        }
        return shapes;
    }

    @Override
    public void check(Problem problem, FileStyle style, String extension) {
        Slices.requireOneArcAPosition(problem, extension);
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            if (style.layout() == FileStyle.Layout.FULL) {
                boolean ownName = style.format().equals(name())
                        && !style.title().isEmpty()
                        && !style.title().equals(Variables.NAMES);
                Zip.startMember(zip, (ownName ? style.title() : "A") + SUFFIX);
                Npy.writeArray(problem, zip);
            } else {
                SciPySparse.write(problem, zip);
            }
            if (!problem.names().isEmpty()) {
                Zip.startMember(zip, Variables.NAMES + SUFFIX);
                NpyStrings.write(problem.names(), zip);
            }
            if (Variables.marksGraph(problem, style)) {
                Zip.startMember(zip, Variables.KIND + SUFFIX);
                NpyStrings.write(List.of(Variables.GRAPH), zip);
            }
        }
    }
}
