package org.maxbalance.server.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.maxbalance.server.file.AtomicFile;
import org.maxbalance.v1.store.Status;

/** The files of one attempt at a job. Only the worker that created the folder ever writes in it. */
public record AttemptFolder(Path path) {
    /** The append-only log of iterations. */
    public Path events() {
        return path.resolve("events");
    }

    /** Records of the result's arrays. */
    public Path result() {
        return path.resolve("result");
    }

    /** The potential, or the worst cut of a verification, as the command line writes it. */
    public Path potential() {
        return path.resolve("vertices.csv");
    }

    /** Replaces the status in one step. It is not synced: losing it only makes the attempt count as a crash. */
    public void writeStatus(Status status) throws IOException {
        try (AtomicFile next = new AtomicFile(path.resolve("status.next"), status())) {
            try (OutputStream out = new DurableFile(next.draft())) {
                Records.write(out, 0, status);
            }
            next.publish();
        }
    }

    /** Waits until the names of the attempt's files, and its own, are on disk. */
    public void sync() throws IOException {
        Folders.sync(path);
        Folders.sync(path.resolve(".."));
    }

    /** Frees the room taken by a result that will never count. */
    public void removeResult() throws IOException {
        Files.deleteIfExists(result());
        Files.deleteIfExists(potential());
    }

    /** The last status, or an empty one if a power loss took it. */
    Status readStatus() throws IOException {
        Records.Entry entry = Records.read(status(), 0);
        return entry == null ? Status.getDefaultInstance() : Status.parseFrom(entry.payload());
    }

    private Path status() {
        return path.resolve("status");
    }
}
