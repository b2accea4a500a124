package org.maxbalance.internal.format.mat;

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
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.Choices;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.core.Variables;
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
    private final ReadContext context;
    private final Map<String, List<Long>> shapes = new LinkedHashMap<>();
    private final Map<String, Array> loaded = new HashMap<>();

    MatReader(Source source, ReadContext context) {
        this.source = source;
        this.context = context;
    }

    ReadResult read(Format format) throws IOException {
        try {
            Set<String> variables = new HashSet<>();
            load(header -> {
                context.limits().hold(BYTES_FOR_AN_ARRAY);
                variables.add(header.getName());
                if (!NOT_NUMERIC.contains(header.getType())) {
                    shapes.put(header.getName(), shape(header.getDimensions()));
                }
                return header.getType() == MatlabType.Structure
                        || header.getName().equals(Variables.NAMES);
            });
            String name = choose();

            if (!loaded.containsKey(name)) {
                load(header -> header.getName().equals(name));
            }
            Matrix matrix = (Matrix) Objects.requireNonNull(loaded.get(name));
            Problem problem = problem(name, matrix);
            Variables.leaveOutOthers(variables, Set.of(name), problem, context);
            FileStyle.Layout layout = matrix instanceof Sparse ? FileStyle.Layout.SPARSE : FileStyle.Layout.FULL;
            return context.result(problem, FileStyle.of(format, layout, name));
        } catch (IOException | RuntimeException failure) {
            throw context.damage(failure, "MAT file", "save it again with save -v7");
        }
    }

    private String choose() {
        if (shapes.containsKey(SUITESPARSE) && List.of("", "Problem").contains(context.option(ReadOption.VARIABLE))) {
            context.use(ReadOption.VARIABLE);
            context.note("read the variable '" + SUITESPARSE + "'");
            return SUITESPARSE;
        }
        return Choices.variable(shapes, context);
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
            throw new BadInputException("the variable " + Messages.quoted(name) + " is not a square matrix: it has "
                    + matrix.getNumDimensions() + " axes");
        }
        int size = matrix.getNumRows();
        long count = matrix instanceof Sparse sparse ? sparse.getNumNonZero() : (long) size * size;
        boolean complex = matrix.isComplex();
        ArrayEntries entries =
                new ArrayEntries(context, size, matrix.getNumCols(), count, !(matrix instanceof Sparse), complex);
        if (matrix instanceof Sparse sparse) {
            sparse.forEach(entries::add);
        } else {
            for (int at = 0; at < count; at++) {
                entries.add(at % size, at / size, matrix.getDouble(at), complex ? matrix.getImaginaryDouble(at) : 0);
            }
        }
        List<String> names = new ArrayList<>();
        if (loaded.get(Variables.NAMES) instanceof Cell cell && cell.getNumElements() == size) {
            for (int vertex = 0; vertex < size; vertex++) {
                Array element = cell.get(vertex);
                if (element instanceof Char text) {
                    names.add(text.asCharSequence().toString());
                }
            }
        }
        return entries.build(names.size() == size ? names : List.of());
    }

    /** The library's reader, made to ask the limits before it allocates what a file declares. */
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
            context.checkCancelled();
            context.limits().checkInflated(bytes);
            // Deflate shrinks nothing more than 1032 times.
            if (bytes < 0 || bytes / 1032 > MatReader.this.source.size()) {
                throw new IllegalStateException("it declares " + bytes + " bytes of values");
            }
            context.limits().hold(bytes);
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
            context.limits().hold((long) BYTES_FOR_AN_ARRAY * header.getNumElements());
            return super.readCell(header);
        }

        @Override
        protected Array[][] readValues(EntryHeader header, int fields, String[] names) throws IOException {
            context.limits().hold((long) BYTES_FOR_AN_ARRAY * fields * header.getNumElements());
            return super.readValues(header, fields, names);
        }
    }
}
