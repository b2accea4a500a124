package org.maxbalance.internal.format.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Slices;
import org.maxbalance.internal.format.core.Source;

/** One dense NumPy array, of any numeric type, byte order and axis order. */
public final class Npy implements Format.Writable {
    @Override
    public String name() {
        return "npy";
    }

    @Override
    public List<String> extensions() {
        return List.of("npy");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        return source.head().startsWith(NpyHeader.MAGIC);
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        return context.result(
                readArray(source, Problem.Kind.MATRIX, context).build(List.of()),
                FileStyle.of(this, FileStyle.Layout.FULL, ""));
    }

    static ArrayEntries readArray(Source source, Problem.Kind kind, ReadContext context) throws IOException {
        try (InputStream in = source.open()) {
            NpyHeader header = NpyHeader.read(in);
            NumberStream numbers = new NumberStream(in, header);
            List<Long> shape = header.matrixShape();
            if (shape.size() != 2) {
                throw new BadInputException("the array is not a square matrix: its shape is "
                        + Messages.quoted(header.shape().toString()));
            }
            long size = shape.get(0);
            ArrayEntries.requireSquare(size, shape.get(1), "");
            context.limits().checkSize(size, 0);
            if (size * size > source.size() / numbers.bytesInAnElement()) {
                throw NumberStream.cutOff();
            }
            ArrayEntries entries = new ArrayEntries(context, kind, size, size, size * size, true, numbers.isComplex());
            boolean byColumns = header.fortranOrder();
            for (int outer = 0; outer < size; outer++) {
                for (int inner = 0; inner < size; inner++) {
                    entries.add(
                            byColumns ? inner : outer,
                            byColumns ? outer : inner,
                            numbers.next(),
                            numbers.nextImaginary());
                }
            }
            if (numbers.skipRest()) {
                context.warn("the file goes on after its first array; the rest was left out");
                context.leaveOut("other variables");
            }
            return entries;
        }
    }

    @Override
    public void check(Problem problem, FileStyle style, String extension) {
        Slices.requireFitsFull(problem, extension);
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        writeArray(problem, out);
    }

    static void writeArray(Problem problem, OutputStream out) throws IOException {
        int size = problem.size();
        new NpyHeader(valueType(problem), false, List.of((long) size, (long) size)).write(out);
        Slices rows = new Slices(problem, false);
        double[] real = new double[size];
        double[] imaginary = new double[size];
        NumberSink sink = new NumberSink(out);
        for (int row = 0; row < size; row++) {
            rows.fill(row, real, imaginary);
            for (int column = 0; column < size; column++) {
                sink.room().putDouble(real[column]);
                if (problem.isComplex()) {
                    sink.room().putDouble(imaginary[column]);
                }
            }
        }
        sink.flush();
    }

    static String valueType(Problem problem) {
        return problem.isComplex() ? "<c16" : "<f8";
    }
}
