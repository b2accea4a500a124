package org.maxbalance.server.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** The renames and syncs of folders that make the data folder's changes atomic and durable. */
final class Folders {
    private static final boolean CAN_SYNC = !System.getProperty("os.name").startsWith("Windows");

    private Folders() {}

    /**
     * Renames a private, non-empty folder to {@code target}, unless that exists. No file system lets a rename replace a
     * non-empty folder, so of any number of racing servers just one wins.
     *
     * @return whether this call won
     */
    static boolean renameOnce(Path draft, Path target) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            if (!Files.exists(target)) {
                throw e;
            }
            // NFS can report a failure for a rename that it did carry out, so look at what happened.
            return !Files.exists(draft);
        }
    }

    /** Like {@link #renameOnce}, and what is at {@code target} afterwards survives a power loss. */
    static boolean publishOnce(Path draft, Path target) throws IOException {
        sync(draft);
        boolean won = renameOnce(draft, target);
        sync(target.resolve("..").normalize());
        return won;
    }

    /** Waits until the names in a folder are on disk. */
    static void sync(Path folder) throws IOException {
        if (CAN_SYNC && !TemporaryMode.IS_ON) {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    static List<String> names(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            children.forEach(child -> names.add(child.getFileName().toString()));
        }
        return names;
    }
}
