package org.maxbalance.internal.format.mat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Slices;
import org.maxbalance.internal.format.core.Variables;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** A problem as a MATLAB array that is streamed into its file. The library can make no sparse array of its own. */
final class MatWriter extends AbstractArray implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
    private static final int DESCRIPTION_BYTES = 116;

    private final Problem problem;
    private final boolean sparse;
    private final Slices columns;
    private final int count;

    private MatWriter(Problem problem, boolean sparse) {
        super(new int[] {problem.size(), problem.size()});
        this.problem = problem;
        this.sparse = sparse;
        this.columns = new Slices(problem, true);
        this.count = sparse ? columns.start(problem.size()) : problem.size() * problem.size();
    }

    /** A name with dots becomes nested structures. The header is ours, since the library's holds the time. */
    static void write(Problem problem, boolean sparse, String name, boolean markGraph, OutputStream out)
            throws IOException {
        String description = "MATLAB 5.0 MAT-file, written by maxbalance";
        out.write((description + " ".repeat(DESCRIPTION_BYTES - description.length()) + "\0".repeat(8) + "\0\1IM")
                .getBytes(US_ASCII));
        String[] path = name.split("\\.", -1);
        Array array = new MatWriter(problem, sparse);
        for (int level = path.length - 1; level > 0; level--) {
            array = Mat5.newStruct().set(path[level], array);
        }
        try (Sink sink = Sinks.wrapNonSeeking(out).order(ByteOrder.LITTLE_ENDIAN)) {
            Mat5WriteUtil.writeArray(path[0], false, array, sink);
            if (!problem.names().isEmpty()) {
                Cell names = Mat5.newCell(problem.size(), 1);
                for (int vertex = 0; vertex < problem.size(); vertex++) {
                    names.set(vertex, Mat5.newString(problem.label(vertex), CharEncoding.Utf8));
                }
                Mat5WriteUtil.writeArray(Variables.NAMES, false, names, sink);
            }
            if (markGraph) {
                Mat5WriteUtil.writeArray(
                        Variables.KIND, false, Mat5.newString(Variables.GRAPH, CharEncoding.Utf8), sink);
            }
        }
    }

    @Override
    public int getMat5Size(String name) {
        int indices = Mat5Type.Int32.computeSerializedSize(getNzMax())
                + Mat5Type.Int32.computeSerializedSize(problem.size() + 1);
        return Mat5.MATRIX_TAG_SIZE
                + Mat5WriteUtil.computeArrayHeaderSize(name, this)
                + (sparse ? indices : 0)
                + (isComplex() ? 2 : 1) * Mat5Type.Double.computeSerializedSize(count);
    }

    @Override
    public void writeMat5(String name, boolean global, Sink sink) throws IOException {
        Mat5WriteUtil.writeMatrixTag(name, this, sink);
        Mat5WriteUtil.writeArrayHeader(name, global, this, sink);
        if (sparse) {
            writeInts(getNzMax(), rank -> rank < count ? problem.row(columns.entry(rank)) : 0, sink);
            writeInts(problem.size() + 1, columns::start, sink);
        }
        writeValues(false, sink);
        if (isComplex()) {
            writeValues(true, sink);
        }
    }

    private static void writeInts(int length, IntUnaryOperator ints, Sink sink) throws IOException {
        Mat5Type.Int32.writeTag(length, sink);
        for (int k = 0; k < length; k++) {
            sink.writeInt(ints.applyAsInt(k));
        }
        Mat5Type.Int32.writePadding(length, sink);
    }

    private void writeValues(boolean imaginaryPart, Sink sink) throws IOException {
        Mat5Type.Double.writeTag(count, sink);
        if (sparse) {
            for (int rank = 0; rank < count; rank++) {
                sink.writeDouble(
                        imaginaryPart ? problem.imaginary(columns.entry(rank)) : problem.value(columns.entry(rank)));
            }
        } else {
            double[] real = new double[problem.size()];
            double[] imaginary = new double[problem.size()];
            for (int column = 0; column < real.length; column++) {
                columns.fill(column, real, imaginary);
                sink.writeDoubles(imaginaryPart ? imaginary : real, 0, real.length);
            }
        }
        Mat5Type.Double.writePadding(count, sink);
    }

    @Override
    public MatlabType getType() {
        return sparse ? MatlabType.Sparse : MatlabType.Double;
    }

    @Override
    public boolean isLogical() {
        return false;
    }

    @Override
    public boolean isComplex() {
        return problem.isComplex();
    }

    /** MATLAB wants room for one entry even in a sparse matrix that has none. */
    @Override
    public int getNzMax() {
        return sparse ? Math.max(1, count) : 0;
    }

    @Override
    public void close() {}

    @Override
    protected int subHashCode() {
        return problem.hashCode();
    }

    @Override
    protected boolean subEqualsGuaranteedSameClass(Object other) {
        return problem.equals(((MatWriter) other).problem);
    }
}
