package org.maxbalance.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.Formats;
import org.maxbalance.internal.format.core.Account;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Hooks;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.ReadSettings;
import org.maxbalance.internal.format.core.Source;

/**
 * A problem as it was read from a file, which can write a result back in the same form.
 *
 * <pre>{@code
 * ProblemFile file = ProblemFile.read(Path.of("trade.csv"));
 * file.write(MaxBalance.balance(file.problem()).balanced(), Path.of("balanced.csv"));
 * }</pre>
 *
 * <p>The format is told from the content. Content that cannot be used gives a {@link org.maxbalance.BadInputException}, whose message
 * names the place in the file but not the file.
 */
public final class ProblemFile {
    private final Problem problem;
    private final FileStyle style;
    private final Account account;

    private ProblemFile(Problem problem, FileStyle style, Account account) {
        this.problem = problem;
        this.style = style;
        this.account = account;
    }

    /** Reads a file with the default options. */
    public static ProblemFile read(Path file) throws IOException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a file, or a named pipe. */
    public static ProblemFile read(Path file, ReadOptions options) throws IOException {
        return read(file, InputStream.nullInputStream(), options);
    }

    /** Reads a stream to its end and leaves it open. A long one passes through a temporary file. */
    public static ProblemFile read(InputStream in, ReadOptions options) throws IOException {
        return read(null, in, options);
    }

    private static ProblemFile read(@Nullable Path file, InputStream in, ReadOptions options) throws IOException {
        ReadSettings settings = options.settings();
        if (file != null && settings.fileName().isEmpty()) {
            settings = settings.withFileName(String.valueOf(file.getFileName()));
        }
        try (ReadContext context = new ReadContext(settings)) {
            ReadResult result = Formats.read(file != null ? Source.of(file, context) : Source.of(in, context), context);
            return new ProblemFile(result.problem(), result.style(), result.account());
        } catch (Hooks.Failure failure) {
            throw failure.thrown();
        } catch (Ambiguity ambiguity) {
            throw new AmbiguousInputException(
                    Messages.message(ambiguity), ambiguity.option().word(), ambiguity.candidates());
        }
    }

    /** Wraps a problem that came from no file, so that it can be written. */
    public static ProblemFile of(Problem problem) {
        return new ProblemFile(problem, FileStyle.of(problem), Account.EMPTY);
    }

    /** Wraps a problem with the {@link #form()} of a file that was read earlier. */
    public static ProblemFile of(Problem problem, String form) {
        return new ProblemFile(problem, FileStyle.decode(form), Account.EMPTY);
    }

    /** The names of the formats that are read. */
    public static List<String> formats() {
        return Formats.names();
    }

    /** The extensions that are written, without dots. Each may be followed by {@code .gz}. */
    public static List<String> extensions() {
        return Formats.writtenExtensions();
    }

    /** The matrix or graph. */
    public Problem problem() {
        return problem;
    }

    /** The format that was read: one of {@link #formats()}. */
    public String format() {
        return style.format();
    }

    /** The one of {@link #extensions()} that comes closest to the input's format. */
    public String extension() {
        return style.extension();
    }

    /** What was read and what was left out, a line each. */
    public List<String> notes() {
        return account.notes();
    }

    /** Assumptions that may be wrong, a line each, with the remedy. */
    public List<String> warnings() {
        return account.warnings();
    }

    /**
     * The kinds of data that the file holds beside the problem, such as "other sheets". A written result lacks them, so
     * it should replace the file only if this list is empty. Comments and formatting do not count.
     */
    public List<String> leftOut() {
        return account.leftOut();
    }

    /** What each cell that is not empty was taken for. The list is empty for a format that has no cells. */
    public List<FilePart> parts() {
        return account.parts().stream()
                .map(part -> new FilePart(part.role().word(), part.place(), part.cells(), part.first()))
                .toList();
    }

    /** The cells of the first rows and columns that are not empty, row by row, for a preview of a table or a list. */
    public List<FileCell> firstCells() {
        return account.firstCells().stream()
                .map(cell -> new FileCell(cell.row(), cell.column(), cell.role().word(), cell.text()))
                .toList();
    }

    /** The input's layout, delimiter, decimal mark and headings, as an opaque string that can be stored. */
    public String form() {
        return style.encode();
    }

    /** Refuses a target that is no written format or cannot hold this problem, so that no time is spent on solving. */
    public void checkWritable(String target) {
        Formats.check(problem, style, target);
    }

    /** Writes a result in the format that the file's extension names. The file appears whole or not at all. */
    public void write(Problem result, Path file) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                write(result, file.toString(), out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Writes a result to full precision, in the input's order and with its names, and leaves the stream open.
     *
     * @param target a file name such as {@code result.csv.gz}, an extension, or a format's name
     */
    public void write(Problem result, String target, OutputStream out) throws IOException {
        Formats.write(result, style, target, out);
    }
}
