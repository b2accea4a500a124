package org.maxbalance.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.Formats;
import org.maxbalance.internal.format.core.Hooks;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.ReadSettings;

/**
 * How to read a file. Start from {@link #defaults()}; each {@code with} method returns a changed copy. An empty string
 * means that an option is not given. A sheet, range, variable or column is checked against the file when that is read.
 */
public final class ReadOptions {
    private final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    /** {@return the options under which everything is told from the content, and the only limit is this JVM's heap} */
    public static ReadOptions defaults() {
        return new ReadOptions(ReadSettings.defaults());
    }

    /**
     * Overrides the default, by which DIMACS files, graph files and edge lists are graphs and all else is a matrix.
     *
     * @param kind how the values are meant
     * @return the changed copy
     */
    public ReadOptions withKind(Problem.Kind kind) {
        return new ReadOptions(settings.withKind(Objects.requireNonNull(kind, "kind is null")));
    }

    /**
     * Overrides the detection of the format.
     *
     * @param format one of {@link ProblemFile#formats()}, or a format's usual extension
     * @return the changed copy
     * @throws BadInputException if there is no such format
     */
    public ReadOptions withFormat(String format) {
        return with(ReadOption.FORMAT, Formats.readable(format));
    }

    /**
     * Picks a workbook's sheet.
     *
     * @param sheet its name or, if no sheet has that name, its number from 1
     * @return the changed copy
     */
    public ReadOptions withSheet(String sheet) {
        return with(ReadOption.SHEET, Objects.requireNonNull(sheet, "sheet is null"));
    }

    /**
     * Picks a block of a table or sheet.
     *
     * @param range two corner cells, such as {@code B2:K11}
     * @return the changed copy
     */
    public ReadOptions withRange(String range) {
        return with(ReadOption.RANGE, range.strip());
    }

    /**
     * Picks a variable of a MAT or npz file, a member of an archive, or the weights' column of an edge list.
     *
     * @param variable its name
     * @return the changed copy
     */
    public ReadOptions withVariable(String variable) {
        return with(ReadOption.VARIABLE, Objects.requireNonNull(variable, "variable is null"));
    }

    /**
     * Picks the column of an edge list in which arcs start.
     *
     * @param column its heading or, if no column has that heading, its number from 1
     * @return the changed copy
     */
    public ReadOptions withFrom(String column) {
        return with(ReadOption.FROM, column.strip());
    }

    /**
     * Picks the column of an edge list in which arcs end.
     *
     * @param column its heading or, if no column has that heading, its number from 1
     * @return the changed copy
     */
    public ReadOptions withTo(String column) {
        return with(ReadOption.TO, column.strip());
    }

    /**
     * Picks the column of an edge list, or the attribute of a graph file, that holds the weights.
     *
     * @param column the attribute's name, or a column as for {@link #withFrom}
     * @return the changed copy
     */
    public ReadOptions withWeight(String column) {
        return with(ReadOption.WEIGHT, column.strip());
    }

    /**
     * Picks the column or attribute that holds the arcs' transit times. A time that is negative or missing is then
     * refused. DIMACS, and a column or attribute that is called transit, need no option.
     *
     * @param column the attribute's name, or a column as for {@link #withFrom}
     * @return the changed copy
     */
    public ReadOptions withTransit(String column) {
        return with(ReadOption.TRANSIT, column.strip());
    }

    /**
     * Says whether the first line of a table or an edge list, after any titles, is headings.
     *
     * @param answer {@code yes} or {@code no}
     * @return the changed copy
     * @throws BadInputException for any other answer
     */
    public ReadOptions withHeader(String answer) {
        return with(
                ReadOption.HEADER,
                switch (answer.toLowerCase(Locale.ROOT)) {
                    case "" -> "";
                    case "yes", "true" -> "yes";
                    case "no", "false" -> "no";
                    default ->
                        throw new BadInputException("--header is " + Messages.quoted(answer) + "; give yes or no");
                });
    }

    /**
     * Reads each line of an edge list as an arc in both directions. A file that declares this needs no option.
     *
     * @param undirected whether to do so
     * @return the changed copy
     */
    public ReadOptions withUndirected(boolean undirected) {
        return with(ReadOption.UNDIRECTED, undirected ? "yes" : "");
    }

    /**
     * Says which mark stands before the decimals in text.
     *
     * @param mark {@code point} or {@code comma}
     * @return the changed copy
     * @throws BadInputException for any other mark
     */
    public ReadOptions withDecimal(String mark) {
        return with(
                ReadOption.DECIMAL,
                switch (mark.toLowerCase(Locale.ROOT)) {
                    case "" -> "";
                    case "point", "." -> "point";
                    case "comma", "," -> "comma";
                    default ->
                        throw new BadInputException("--decimal is " + Messages.quoted(mark) + "; give point or comma");
                });
    }

    /**
     * Names the character set of text that has no byte-order mark.
     *
     * @param encoding a name such as {@code windows-1251}
     * @return the changed copy
     * @throws BadInputException if Java knows no such character set
     */
    public ReadOptions withEncoding(String encoding) {
        try {
            return new ReadOptions(settings.withEncoding(encoding.isEmpty() ? null : Charset.forName(encoding)));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("--encoding is " + Messages.quoted(encoding)
                    + "; give a character set such as UTF-8, windows-1252 or Shift_JIS");
        }
    }

    /**
     * Gives the name that the file had for its owner. It counts only where the content leaves the format open.
     *
     * @param fileName the name, with its extension
     * @return the changed copy
     */
    public ReadOptions withFileName(String fileName) {
        return new ReadOptions(settings.withFileName(Objects.requireNonNull(fileName, "fileName is null")));
    }

    /**
     * Refuses input with too many vertices.
     *
     * @param limit the most that are read
     * @return the changed copy
     * @throws BadInputException if the limit is negative
     */
    public ReadOptions withMaxVertices(long limit) {
        requireLimit("vertices", limit);
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(limit, old.entries(), old.inflatedBytes(), old.heapBytes())));
    }

    /**
     * Refuses input with too many entries or arcs.
     *
     * @param limit the most that are read
     * @return the changed copy
     * @throws BadInputException if the limit is negative
     */
    public ReadOptions withMaxEntries(long limit) {
        requireLimit("entries", limit);
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(old.vertices(), limit, old.inflatedBytes(), old.heapBytes())));
    }

    /**
     * Refuses compressed input that inflates too far. By default the limit follows the heap and the file's size.
     *
     * @param limit the most bytes; 0 or less refuses all compressed data
     * @return the changed copy
     */
    public ReadOptions withMaxInflatedBytes(long limit) {
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(old.vertices(), old.entries(), OptionalLong.of(limit), old.heapBytes())));
    }

    /**
     * Refuses input that takes too much heap to read and balance. The default limit is all of this JVM's heap.
     *
     * @param limit the most bytes
     * @return the changed copy
     * @throws BadInputException if the limit is negative
     */
    public ReadOptions withMaxHeapBytes(long limit) {
        requireLimit("heap bytes", limit);
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(old.vertices(), old.entries(), old.inflatedBytes(), limit)));
    }

    /**
     * Reports how far a read has come.
     *
     * @param progress is told, on the reading thread, what fraction of the file is read; the figures never fall
     * @return the changed copy
     */
    public ReadOptions withProgress(DoubleConsumer progress) {
        Hooks old = settings.hooks();
        return new ReadOptions(settings.withHooks(
                new Hooks(Objects.requireNonNull(progress, "progress is null"), old.cancelled(), old.memoryGate())));
    }

    /**
     * Lets a read be cancelled.
     *
     * @param cancelled is asked often; once it answers true, the read ends with a {@link
     *     java.util.concurrent.CancellationException}
     * @return the changed copy
     */
    public ReadOptions withCancellation(BooleanSupplier cancelled) {
        Hooks old = settings.hooks();
        return new ReadOptions(settings.withHooks(
                new Hooks(old.progress(), Objects.requireNonNull(cancelled, "cancelled is null"), old.memoryGate())));
    }

    /**
     * Asks for memory before it is spent, so that several reads can share a heap.
     *
     * @param gate is told the bytes of heap that reading and balancing need in all. A format that declares no size
     *     tells it growing totals. It may block until the memory is free, or throw.
     * @return the changed copy
     */
    public ReadOptions withMemoryGate(LongConsumer gate) {
        Hooks old = settings.hooks();
        return new ReadOptions(settings.withHooks(
                new Hooks(old.progress(), old.cancelled(), Objects.requireNonNull(gate, "gate is null"))));
    }

    /** {@return the options that differ from the defaults, as in {@code ReadOptions[sheet=2019, maxEntries=1000]}} */
    @Override
    public String toString() {
        return "ReadOptions[" + settings.describe() + "]";
    }

    private static void requireLimit(String counted, long limit) {
        if (limit < 0) {
            throw new BadInputException("the limit on " + counted + " is " + limit + "; it must be 0 or more");
        }
    }

    private ReadOptions with(ReadOption option, String value) {
        return new ReadOptions(settings.with(option, value));
    }

    ReadSettings settings() {
        return settings;
    }
}
