package org.maxbalance.internal.format.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.base.Form;
import org.maxbalance.internal.format.base.Format;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Slices;
import org.maxbalance.internal.format.base.Source;

/** MATLAB's level 5 MAT files, as {@code save -v6} and {@code -v7} write them. */
public final class Mat implements Format.Writable {
    /** A variable's size is a 32-bit count of bytes. */
    private static final long MOST_BYTES = 2_000_000_000;

    @Override
    public String name() {
        return "mat";
    }

    @Override
    public List<String> extensions() {
        return List.of("mat");
    }

    @Override
    public boolean recognizes(Source source, Reading reading) throws IOException {
        return source.head().startsWith("\0\1IM", 124) || source.head().startsWith("\1\0MI", 124);
    }

    @Override
    public Problem read(Source source, Reading reading) throws IOException {
        return new MatReader(source, reading).read();
    }

    @Override
    public void check(Problem problem, Form form, String extension) {
        Slices.requireOneArcAPosition(problem, extension);
        long valueBytes = problem.isComplex() ? 16 : 8;
        long bytes = form.layout == Form.Layout.FULL
                ? valueBytes * problem.size() * problem.size()
                : (valueBytes + 4) * problem.entryCount() + 4L * problem.size();
        if (bytes > MOST_BYTES) {
            throw new BadInputException("a MAT file holds no variable past 2 GB; write .npz or .mtx");
        }
    }

    @Override
    public void write(Problem problem, Form form, String extension, OutputStream out) throws IOException {
        boolean ownName =
                form.title.matches("[A-Za-z]\\w{0,62}(\\.[A-Za-z]\\w{0,30}){0,8}") && !form.title.equals(Npz.NAMES);
        MatWriter.write(
                problem,
                form.layout != Form.Layout.FULL,
                ownName && !form.tabular && !form.format.equals("dimacs") ? form.title : "A",
                out);
    }
}
