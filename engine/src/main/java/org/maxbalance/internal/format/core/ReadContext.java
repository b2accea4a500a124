package org.maxbalance.internal.format.core;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;

/**
 * One read in progress: its settings and limits, and the files to close after it.
 *
 * <p>Readers append to its report, and never read what another has put there.
 */
public final class ReadContext implements Closeable {
    /** The options that draw a warning if no reader used them. */
    private static final Set<ReadOption> PICKING =
            EnumSet.complementOf(EnumSet.of(ReadOption.FORMAT, ReadOption.DECIMAL));

    private final ReadSettings settings;
    private final ReadLimits limits;
    private final List<ReadReport.Part> parts = new ArrayList<>();
    private final List<ReadReport.Cell> firstCells = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<ReadOption> used = EnumSet.noneOf(ReadOption.class);
    private final Set<ReadOption> usedUp = EnumSet.noneOf(ReadOption.class);
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private double fractionRead;

    public ReadContext(ReadSettings settings) {
        this.settings = settings;
        this.limits = new ReadLimits(settings.bounds(), settings.hooks());
    }

    public ReadSettings settings() {
        return settings;
    }

    /** An option's value, which is empty if it is not given or an archive has used it up. */
    public String option(ReadOption option) {
        return usedUp.contains(option) ? "" : settings.get(option);
    }

    /** Returns an option's value, and records that it had its say. */
    public String use(ReadOption option) {
        used.add(option);
        return option(option);
    }

    /** Records that an option picked an archive's member, and so picks nothing inside it. */
    public void useUp(ReadOption option) {
        usedUp.add(option);
    }

    public ReadLimits limits() {
        return limits;
    }

    /** The kind that was asked for, or else the format's own. */
    public Problem.Kind kind(Problem.Kind usual) {
        return Objects.requireNonNullElse(settings.kind(), usual);
    }

    /** Admits a problem and reserves its entries. {@code dense} promises every position, in order. */
    public Problem.Builder start(Problem.Kind usual, long size, long entries, boolean dense, boolean complex) {
        if (complex && kind(usual) == Problem.Kind.GRAPH) {
            throw new BadInputException("the values are complex, but a graph's weights are real; use --as matrix");
        }
        limits.admit(size, entries, dense, complex);
        return Problem.builder(kind(usual), (int) size).reserve(entries);
    }

    /** Says what was read or left out. */
    public void note(String line) {
        notes.add(line);
    }

    /** Says what was assumed and may be wrong. */
    public void warn(String line) {
        warnings.add(line);
    }

    /** Records that the file holds data of this kind, such as "other sheets", which a written result will lack. */
    public void leaveOut(String kind) {
        leftOut.add(kind);
    }

    /** Records the role of some cells. */
    public void assign(ReadReport.Part part) {
        parts.add(part);
    }

    /** Records a cell for a preview. */
    public void show(ReadReport.Cell cell) {
        firstCells.add(cell);
    }

    /** Closes the report, with a warning for each option that was given and picked nothing. */
    public ReadResult result(Problem problem, FileStyle style) {
        for (ReadOption option : PICKING) {
            if (!option(option).isEmpty() && !used.contains(option)) {
                warn("--" + option.word() + " was ignored: it does not apply to this " + style.format() + " file");
            }
        }
        return new ReadResult(
                problem,
                style,
                new ReadReport(
                        List.copyOf(parts),
                        List.copyOf(firstCells),
                        List.copyOf(notes),
                        List.copyOf(warnings),
                        List.copyOf(leftOut)));
    }

    /** Ends the read if it was cancelled. */
    public void checkCancelled() {
        settings.hooks().checkCancelled();
    }

    /** Reports progress, unless an earlier pass over the file came further. */
    public void advance(double fraction) {
        if (fraction > fractionRead) {
            fractionRead = Math.min(1, fraction);
            settings.hooks().report(fractionRead);
        }
    }

    /** Explains a library's failure. What our own checks or the caller's hooks threw inside it is given back as it is. */
    public RuntimeException damage(Exception failure, String thing, String remedy) {
        Throwable cause = failure;
        while (cause.getCause() != null && !isOurs(cause)) {
            cause = cause.getCause();
        }
        return isOurs(cause)
                ? (RuntimeException) cause
                : new BadInputException(
                        "the " + thing + " is damaged or cut off" + Messages.detail(cause) + "; " + remedy);
    }

    private static boolean isOurs(Throwable thrown) {
        return thrown instanceof BadInputException || thrown instanceof Hooks.Failure;
    }

    /** Closes a resource when the read ends. */
    public <T extends Closeable> T closeLater(T resource) {
        resources.push(resource);
        return resource;
    }

    /** An empty file that is deleted when the read ends. */
    public Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("maxbalance", ".input");
        resources.push(() -> Files.deleteIfExists(file));
        return file;
    }

    /** Copies a stream to a temporary file. */
    Path spool(InputStream in) throws IOException {
        Path file = temporaryFile();
        try (OutputStream out = Files.newOutputStream(file)) {
            long room = Files.getFileStore(file).getUsableSpace() / 2;
            new CountingStream(in, position -> {
                        checkCancelled();
                        limits.checkSpooled(position, room);
                    })
                    .transferTo(out);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        while (!resources.isEmpty()) {
            resources.pop().close();
        }
    }
}
