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
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.maxbalance.server.store.Scratch.Draft;
import org.maxbalance.v1.store.Submission;

/** The folder that holds all jobs. A single server has it to itself, and the nodes of a cluster share it. */
public final class DataFolder implements Closeable {
    private static final String FORMAT = "maxbalance data folder, format 1";
    private static final int ID_BYTES = 16;
    private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path jobs;
    private final Path requests;
    private final FileChannel lock;
    private final Scratch scratch;

    private DataFolder(Path root, String node, FileChannel lock) throws IOException {
        this.lock = lock;
        this.jobs = Files.createDirectories(root.resolve("jobs"));
        this.requests = Files.createDirectories(root.resolve("requests"));
        this.scratch = new Scratch(root.resolve("drafts"), node);
    }

    /**
     * Opens a data folder, and creates it if need be.
     *
     * @param node names this process, and no other before or after it
     * @param shared whether other nodes of a cluster may have it open too
     */
    public static DataFolder open(Path path, String node, boolean shared) throws IOException {
        Path root = path.toAbsolutePath().normalize();
        try {
            boolean formatted = checkFormat(Files.createDirectories(root));
            DataFolder folder = new DataFolder(root, node, lock(root, shared));
            if (!formatted) {
                folder.writeFormat(root);
            }
            return folder;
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

    private static boolean checkFormat(Path root) throws IOException {
        Path file = root.resolve("format");
        if (!Files.exists(file)) {
            return false;
        }
        String found = Files.readString(file, ISO_8859_1).strip();
        if (!found.equals(FORMAT)) {
            throw new IOException(file + " says '" + found + "', but this version reads '" + FORMAT
                    + "'; use a newer maxbalance, or another --data-dir");
        }
        return true;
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

    private void writeFormat(Path root) throws IOException {
        try (Draft draft = scratch.draft()) {
            try (DurableFile out = new DurableFile(draft.resolve("format"))) {
                out.write((FORMAT + "\n").getBytes(ISO_8859_1));
                out.sync();
            }
            Files.move(draft.resolve("format"), root.resolve("format"), StandardCopyOption.ATOMIC_MOVE);
        }
        Folders.sync(root);
        Folders.sync(root.resolve(".."));
    }

    /** Where this process drafts files. */
    public Scratch scratch() {
        return scratch;
    }

    /** The ids of all jobs, in no order. */
    public List<String> ids() throws IOException {
        return Folders.names(jobs).stream().filter(ID.asMatchPredicate()).toList();
    }

    /** The folder that a job of this id has or would have; empty if the text is not of the form of an id. */
    public Optional<JobFolder> job(String id) {
        return ID.matcher(id).matches() ? Optional.of(new JobFolder(id, jobs.resolve(id), scratch)) : Optional.empty();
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
            scratch.discard(requests.resolve(requestKey));
        }
        scratch.discard(jobs.resolve(job.id()));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
