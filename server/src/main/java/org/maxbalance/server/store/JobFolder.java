package org.maxbalance.server.store;

import com.google.protobuf.util.Timestamps;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.maxbalance.server.file.AtomicFile;
import org.maxbalance.server.store.Scratch.Draft;
import org.maxbalance.v1.Error;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.store.Outcome;
import org.maxbalance.v1.store.Status;
import org.maxbalance.v1.store.Submission;

/**
 * One job's files. No file has two writers, and the job ends when the first {@code ended} folder is renamed into
 * place. So any number of servers may run, cancel and read the job at once, without a lock.
 *
 * <p>Nothing here creates the job's folder, so a late writer cannot bring a deleted job back.
 */
public final class JobFolder {
    /** The name of the input, in a draft as in a job. */
    public static final String INPUT = "input";

    static final String SUBMISSION = "submission";
    private static final String OUTCOME = "outcome";

    private final String id;
    private final Path path;
    private final Scratch scratch;

    JobFolder(String id, Path path, Scratch scratch) {
        this.id = id;
        this.path = path;
        this.scratch = scratch;
    }

    /** What the client uploaded. */
    public Path input() {
        return path.resolve(INPUT);
    }

    /** The attempt of this number, counted from 1. */
    public AttemptFolder attempt(int number) {
        return new AttemptFolder(path.resolve("attempt-" + number));
    }

    /** Whether the job has ended or was deleted, so that running it is in vain. */
    public boolean isOver() {
        return Files.exists(ended()) || Files.notExists(path.resolve(SUBMISSION));
    }

    /**
     * Reads the job; empty if there is none. A damaged job reads as failed.
     *
     * @param liveNodes the processes whose attempts are still running
     */
    public Optional<StoredJob> read(Set<String> liveNodes) throws IOException {
        Submission submission = Submission.getDefaultInstance();
        try {
            submission = Records.readOnly(path.resolve(SUBMISSION), Submission.parser());
            if (!submission.getJob().getId().equals(id)) {
                throw new DamagedException(path.resolve(SUBMISSION));
            }
            if (!Files.exists(ended())) {
                return Optional.of(unfinished(submission, liveNodes));
            }
            return Optional.of(finished(submission, Records.readOnly(ended().resolve(OUTCOME), Outcome.parser())));
        } catch (DamagedException e) {
            // A folder without any file of ours is no job: it was deleted, or is someone else's.
            return OwnFiles.JOB.in(path).files().isEmpty() ? Optional.empty() : Optional.of(damaged(submission, e));
        }
    }

    private StoredJob unfinished(Submission submission, Set<String> liveNodes) throws IOException {
        Status latest = Status.getDefaultInstance();
        long memory = submission.getMemoryBytes();
        int attempts = 0;
        int crashes = 0;
        while (Files.exists(attempt(attempts + 1).path())) {
            latest = attempt(++attempts).readStatus();
            crashes += latest.getReleased() || liveNodes.contains(latest.getNode()) ? 0 : 1;
            memory = Math.max(memory, latest.getMemoryBytes());
        }
        Job.Builder job = !latest.getReleased() && liveNodes.contains(latest.getNode())
                ? latest.getJob().toBuilder()
                : submission.getJob().toBuilder()
                        .setState(JobState.JOB_STATE_QUEUED)
                        .setPhase(Phase.PHASE_QUEUED);
        return new StoredJob(
                this, submission, job.setAttempts(attempts).build(), Outcome.getDefaultInstance(), crashes, memory);
    }

    private StoredJob finished(Submission submission, Outcome outcome) {
        return new StoredJob(this, submission, outcome.getJob(), outcome, 0, outcome.getMemoryBytes());
    }

    private StoredJob damaged(Submission submission, DamagedException damage) {
        var changed = Timestamps.fromMillis(path.toFile().lastModified());
        Job job = Job.newBuilder()
                .setCreateTime(changed)
                .mergeFrom(submission.getJob())
                .setId(id)
                .setEndTime(changed)
                .setState(JobState.JOB_STATE_FAILED)
                .setError(Error.newBuilder()
                        .setCode(ErrorCode.ERROR_CODE_DATA_LOSS)
                        .setMessage(damage.getMessage()))
                .build();
        return finished(submission, Outcome.newBuilder().setJob(job).build());
    }

    /** Creates the attempt that the status names, unless another server was quicker. */
    public boolean begin(Status status) throws IOException {
        try (Draft draft = scratch.draft()) {
            new AttemptFolder(draft.folder()).writeStatus(status);
            return Folders.renameOnce(
                    draft.folder(), attempt(status.getJob().getAttempts()).path());
        }
    }

    /** Ends the job durably, unless it has ended already. Returns whether this outcome is the one that counts. */
    public boolean end(Outcome outcome) throws IOException {
        try (Draft draft = scratch.draft()) {
            Records.writeOnly(draft.resolve(OUTCOME), outcome);
            return Folders.publishOnce(draft.folder(), ended());
        }
    }

    /** Frees the room of the attempts before the one that ended the job. */
    public void removeAttemptsBefore(int number) throws IOException {
        for (int earlier = 1; earlier < number; earlier++) {
            attempt(earlier).removeResult();
            Files.deleteIfExists(attempt(earlier).events());
        }
    }

    /** Where a file that is made from the result is kept. The name must be one that {@link OwnFiles} knows. */
    public Path derived(String name) {
        if (!OwnFiles.DERIVED.includes(name)) {
            throw new IllegalArgumentException("a derived file named " + name + " would never be removed");
        }
        return derivedFolder().resolve(name);
    }

    /** Makes a derived file appear whole or not at all. Racing servers write the same bytes. */
    public void writeDerived(String name, DurableFile.Content content) throws IOException {
        try (Draft draft = scratch.draft();
                AtomicFile file = new AtomicFile(draft.resolve(name), derived(name))) {
            DurableFile.write(file.draft(), content);
            try {
                Files.createDirectory(derivedFolder());
            } catch (FileAlreadyExistsException earlier) {
                // The folder exists already: it was created with the job's first derived file.
            }
            file.publish();
        }
    }

    /** Removes the derived files. Their folder stays, since another file may be about to move in. */
    public void removeDerived() throws IOException {
        for (Path file : OwnFiles.DERIVED.in(derivedFolder()).files()) {
            Files.deleteIfExists(file);
        }
    }

    /** The room that the job takes on disk, derived files included. */
    public long bytes() throws IOException {
        return OwnFiles.JOB.in(path).bytes();
    }

    /** The room that {@link #removeDerived} would free. */
    public long derivedBytes() throws IOException {
        return OwnFiles.DERIVED.in(derivedFolder()).files().stream()
                .mapToLong(file -> OwnFiles.onDisk(file.toFile().length()))
                .sum();
    }

    private Path derivedFolder() {
        return path.resolve("files");
    }

    private Path ended() {
        return path.resolve("ended");
    }
}
