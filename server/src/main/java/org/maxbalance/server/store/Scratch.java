package org.maxbalance.server.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** One server process's folder of drafts, where things are written before a rename makes them count. */
public final class Scratch {
    private final Path all;
    private final Path own;
    private final AtomicLong drafts = new AtomicLong();

    /** Names the folder without creating it, so that a server can start on a full disk. */
    Scratch(Path all, String node) {
        this.all = all;
        this.own = all.resolve(node);
    }

    /** A private folder, which closing removes unless it was renamed away. */
    public record Draft(Path folder) implements Closeable {
        /** A file in it. */
        public Path resolve(String name) {
            return folder.resolve(name);
        }

        @Override
        public void close() throws IOException {
            OwnFiles.DRAFT.in(folder).remove();
        }
    }

    /** Makes an empty draft. */
    public Draft draft() throws IOException {
        return new Draft(Files.createDirectories(freshName()));
    }

    /** The name by which another process can find a draft of this process. */
    public String nameOf(Draft draft) {
        return own.getFileName() + "/" + draft.folder().getFileName();
    }

    /** The folder of any process's draft. A name of another form is refused, so that none leads out of the drafts. */
    public Path draftNamed(String name) {
        String[] parts = name.split("/", -1);
        if (parts.length != 2 || !DataFolder.isId(parts[0]) || !parts[1].matches("[0-9]+")) {
            throw new IllegalArgumentException("this is not the name of a draft");
        }
        return all.resolve(parts[0]).resolve(parts[1]);
    }

    /** Shows that this process is alive, by the time of its folder. */
    public void mark() throws IOException {
        Files.setLastModifiedTime(Files.createDirectories(own), FileTime.from(Instant.now()));
    }

    /** Whether another process keeps its drafts beside this one's. */
    public boolean isMarkedBy(String node) throws IOException {
        return nodes().contains(node);
    }

    /** Removes the drafts of other processes that have not marked their folders for this long. */
    public void sweep(Duration silence) throws IOException {
        for (String node : nodes()) {
            Path folder = all.resolve(node);
            long quietMillis =
                    Math.max(0, System.currentTimeMillis() - folder.toFile().lastModified());
            if (!folder.equals(own) && quietMillis >= silence.toMillis()) {
                remove(folder, OwnFiles.DRAFT);
            }
        }
    }

    /** The room that the drafts of all processes take on disk. */
    long bytes() throws IOException {
        long bytes = 0;
        for (String node : nodes()) {
            bytes += OwnFiles.DRAFT.in(all.resolve(node)).bytes();
        }
        return bytes;
    }

    /**
     * Removes what is ours of a folder. If it can, it first takes the folder away in one step, so that nobody sees or
     * publishes half of it. A folder that also holds foreign files stays where its owner left them.
     */
    void remove(Path folder, OwnFiles names) throws IOException {
        Path away = freshName();
        if (names.in(folder).hasForeign() || !tryMove(folder, away)) {
            names.in(folder).remove();
            return;
        }
        Folders.sync(folder.resolve("..").normalize());
        names.in(away).remove();
    }

    /** Even a rename needs room in the folder that it leads to, so it fails on a full disk. */
    private boolean tryMove(Path folder, Path away) {
        try {
            Files.createDirectories(own);
            return Folders.renameOnce(folder, away);
        } catch (IOException goneOrFull) {
            return false;
        }
    }

    private List<String> nodes() throws IOException {
        return Folders.names(all).stream().filter(DataFolder::isId).toList();
    }

    private Path freshName() {
        return own.resolve(Long.toString(drafts.incrementAndGet()));
    }
}
