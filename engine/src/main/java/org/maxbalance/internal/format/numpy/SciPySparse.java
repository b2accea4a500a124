package org.maxbalance.internal.format.numpy;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.zip.ZipOutputStream;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Slices;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Numerals;

/** The arrays that make up a SciPy sparse matrix: CSR, CSC, BSR, COO or DIA. They are streamed side by side. */
final class SciPySparse {
    /** The arrays that {@code save_npz} writes, in any of its formats. */
    static final Set<String> ARRAYS =
            Set.of("format", "shape", "data", "indices", "indptr", "row", "col", "offsets", "_is_array");

    private final Map<String, Source> arrays;
    private final ReadContext context;
    private final List<NumberStream> opened = new ArrayList<>();
    private int size;

    SciPySparse(Map<String, Source> arrays, ReadContext context) {
        this.arrays = arrays;
        this.context = context;
    }

    ArrayEntries read(Problem.Kind kind) throws IOException {
        Source formatArray = arrays.get("format");
        String format =
                formatArray == null ? unnamedFormat() : String.join("", NpyStrings.read(formatArray, context.limits()));
        NumberStream shape = open("shape");
        if (shape.header().elements() != 2) {
            throw new BadInputException("the sparse array is not a square matrix: it has "
                    + shape.header().elements() + " axes");
        }
        long rows = index(shape, "shape", 0, Long.MAX_VALUE);
        ArrayEntries.requireSquare(rows, index(shape, "shape", 0, Long.MAX_VALUE), "");
        context.limits().checkSize(rows, 0);
        size = (int) rows;
        NumberStream data = open("data");
        if (data.header().fortranOrder() && data.header().shape().size() > 1) {
            throw new BadInputException("the sparse matrix's data is in Fortran order; save matrix.tocsr()");
        }
        ArrayEntries entries =
                new ArrayEntries(context, kind, size, size, data.header().elements(), false, data.isComplex());
        switch (format) {
            case "csr", "csc", "bsr" -> readCompressed(data, format.equals("csc"), entries);
            case "coo" -> readCoordinates(data, entries);
            case "dia" -> readDiagonals(data, entries);
            default ->
                throw new BadInputException(
                        "the sparse format " + Messages.quoted(format) + " is unknown; save matrix.tocsr()");
        }
        for (NumberStream stream : opened) {
            stream.skipRest();
        }
        return entries;
    }

    /**
     * Guesses the format of arrays that were saved with numpy.savez, which names none. Compressed rows and columns look
     * alike, so the usual rows are assumed, with a warning.
     */
    private String unnamedFormat() {
        if (arrays.containsKey("row")) {
            return "coo";
        }
        context.warn("the sparse matrix has no array named format and was read as CSR; if it is CSC, that is its"
                + " transpose, so save it with scipy.sparse.save_npz");
        return "csr";
    }

    private NumberStream open(String name) throws IOException {
        Source source = arrays.get(name);
        if (source == null) {
            throw new BadInputException(
                    "the sparse matrix lacks its array " + name + "; save it again with scipy.sparse.save_npz");
        }
        InputStream in = context.closeLater(source.open());
        NumberStream stream = new NumberStream(in, NpyHeader.read(in));
        opened.add(stream);
        return stream;
    }

    private static long index(NumberStream stream, String name, long least, long most) throws IOException {
        double index = stream.next();
        if (!(index >= least && index <= most) || index != Math.rint(index)) {
            throw new BadInputException("the sparse matrix's array " + name + " holds " + Numerals.shortest(index)
                    + " where " + least + " to " + most + " is allowed; save it again");
        }
        return (long) index;
    }

    /** Reads CSR, CSC or BSR. The first two are treated as having blocks of one entry. */
    private void readCompressed(NumberStream data, boolean byColumns, ArrayEntries entries) throws IOException {
        List<Long> shape = data.header().shape();
        long height = shape.size() == 3 ? shape.get(1) : 1;
        long width = shape.size() == 3 ? shape.get(2) : 1;
        if (shape.isEmpty() || height == 0 || width == 0 || size % height != 0 || size % width != 0) {
            throw new BadInputException("the sparse matrix's data has the shape " + Messages.quoted(shape.toString())
                    + ", which does not fit its size");
        }
        NumberStream pointers = open("indptr");
        NumberStream indices = open("indices");
        long block = index(pointers, "indptr", 0, 0);
        for (long outer = 0; outer < size; outer += height) {
            for (long end = index(pointers, "indptr", block, shape.get(0)); block < end; block++) {
                long inner = width * index(indices, "indices", 0, size / width - 1);
                for (int cell = 0; cell < height * width; cell++) {
                    int major = (int) (outer + cell / width);
                    int minor = (int) (inner + cell % width);
                    entries.add(
                            byColumns ? minor : major, byColumns ? major : minor, data.next(), data.nextImaginary());
                }
            }
        }
    }

    private void readCoordinates(NumberStream data, ArrayEntries entries) throws IOException {
        NumberStream rows = open("row");
        NumberStream columns = open("col");
        for (long left = data.header().elements(); left > 0; left--) {
            entries.add(
                    (int) index(rows, "row", 0, size - 1L),
                    (int) index(columns, "col", 0, size - 1L),
                    data.next(),
                    data.nextImaginary());
        }
    }

    /** Element j of a diagonal stands in column j. What falls outside the matrix is padding. */
    private void readDiagonals(NumberStream data, ArrayEntries entries) throws IOException {
        List<Long> shape = data.header().shape();
        if (shape.size() != 2) {
            throw new BadInputException("the sparse matrix's diagonals are not a table; save matrix.tocsr()");
        }
        NumberStream offsets = open("offsets");
        for (long diagonal = 0; diagonal < shape.get(0); diagonal++) {
            long offset = index(offsets, "offsets", Integer.MIN_VALUE, Integer.MAX_VALUE);
            for (int column = 0; column < shape.get(1); column++) {
                double real = data.next();
                double imaginary = data.nextImaginary();
                if (column < size && column - offset >= 0 && column - offset < size) {
                    entries.add((int) (column - offset), column, real, imaginary);
                }
            }
        }
    }

    /** Writes compressed rows. */
    static void write(Problem problem, ZipOutputStream zip) throws IOException {
        Slices rows = new Slices(problem, false);
        int size = problem.size();
        int count = rows.start(size);
        Zip.startMember(zip, "format.npy");
        new NpyHeader("|S3", false, List.of()).write(zip);
        zip.write("csr".getBytes(US_ASCII));
        writeInts(zip, "shape.npy", 2, axis -> size);
        writeInts(zip, "indptr.npy", size + 1, rows::start);
        writeInts(zip, "indices.npy", count, rank -> problem.column(rows.entry(rank)));
        Zip.startMember(zip, "data.npy");
        new NpyHeader(Npy.valueType(problem), false, List.of((long) count)).write(zip);
        NumberSink values = new NumberSink(zip);
        for (int rank = 0; rank < count; rank++) {
            values.room().putDouble(problem.value(rows.entry(rank)));
            if (problem.isComplex()) {
                values.room().putDouble(problem.imaginary(rows.entry(rank)));
            }
        }
        values.flush();
    }

    private static void writeInts(ZipOutputStream zip, String name, int count, IntUnaryOperator ints)
            throws IOException {
        Zip.startMember(zip, name);
        new NpyHeader("<i4", false, List.of((long) count)).write(zip);
        NumberSink sink = new NumberSink(zip);
        for (int k = 0; k < count; k++) {
            sink.room().putInt(ints.applyAsInt(k));
        }
        sink.flush();
    }
}
