package org.maxbalance.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.Formats;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Hooks;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadReport;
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
 * <p>The format is told from the content. Content that cannot be used gives a {@link BadInputException}, whose message
 * names the place in the file but not the file. Reading and writing take time about linear in the file's size.
 */
public final class ProblemFile {
    private final Problem problem;
    private final FileStyle style;
    private final ReadReport report;

    private ProblemFile(Problem problem, FileStyle style, ReadReport report) {
        this.problem = problem;
        this.style = style;
        this.report = report;
    }

    /**
     * {@return a file, read with the default options}
     *
     * @param file a file or a named pipe
     * @throws IOException if the file cannot be read
     * @throws BadInputException if the content cannot be used, or is past a limit
     * @throws AmbiguousInputException if the content can be read in several ways
     */
    public static ProblemFile read(Path file) throws IOException {
        return read(file, ReadOptions.defaults());
    }

    /**
     * {@return a file, read as the options say}
     *
     * @param file a file or a named pipe
     * @param options how to read it
     * @throws IOException if the file cannot be read
     * @throws BadInputException if the content cannot be used, or is past a limit
     * @throws AmbiguousInputException if the content can be read in several ways
     */
    public static ProblemFile read(Path file, ReadOptions options) throws IOException {
        Objects.requireNonNull(file, "file is null");
        return read(file, InputStream.nullInputStream(), options);
    }

    /**
     * {@return the content of a stream} A long one passes through a temporary file.
     *
     * @param in is read to its end and left open
     * @param options how to read it
     * @throws IOException if the stream cannot be read
     * @throws BadInputException if the content cannot be used, or is past a limit
     * @throws AmbiguousInputException if the content can be read in several ways
     */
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
            return new ProblemFile(result.problem(), result.style(), result.report());
        } catch (Hooks.Failure failure) {
            throw failure.thrown();
        } catch (Ambiguity ambiguity) {
            throw new AmbiguousInputException(
                    Messages.message(ambiguity), ambiguity.option().word(), ambiguity.candidates());
        }
    }

    /**
     * {@return a wrapper through which a problem that came from no file can be written}
     *
     * @param problem the matrix or graph
     */
    public static ProblemFile of(Problem problem) {
        return new ProblemFile(problem, FileStyle.of(problem), ReadReport.EMPTY);
    }

    /**
     * {@return a wrapper that writes a problem in the style of a file that was read earlier}
     *
     * @param problem the matrix or graph
     * @param form that file's {@link #form()}
     * @throws IllegalArgumentException if the form is not one that {@link #form()} gave
     */
    public static ProblemFile of(Problem problem, String form) {
        return new ProblemFile(problem, FileStyle.decode(form), ReadReport.EMPTY);
    }

    /** {@return the names of the formats that are read} */
    public static List<String> formats() {
        return Formats.names();
    }

    /** {@return the extensions that are written, without dots} Each may be followed by {@code .gz}. */
    public static List<String> extensions() {
        return Formats.writtenExtensions();
    }

    /** {@return the matrix or graph} */
    public Problem problem() {
        return problem;
    }

    /** {@return the format that was read, which is one of {@link #formats()}} */
    public String format() {
        return style.format();
    }

    /** {@return the one of {@link #extensions()} that comes closest to the input's format} */
    public String extension() {
        return style.extension();
    }

    /** {@return what was read and what was left out, a line each} */
    public List<String> notes() {
        return report.notes();
    }

    /** {@return assumptions that may be wrong, a line each, with the remedy} */
    public List<String> warnings() {
        return report.warnings();
    }

    /**
     * {@return the kinds of data that the file holds beside the problem, such as "other sheets"} A written result lacks
     * them, so it should replace the file only if this list is empty. Comments and formatting do not count.
     */
    public List<String> leftOut() {
        return report.leftOut();
    }

    /** {@return what each cell that is not empty was taken for} The list is empty for a format that has no cells. */
    public List<FilePart> parts() {
        return report.parts().stream()
                .map(part -> new FilePart(part.role().word(), part.place(), part.cells(), part.first()))
                .toList();
    }

    /**
     * {@return the cells of the first rows and columns that are not empty, row by row} They serve to preview a table or
     * a list.
     */
    public List<FileCell> firstCells() {
        return report.firstCells().stream()
                .map(cell -> new FileCell(cell.row(), cell.column(), cell.role().word(), cell.text()))
                .toList();
    }

    /** {@return the input's layout, delimiter, decimal mark and headings, as an opaque string that can be stored} */
    public String form() {
        return style.encode();
    }

    /**
     * Checks a target before any time is spent on solving, in at most O(n + m) time.
     *
     * @param target a file name such as {@code result.csv.gz}, an extension, or a format's name
     * @throws BadInputException if the target is no written format, or cannot hold this problem
     */
    public void checkWritable(String target) {
        Formats.check(problem, style, target);
    }

    /**
     * Writes a result in the format that the file's extension names. The file appears whole or not at all.
     *
     * @param result the problem to write, such as a balanced one
     * @param file is replaced if it exists
     * @throws IOException if the file cannot be written
     * @throws BadInputException if the format is not written, or cannot hold the result
     */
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
     * Writes a result to full precision, in the input's order and with its names.
     *
     * @param result the problem to write, such as a balanced one
     * @param target a file name such as {@code result.csv.gz}, an extension, or a format's name
     * @param out is left open
     * @throws IOException if the stream cannot be written
     * @throws BadInputException if the format is not written, or cannot hold the result
     */
    public void write(Problem result, String target, OutputStream out) throws IOException {
        Formats.write(result, style, target, out);
    }

    /** {@return the format, the problem's size and the number of warnings, on one line} */
    @Override
    public String toString() {
        return "ProblemFile[" + format() + ", " + problem + ", warnings="
                + warnings().size() + "]";
    }
}
