package org.maxbalance.server.store;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The names that a server gives to what it writes in one kind of folder. Removal goes by these names, so that whatever
 * else someone has put there stays, and with it the folders that lead to it. A symbolic link is never ours.
 */
enum OwnFiles {
    /** The folder of a job. */
    JOB(Names.JOB),
    /** The folder of a request id. */
    REQUEST("id"),
    /** A draft, or a process's folder of drafts. Folders that are being removed pass through there too. */
    DRAFT(Names.DRAFT),
    /** A job's folder of derived files. */
    DERIVED(Names.DERIVED),
    /** A whole data folder in {@link TemporaryMode}, with the token that the server's parent puts there. */
    TEMPORARY("token|format|lock|jobs/(\\w+/(" + Names.JOB + ")?)?|requests/(\\w+/(id)?)?|drafts/(\\w+/" + Names.DRAFT
            + ")?");

    /** Patterns of relative paths, in which a folder's ends in a slash. */
    private static final class Names {
        static final String DERIVED = "result\\.[a-z0-9]+(\\.gz)?|summary\\.json|events\\.jsonl|view-\\d+\\.bin";
        static final String ATTEMPT = "status|status\\.next|events|result|vertices\\.csv";
        static final String JOB =
                "submission|input|attempt-\\d+/(" + ATTEMPT + ")?|ended/(outcome)?|files/(" + DERIVED + ")?";
        static final String DRAFT =
                "(\\d+/)*(" + JOB + "|" + ATTEMPT + "|" + DERIVED + "|outcome|id|format|view\\.json)?";
    }

    /** What most file systems allot at a time. A folder, too, takes at least one block. */
    private static final long BLOCK_BYTES = 4096;

    private final Pattern paths;

    OwnFiles(String paths) {
        this.paths = Pattern.compile(paths);
    }

    /**
     * What a folder holds.
     *
     * @param files our files
     * @param folders our folders, each after those in it, and so the folder itself last
     * @param bytes the room that these take on disk
     * @param hasForeign whether there is anything else
     */
    record Content(List<Path> files, List<Path> folders, long bytes, boolean hasForeign) {
        /** Removes what is ours. */
        void remove() throws IOException {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            for (Path folder : folders) {
                try {
                    Files.deleteIfExists(folder);
                } catch (DirectoryNotEmptyException stillNeeded) {
                    // The folder holds something that is not ours, so it stays.
                }
            }
        }
    }

    /** Whether this path, relative to the folder, is one of ours. */
    boolean includes(String relativePath) {
        return paths.matcher(relativePath).matches();
    }

    /** Looks through a folder. One that is missing holds nothing. */
    Content in(Path folder) throws IOException {
        Search search = new Search();
        search.visit(folder, "");
        return new Content(search.files, search.folders, search.bytes, search.hasForeign);
    }

    static long onDisk(long length) {
        return (length + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
    }

    private final class Search {
        final List<Path> files = new ArrayList<>();
        final List<Path> folders = new ArrayList<>();
        long bytes;
        boolean hasForeign;

        void visit(Path path, String relative) throws IOException {
            try {
                BasicFileAttributes found =
                        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (found.isRegularFile() && !relative.isEmpty() && includes(relative)) {
                    files.add(path);
                    bytes += onDisk(found.size());
                } else if (found.isDirectory() && (relative.isEmpty() || includes(relative + "/"))) {
                    for (String name : Folders.names(path)) {
                        visit(path.resolve(name), relative.isEmpty() ? name : relative + "/" + name);
                    }
                    folders.add(path);
                    bytes += onDisk(Math.max(1, found.size()));
                } else {
                    hasForeign = true;
                }
            } catch (NoSuchFileException gone) {
                // Another thread or server has renamed or removed it.
            }
        }
    }
}
