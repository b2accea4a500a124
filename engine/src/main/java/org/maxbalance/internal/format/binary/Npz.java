package org.maxbalance.internal.format.binary;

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
import org.maxbalance.Problem;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.base.ArrayEntries;
import org.maxbalance.internal.format.base.Choices;
import org.maxbalance.internal.format.base.Form;
import org.maxbalance.internal.format.base.Format;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Slices;
import org.maxbalance.internal.format.base.Source;

/** NumPy's archives of arrays, and the sparse matrices of {@code scipy.sparse.save_npz}. */
public final class Npz implements Format.Writable {
    /** The array of strings that holds the vertices' names, here and in MAT files. */
    static final String NAMES = "names";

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
    public boolean recognizes(Source source, Reading reading) throws IOException {
        Set<String> names = Zip.isZip(source) ? Zip.members(source, reading).keySet() : Set.of();
        return !names.isEmpty() && names.stream().allMatch(name -> name.endsWith(SUFFIX));
    }

    @Override
    public Problem read(Source source, Reading reading) throws IOException {
        Map<String, Source> arrays = new LinkedHashMap<>();
        Zip.members(source, reading).forEach((name, member) -> arrays.put(name.replaceFirst("\\.npy$", ""), member));
        ArrayEntries entries;
        Set<String> used;
        if (arrays.containsKey("data")
                && arrays.containsKey("shape")
                && (arrays.containsKey("format") || arrays.containsKey("row"))) {
            entries = new SciPySparse(arrays, reading).read();
            used = SciPySparse.ARRAYS;
        } else {
            reading.form().title = Choices.variable(shapes(arrays), reading);
            entries = Npy.readArray(Objects.requireNonNull(arrays.get(reading.form().title)), reading);
            used = Set.of(reading.form().title);
        }
        Source names = arrays.get(NAMES);
        List<String> given = names == null ? List.of() : NpyStrings.read(names, reading.budget());
        Problem problem = entries.build(given.size() == entries.size() ? given : List.of());
        leaveOutOthers(arrays.keySet(), used, problem, reading);
        return problem;
    }

    /** Records it if a variable holds neither the problem's values nor its names. */
    static void leaveOutOthers(Set<String> variables, Set<String> used, Problem problem, Reading reading) {
        boolean named = !problem.names().isEmpty();
        if (variables.stream().anyMatch(name -> !used.contains(name) && !(named && name.equals(NAMES)))) {
            reading.leaveOut("other variables");
        }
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
    public void check(Problem problem, Form form, String extension) {
        Slices.requireOneArcAPosition(problem, extension);
    }

    @Override
    public void write(Problem problem, Form form, String extension, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            if (form.layout == Form.Layout.FULL) {
                boolean ownName = form.format.equals(name()) && !form.title.isEmpty() && !form.title.equals(NAMES);
                Zip.startMember(zip, (ownName ? form.title : "A") + SUFFIX);
                Npy.writeArray(problem, zip);
            } else {
                SciPySparse.write(problem, zip);
            }
            if (!problem.names().isEmpty()) {
                Zip.startMember(zip, NAMES + SUFFIX);
                NpyStrings.write(problem.names(), zip);
            }
        }
    }
}
