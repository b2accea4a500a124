package org.maxbalance.internal.format.binary;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.base.ArrayEntries;
import org.maxbalance.internal.format.base.Form;
import org.maxbalance.internal.format.base.Format;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Slices;
import org.maxbalance.internal.format.base.Source;
import org.maxbalance.internal.format.base.Words;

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
    public boolean recognizes(Source source, Reading reading) throws IOException {
        return source.head().startsWith(NpyHeader.MAGIC);
    }

    @Override
    public Problem read(Source source, Reading reading) throws IOException {
        return readArray(source, reading).build(List.of());
    }

    static ArrayEntries readArray(Source source, Reading reading) throws IOException {
        try (InputStream in = source.open()) {
            NpyHeader header = NpyHeader.read(in);
            NumberStream numbers = new NumberStream(in, header);
            List<Long> shape = header.matrixShape();
            if (shape.size() != 2) {
                throw new BadInputException("the array is not a square matrix: its shape is "
                        + Words.quoted(header.shape().toString()));
            }
            long size = shape.get(0);
            ArrayEntries.requireSquare(size, shape.get(1), "");
            reading.budget().checkSize(size, 0);
            if (size * size > source.size() / numbers.bytesInAnElement()) {
                throw NumberStream.cutOff();
            }
            ArrayEntries entries = new ArrayEntries(reading, size, size, size * size, true, numbers.isComplex());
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
                reading.warn("the file goes on after its first array; the rest was left out");
                reading.leaveOut("other variables");
            }
            return entries;
        }
    }

    @Override
    public void check(Problem problem, Form form, String extension) {
        Slices.requireFitsFull(problem, extension);
    }

    @Override
    public void write(Problem problem, Form form, String extension, OutputStream out) throws IOException {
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
