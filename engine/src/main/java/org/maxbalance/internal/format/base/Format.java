package org.maxbalance.internal.format.base;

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
    boolean recognizes(Source source, Reading reading) throws IOException;

    /** Reads the problem, and tells the reading what was assumed and what form the file has. */
    Problem read(Source source, Reading reading) throws IOException;

    /** A format that is also written. */
    interface Writable extends Format {
        /** Refuses a problem that this format cannot hold. */
        default void check(Problem problem, Form form, String extension) {}

        /** Writes a problem that passed {@link #check}. */
        void write(Problem problem, Form form, String extension, OutputStream out) throws IOException;
    }
}
