package org.maxbalance.server.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** One server process's own corner of the data folder, where things are drafted before a rename makes them count. */
public final class Scratch {
    private final Path all;
    private final Path own;
    private final AtomicLong drafts = new AtomicLong();

    Scratch(Path all, String node) throws IOException {
        this.all = all;
        this.own = all.resolve(node);
        mark();
    }

    /** A private folder, which closing removes unless it was renamed away. */
    public record Draft(Path folder) implements Closeable {
        /** A file in it. */
        public Path resolve(String name) {
            return folder.resolve(name);
        }

        @Override
        public void close() throws IOException {
            Folders.remove(folder);
        }
    }

    /** Makes an empty draft. */
    public Draft draft() throws IOException {
        return new Draft(Files.createDirectories(freshName()));
    }

    /** Shows that this process is alive, by the time of its corner. */
    public void mark() throws IOException {
        Files.setLastModifiedTime(Files.createDirectories(own), FileTime.from(Instant.now()));
    }

    /** Whether another process has its corner in this very folder. */
    public boolean isMarkedBy(String node) throws IOException {
        return Folders.names(all).contains(node);
    }

    /** Removes the corners of other processes that have not been marked for this long. */
    public void sweep(Duration silence) throws IOException {
        for (String node : Folders.names(all)) {
            Path corner = all.resolve(node);
            long quietMillis =
                    Math.max(0, System.currentTimeMillis() - corner.toFile().lastModified());
            if (!corner.equals(own) && quietMillis >= silence.toMillis()) {
                discard(corner);
            }
        }
    }

    /** Takes a folder away in one step, so that nobody sees or publishes half of it, and then removes it. */
    void discard(Path folder) throws IOException {
        Files.createDirectories(own);
        Path doomed = freshName();
        try {
            Files.move(folder, doomed, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException gone) {
            return;
        }
        Folders.sync(folder.resolve("..").normalize());
        try {
            Folders.remove(doomed);
        } catch (IOException stillOpen) {
            // NFS keeps a file that a worker has open. It goes with this process's corner.
        }
    }

    private Path freshName() {
        return own.resolve(Long.toString(drafts.incrementAndGet()));
    }
}
