package org.maxbalance.internal.format.binary;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.base.ArrayEntries;
import org.maxbalance.internal.format.base.Choices;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Source;
import org.maxbalance.internal.format.base.Words;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads one MAT file in two passes: the first lists its variables, and the second loads the chosen one. */
final class MatReader {
    private static final String SUITESPARSE = "Problem.A";
    private static final int DEEPEST = 100;
    private static final int BYTES_FOR_AN_ARRAY = 200;
    private static final Set<MatlabType> NOT_NUMERIC = EnumSet.of(
            MatlabType.Cell,
            MatlabType.Structure,
            MatlabType.Object,
            MatlabType.Character,
            MatlabType.Function,
            MatlabType.Opaque);

    private final Source source;
    private final Reading reading;
    private final Map<String, List<Long>> shapes = new LinkedHashMap<>();
    private final Map<String, Array> loaded = new HashMap<>();

    MatReader(Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
    }

    Problem read() throws IOException {
        try {
            Set<String> variables = new HashSet<>();
            load(header -> {
                reading.budget().hold(BYTES_FOR_AN_ARRAY);
                variables.add(header.getName());
                if (!NOT_NUMERIC.contains(header.getType())) {
                    shapes.put(header.getName(), shape(header.getDimensions()));
                }
                return header.getType() == MatlabType.Structure
                        || header.getName().equals(Npz.NAMES);
            });
            String name = choose();
            reading.form().title = name;
            if (!loaded.containsKey(name)) {
                load(header -> header.getName().equals(name));
            }
            Problem problem = problem(name, (Matrix) Objects.requireNonNull(loaded.get(name)));
            Npz.leaveOutOthers(variables, Set.of(name), problem, reading);
            return problem;
        } catch (IOException | RuntimeException failure) {
            throw reading.damage(failure, "MAT file", "save it again with save -v7");
        }
    }

    private String choose() {
        if (shapes.containsKey(SUITESPARSE) && List.of("", "Problem").contains(reading.settings().variable)) {
            reading.use("variable");
            reading.note("read the variable '" + SUITESPARSE + "'");
            return SUITESPARSE;
        }
        return Choices.variable(shapes, reading);
    }

    private static List<Long> shape(int[] dimensions) {
        return Arrays.stream(dimensions).asLongStream().boxed().toList();
    }

    private void load(Mat5Reader.EntryFilter filter) throws IOException {
        try (InputStream in = new BufferedInputStream(source.open())) {
            for (MatFile.Entry entry : new GuardedReader(Sources.wrapInputStream(in, 1 << 16), filter)
                    .readMat()
                    .getEntries()) {
                remember(entry.getName(), entry.getValue());
            }
        }
    }

    /** The fields of a single structure go by names like {@code Problem.A}. */
    private void remember(String name, Array array) {
        loaded.put(name, array);
        if (array instanceof Matrix) {
            shapes.put(name, shape(array.getDimensions()));
        } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
            struct.getFieldNames().forEach(field -> remember(name + "." + field, struct.get(field)));
        }
    }

    private Problem problem(String name, Matrix matrix) {
        if (matrix.getNumDimensions() != 2) {
            throw new BadInputException("the variable " + Words.quoted(name) + " is not a square matrix: it has "
                    + matrix.getNumDimensions() + " axes");
        }
        int size = matrix.getNumRows();
        long count = matrix instanceof Sparse sparse ? sparse.getNumNonZero() : (long) size * size;
        boolean complex = matrix.isComplex();
        ArrayEntries entries =
                new ArrayEntries(reading, size, matrix.getNumCols(), count, !(matrix instanceof Sparse), complex);
        if (matrix instanceof Sparse sparse) {
            sparse.forEach(entries::add);
        } else {
            for (int at = 0; at < count; at++) {
                entries.add(at % size, at / size, matrix.getDouble(at), complex ? matrix.getImaginaryDouble(at) : 0);
            }
        }
        List<String> names = new ArrayList<>();
        if (loaded.get(Npz.NAMES) instanceof Cell cell && cell.getNumElements() == size) {
            for (int vertex = 0; vertex < size; vertex++) {
                Array element = cell.get(vertex);
                if (element instanceof Char text) {
                    names.add(text.asCharSequence().toString());
                }
            }
        }
        return entries.build(names.size() == size ? names : List.of());
    }

    /** The library's reader, made to ask the budget before it allocates what a file declares. */
    private final class GuardedReader extends Mat5Reader implements BufferAllocator {
        private int depth;

        GuardedReader(us.hebi.matlab.mat.types.Source bytes, EntryFilter wanted) {
            super(bytes);
            setEntryFilter(wanted);
            setBufferAllocator(this);
            disableSubsystemProcessing();
        }

        @Override
        public ByteBuffer allocate(int bytes) {
            reading.checkCancelled();
            reading.budget().checkInflated(bytes);
            // Deflate shrinks nothing more than 1032 times.
            if (bytes < 0 || bytes / 1032 > MatReader.this.source.size()) {
                throw new IllegalStateException("it declares " + bytes + " bytes of values");
            }
            reading.budget().hold(bytes);
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}

        @Override
        protected Mat5Reader createChildReader(us.hebi.matlab.mat.types.Source inflated) {
            return new GuardedReader(inflated, filter);
        }

        @Override
        protected Array readNestedArray() throws IOException {
            if (++depth > DEEPEST) {
                throw new IOException("its variables are nested too deeply");
            }
            Array array = super.readNestedArray();
            depth--;
            return array;
        }

        @Override
        protected Array readCell(EntryHeader header) throws IOException {
            reading.budget().hold((long) BYTES_FOR_AN_ARRAY * header.getNumElements());
            return super.readCell(header);
        }

        @Override
        protected Array[][] readValues(EntryHeader header, int fields, String[] names) throws IOException {
            reading.budget().hold((long) BYTES_FOR_AN_ARRAY * fields * header.getNumElements());
            return super.readValues(header, fields, names);
        }
    }
}
