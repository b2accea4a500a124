package org.maxbalance.internal.format.base;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;

/** One read in progress: its settings and budget, what it has found out, and the files to close after it. */
public final class Reading implements Closeable {
    private final Settings settings;
    private final Budget budget;
    private final Form form = new Form();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> usedOptions = new HashSet<>();
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private double fractionRead;

    public Reading(Settings settings) {
        this.settings = settings.copy();
        this.budget = new Budget(settings);
    }

    /** This read's own copy, in which an archive may use up an option. */
    public Settings settings() {
        return settings;
    }

    public Budget budget() {
        return budget;
    }

    public Form form() {
        return form;
    }

    /** The kind that was asked for, or else the format's own. */
    public Problem.Kind kind(Problem.Kind usual) {
        return settings.kind == null ? usual : settings.kind;
    }

    /** Admits a problem and reserves its entries. {@code dense} promises every position, in order. */
    public Problem.Builder start(Problem.Kind usual, long size, long entries, boolean dense, boolean complex) {
        if (complex && kind(usual) == Problem.Kind.GRAPH) {
            throw new BadInputException("the values are complex, but a graph's weights are real; use --as matrix");
        }
        budget.admit(size, entries, dense, complex);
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

    /** Records that the sheet, range or variable option had its say. */
    public void use(String option) {
        usedOptions.add(option);
    }

    /** Warns of an option that was given and picked nothing. */
    public void warnIfUnused(String option, String value) {
        if (!value.isEmpty() && !usedOptions.contains(option)) {
            warn("--" + option + " was ignored: it does not apply to this " + form.format + " file");
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Ends the read if it was cancelled. */
    public void checkCancelled() {
        Hooks.checkCancelled(settings);
    }

    /** Reports progress, unless an earlier pass over the file came further. */
    public void advance(double fraction) {
        if (fraction > fractionRead) {
            fractionRead = Math.min(1, fraction);
            Hooks.report(settings, fractionRead);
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
                        "the " + thing + " is damaged or cut off" + Words.detail(cause) + "; " + remedy);
    }

    private static boolean isOurs(Throwable thrown) {
        return thrown instanceof BadInputException || thrown instanceof Hooks.Failure;
    }

    /** Closes a resource when the read ends. */
    public <T extends Closeable> T closeLater(T resource) {
        resources.push(resource);
        return resource;
    }

    /** Copies a stream to a file that is deleted when the read ends. */
    Path spool(InputStream in) throws IOException {
        Path file = Files.createTempFile("maxbalance", ".input");
        resources.push(() -> Files.deleteIfExists(file));
        try (OutputStream out = Files.newOutputStream(file)) {
            long room = Files.getFileStore(file).getUsableSpace() / 2;
            new WatchedStream(in, position -> {
                        checkCancelled();
                        budget.checkSpooled(position, room);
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
