package org.maxbalance.internal.format.mat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
import org.maxbalance.internal.format.core.Variables;

/** The variables of a MAT file of either version. The fields of a single structure go by names like {@code Problem.A}. */
abstract class MatVariables {
    /** How deeply structures may nest. */
    static final int DEEPEST = 100;

    private static final String SUITESPARSE = "Problem.A";
    private static final int BYTES_FOR_A_VARIABLE = 400;

    final ReadContext context;
    private final Set<String> variables = new LinkedHashSet<>();
    private final Map<String, List<Long>> shapes = new LinkedHashMap<>();

    /** Numbers that are taken one after another. */
    interface Numbers {
        double next() throws IOException;
    }

    /** The values of an array, down its columns. The imaginary part of each is taken after its real part. */
    record Values(Numbers real, @Nullable Numbers imaginary) {
        void addNext(int row, int column, ArrayEntries entries) throws IOException {
            entries.add(row, column, real.next(), imaginary == null ? 0 : imaginary.next());
        }
    }

    MatVariables(ReadContext context) {
        this.context = context;
    }

    /** Calls {@link #found} for every variable. */
    abstract void list() throws IOException;

    /** Reads a square numeric variable, with {@link #dense} or {@link #sparse}. */
    abstract ArrayEntries load(String name, int size, Problem.Kind kind) throws IOException;

    /** The strings of a variable that is one string or a cell array of them; none for any other. */
    abstract List<String> strings(String name) throws IOException;

    /** Records a variable, with its extents if it is numeric and with none otherwise. */
    final void found(String name, List<Long> shape) {
        context.limits().hold(BYTES_FOR_A_VARIABLE + 2L * name.length() + 32L * shape.size());
        variables.add(name);
        if (!shape.isEmpty()) {
            shapes.put(name, shape);
        }
    }

    final ReadResult read(Format format) throws IOException {
        list();
        String name = choose();
        List<Long> shape = Objects.requireNonNull(shapes.get(name));
        if (shape.size() != 2) {
            throw new BadInputException("the variable " + Messages.quoted(name) + " is not a square matrix: it has "
                    + shape.size() + " axes");
        }
        ArrayEntries.requireSquare(shape.get(0), shape.get(1), "");
        context.limits().checkSize(shape.get(0), 0);
        List<String> names = strings(Variables.NAMES);
        ArrayEntries entries = load(name, shape.get(0).intValue(), Variables.kind(strings(Variables.KIND)));
        Problem problem = entries.build(names.size() == entries.size() ? names : List.of());
        Variables.leaveOutOthers(variables, Set.of(name), problem, context);
        return context.result(problem, FileStyle.of(format, entries.layout(), name));
    }

    private String choose() {
        if (shapes.containsKey(SUITESPARSE) && List.of("", "Problem").contains(context.option(ReadOption.VARIABLE))) {
            context.use(ReadOption.VARIABLE);
            context.note("read the variable '" + SUITESPARSE + "'");
            return SUITESPARSE;
        }
        if (shapes.isEmpty() && !variables.isEmpty()) {
            throw new BadInputException("the file holds no square numeric matrix, only "
                    + Messages.list(List.copyOf(variables), 12) + "; save a matrix as a variable of its own, such as"
                    + " adjacency(G, 'weighted') for a graph or table2array(T) for a table");
        }
        return Choices.variable(shapes, context);
    }

    final ArrayEntries dense(int size, Problem.Kind kind, Values values) throws IOException {
        ArrayEntries entries =
                new ArrayEntries(context, kind, size, size, (long) size * size, true, values.imaginary() != null);
        for (int column = 0; column < size; column++) {
            context.checkCancelled();
            for (int row = 0; row < size; row++) {
                values.addNext(row, column, entries);
            }
        }
        return entries;
    }

    /** Reads compressed columns. There may be room for more entries than the columns' starts count. */
    final ArrayEntries sparse(int size, Problem.Kind kind, long room, Numbers starts, Numbers rows, Values values)
            throws IOException {
        context.limits().hold(4L * size);
        int[] ends = new int[size];
        int count = index(starts, 0, 0);
        for (int column = 0; column < size; column++) {
            count = index(starts, count, Math.min(room, Integer.MAX_VALUE));
            ends[column] = count;
        }
        ArrayEntries entries = new ArrayEntries(context, kind, size, size, count, false, values.imaginary() != null);
        for (int column = 0, entry = 0; column < size; column++) {
            for (; entry < ends[column]; entry++) {
                values.addNext(index(rows, 0, size - 1L), column, entries);
            }
        }
        return entries;
    }

    private static int index(Numbers numbers, long least, long most) throws IOException {
        double index = numbers.next();
        if (!(index >= least && index <= most) || index != Math.rint(index)) {
            throw new IOException("a sparse matrix has an index out of range");
        }
        return (int) index;
    }
}
