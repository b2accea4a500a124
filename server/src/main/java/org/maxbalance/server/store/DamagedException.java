package org.maxbalance.server.store;

import java.io.IOException;
import java.nio.file.Path;

/** A file of a job is missing, or does not hold what was written. */
public final class DamagedException extends IOException {
    private static final long serialVersionUID = 1;

    /** Names the file, but not the folder that it is in, since clients read the message. */
    public DamagedException(Path file) {
        super("the job's file '" + file.getFileName() + "' is missing or damaged; submit the job again");
    }
}
