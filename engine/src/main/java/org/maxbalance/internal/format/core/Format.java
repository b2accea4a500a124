package org.maxbalance.internal.format.core;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.maxbalance.Problem;

/** A file format. An implementation loads no library until it reads or writes. */
public interface Format {
    /** The name that {@code --format} takes. */
    String name();

    /** The extensions of such files, the usual one first. */
    List<String> extensions();

    /** Whether the content is of this format, well-formed or not. */
    boolean recognizes(Source source, ReadContext context) throws IOException;

    /** Reads the file, and ends with {@link ReadContext#result}. */
    ReadResult read(Source source, ReadContext context) throws IOException;

    /** A format that is also written. */
    interface Writable extends Format {
        /** Refuses a problem that this format cannot hold. */
        default void check(Problem problem, FileStyle style, String extension) {}

        /** Writes a problem that passed {@link #check}. */
        void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException;
    }
}
