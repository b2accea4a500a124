package org.maxbalance.server.job.results;

import java.io.IOException;
import java.io.OutputStream;

/** Makes a file from a job that succeeded. The same job must always give the same bytes. */
public interface Deriver {
    /** Writes the whole file, and leaves the stream open. */
    void write(JobData data, OutputStream out) throws IOException;
}
