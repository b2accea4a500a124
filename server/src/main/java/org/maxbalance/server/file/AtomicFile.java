package org.maxbalance.server.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole or not at all: it is written under another name, and then renamed. */
public record AtomicFile(Path draft, Path destination) implements Closeable {
    /** Chooses a hidden, random name for the draft in the destination's folder. */
    public static AtomicFile beside(Path destination) {
        String name =
                ".maxbalance-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
        return new AtomicFile(destination.resolveSibling(name), destination);
    }

    /** Gives the draft the destination's name, in place of any file that had it. */
    public void publish() throws IOException {
        Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the draft, unless it was published. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
