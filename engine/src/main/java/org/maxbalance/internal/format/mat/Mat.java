package org.maxbalance.internal.format.mat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Slices;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.core.Variables;

/** MATLAB's MAT files: level 5, as {@code save -v6} and {@code -v7} write them, and 7.3, which is only read. */
public final class Mat implements Format.Writable {
    /** A variable's size is a 32-bit count of bytes. */
    private static final long MOST_BYTES = 2_000_000_000;

    private static final String REMEDY = "save it again with save -v7";

    @Override
    public String name() {
        return "mat";
    }

    @Override
    public List<String> extensions() {
        return List.of("mat");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        return source.head().startsWith("\0\1IM", 124) || source.head().startsWith("\1\0MI", 124) || isHdf5(source);
    }

    private static boolean isHdf5(Source source) throws IOException {
        return source.head().startsWith("MATLAB 7.3 MAT-file")
                || source.head().startsWith("\0\2IM", 124)
                || source.head().startsWith("\2\0MI", 124);
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        try {
            return isHdf5(source)
                    ? new Mat73Variables(source, context).read(this)
                    : new Mat5Variables(source, context).read(this);
        } catch (IOException | RuntimeException failure) {
            throw context.damage(failure, "MAT file", REMEDY);
        } catch (StackOverflowError circle) {
            // The HDF5 library follows the addresses of its trees by recursion.
            throw context.damage(new IOException("its addresses lead in a circle"), "MAT file", REMEDY);
        }
    }

    @Override
    public void check(Problem problem, FileStyle style, String extension) {
        Slices.requireOneArcAPosition(problem, extension);
        long valueBytes = problem.isComplex() ? 16 : 8;
        long bytes = style.layout() == FileStyle.Layout.FULL
                ? valueBytes * problem.size() * problem.size()
                : (valueBytes + 4) * problem.entryCount() + 4L * problem.size();
        if (bytes > MOST_BYTES) {
            throw new BadInputException("a MAT file holds no variable past 2 GB; write .npz or .mtx");
        }
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        boolean ownName = style.title().matches("[A-Za-z]\\w{0,62}(\\.[A-Za-z]\\w{0,30}){0,8}")
                && !style.title().equals(Variables.NAMES);
        MatWriter.write(
                problem,
                style.layout() != FileStyle.Layout.FULL,
                ownName && !style.tabular() && !style.format().equals("dimacs") ? style.title() : "A",
                Variables.marksGraph(problem, style),
                out);
    }
}
