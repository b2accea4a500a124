package org.maxbalance.server.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.protobuf.StringValue;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.maxbalance.server.file.AtomicFile;
import org.maxbalance.server.store.Scratch.Draft;
import org.maxbalance.v1.store.Submission;

/** The folder that holds all jobs. A single server has it to itself, and the nodes of a cluster share it. */
public final class DataFolder implements Closeable {
    private static final String MARK = "maxbalance data folder";
    private static final String FORMAT = MARK + ", format 1";
    private static final int ID_BYTES = 16;
    private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");
    private static final SecureRandom RANDOM = new SecureRandom();

    /** The names that a server uses in the folder, beside the file that marks the folder's format. */
    private static final List<String> OWN_NAMES = List.of("lock", "jobs", "requests", "drafts");

    private final Path root;
    private final Path jobs;
    private final Path requests;
    private final FileChannel lock;
    private final Scratch scratch;

    private DataFolder(Path root, String node, FileChannel lock) throws IOException {
        this.root = root;
        this.lock = lock;
        this.jobs = Files.createDirectories(root.resolve("jobs"));
        this.requests = Files.createDirectories(root.resolve("requests"));
        this.scratch = new Scratch(Files.createDirectories(root.resolve("drafts")), node);
        Folders.sync(root);
    }

    /**
     * Opens a data folder, and creates it if need be.
     *
     * @param node a {@linkplain #newId new id} for this process
     * @param shared whether other nodes of a cluster may have it open too
     */
    public static DataFolder open(Path path, String node, boolean shared) throws IOException {
        Path root = path.toAbsolutePath().normalize();
        try {
            claim(Files.createDirectories(root));
            return new DataFolder(root, node, lock(root, shared));
        } catch (FileSystemException e) {
            throw new IOException("cannot write in the data folder " + root + "; choose another with --data-dir", e);
        }
    }

    /** 128 random bits, in the only form that is ever used in a path. */
    public static String newId() {
        byte[] bytes = new byte[ID_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    static boolean isId(String name) {
        return ID.matcher(name).matches();
    }

    /** Marks a folder as ours before anything else is written there, unless one of our names is taken. */
    private static void claim(Path root) throws IOException {
        // Our names are looked for before the format file, since a node that starts at the same moment writes that file
        // first.
        List<String> taken = new ArrayList<>();
        for (String name : OWN_NAMES) {
            Path path = root.resolve(name);
            boolean emptyFolder = Files.isDirectory(path) && Folders.names(path).isEmpty();
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !emptyFolder) {
                taken.add(name);
            }
        }
        Path mark = root.resolve("format");
        if (Files.exists(mark, LinkOption.NOFOLLOW_LINKS)) {
            checkFormat(mark);
        } else if (taken.isEmpty()) {
            try (AtomicFile file = AtomicFile.beside(mark)) {
                DurableFile.write(file.draft(), out -> out.write((FORMAT + "\n").getBytes(ISO_8859_1)));
                file.publish();
            }
            Folders.sync(root);
            Folders.sync(root.resolve(".."));
        } else {
            throw foreign(root, taken);
        }
    }

    private static void checkFormat(Path mark) throws IOException {
        boolean readable = Files.isRegularFile(mark) && Files.size(mark) <= 2L * FORMAT.length();
        String found = readable ? Files.readString(mark, ISO_8859_1).strip() : "";
        if (!found.startsWith(MARK)) {
            throw foreign(mark.resolve("..").normalize(), List.of("format"));
        }
        if (!found.equals(FORMAT)) {
            throw new IOException(mark + " says '" + found + "', but this version reads '" + FORMAT
                    + "'; use a newer maxbalance, or another --data-dir");
        }
    }

    private static IOException foreign(Path root, List<String> names) {
        return new IOException(root + " is not a maxbalance data folder, and already has '" + String.join("', '", names)
                + "', which a server would use; give --data-dir a new or empty folder");
    }

    private static FileChannel lock(Path root, boolean shared) throws IOException {
        FileChannel channel = FileChannel.open(root.resolve("lock"), CREATE, READ, WRITE);
        if (channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
            channel.close();
            throw new IOException(
                    "the data folder " + root + " is in use by another server; stop it, or choose another --data-dir");
        }
        return channel;
    }

    /** Where the folder is. */
    public Path path() {
        return root;
    }

    /** The bytes that can still be written on the folder's disk. */
    public long freeBytes() {
        return root.toFile().getUsableSpace();
    }

    /**
     * The disk space of everything but the jobs and their request ids: the drafts, and the data folder's fixed files
     * and folders.
     */
    public long bytesBesideJobs() throws IOException {
        long bytes = scratch.bytes();
        for (Path path : List.of(root, jobs, requests, root.resolve("drafts"), root.resolve("format"))) {
            bytes += OwnFiles.onDisk(Files.size(path));
        }
        return bytes;
    }

    /** The room that the record of a request key takes on disk. */
    public long bytesOfRequest(String requestKey) throws IOException {
        return requestKey.isEmpty()
                ? 0
                : OwnFiles.REQUEST.in(requests.resolve(requestKey)).bytes();
    }

    /** Where this process drafts files. */
    public Scratch scratch() {
        return scratch;
    }

    /** The ids of all jobs, in no order. */
    public List<String> ids() throws IOException {
        return Folders.names(jobs).stream().filter(DataFolder::isId).toList();
    }

    /** The folder that a job of this id has or would have; empty if the text is not of the form of an id. */
    public Optional<JobFolder> job(String id) {
        return isId(id) ? Optional.of(new JobFolder(id, jobs.resolve(id), scratch)) : Optional.empty();
    }

    /** The id that a request key was given, if any. Its job exists unless a crash came between the two. */
    public Optional<String> idOfRequest(String requestKey) throws IOException {
        Path folder = requests.resolve(requestKey);
        if (requestKey.isEmpty() || !Files.exists(folder)) {
            return Optional.empty();
        }
        return Optional.of(
                Records.readOnly(folder.resolve("id"), StringValue.parser()).getValue());
    }

    /**
     * Makes a job of a draft that holds its synced input. If the request key has a job already, that one stands.
     *
     * @return the id of the job, which by now survives a power loss
     */
    public String add(Draft draft, Submission submission) throws IOException {
        String id = idFor(submission.getRequestKey());
        Submission.Builder named = submission.toBuilder();
        named.getJobBuilder().setId(id);
        Records.writeOnly(draft.resolve(JobFolder.SUBMISSION), named.build());
        Folders.publishOnce(draft.folder(), jobs.resolve(id));
        return id;
    }

    private String idFor(String requestKey) throws IOException {
        String id = newId();
        if (requestKey.isEmpty()) {
            return id;
        }
        try (Draft draft = scratch.draft()) {
            Records.writeOnly(draft.resolve("id"), StringValue.of(id));
            Folders.publishOnce(draft.folder(), requests.resolve(requestKey));
        }
        return idOfRequest(requestKey).orElse(id);
    }

    /** Removes a job. Its request key goes first, so that the id is never given out again. */
    public void remove(StoredJob job) throws IOException {
        String requestKey = job.submission().getRequestKey();
        if (!requestKey.isEmpty()) {
            scratch.remove(requests.resolve(requestKey), OwnFiles.REQUEST);
        }
        scratch.remove(jobs.resolve(job.id()), OwnFiles.JOB);
    }

    /** Lets go of the folder, and removes a temporary one. */
    @Override
    public void close() throws IOException {
        lock.close();
        if (TemporaryMode.IS_ON) {
            OwnFiles.TEMPORARY.in(root).remove();
        }
    }
}
