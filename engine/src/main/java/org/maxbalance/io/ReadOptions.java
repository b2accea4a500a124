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
 * means that an option is not given.
 */
public final class ReadOptions {
    private final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    /** Everything is told from the content, and the only limit is this JVM's heap. */
    public static ReadOptions defaults() {
        return new ReadOptions(ReadSettings.defaults());
    }

    /** Overrides the default, by which DIMACS files and edge lists are graphs and all else is a matrix. */
    public ReadOptions withKind(Problem.Kind kind) {
        return new ReadOptions(settings.withKind(Objects.requireNonNull(kind)));
    }

    /** Overrides detection with one of {@link ProblemFile#formats()}, or with a format's usual extension. */
    public ReadOptions withFormat(String format) {
        return with(ReadOption.FORMAT, Formats.readable(format));
    }

    /** Picks a workbook's sheet by its name or, if none has that name, by its number from 1. */
    public ReadOptions withSheet(String sheet) {
        return with(ReadOption.SHEET, Objects.requireNonNull(sheet));
    }

    /** Picks a block of a table or sheet, such as {@code B2:K11}. */
    public ReadOptions withRange(String range) {
        return with(ReadOption.RANGE, range.strip());
    }

    /** Picks a variable of a MAT or npz file, a member of an archive, or the weights' column of an edge list. */
    public ReadOptions withVariable(String variable) {
        return with(ReadOption.VARIABLE, Objects.requireNonNull(variable));
    }

    /** Picks the column of an edge list in which arcs start, by its heading or, if none has that, by its number from 1. */
    public ReadOptions withFrom(String column) {
        return with(ReadOption.FROM, column.strip());
    }

    /** Picks the column of an edge list in which arcs end, as {@link #withFrom} does. */
    public ReadOptions withTo(String column) {
        return with(ReadOption.TO, column.strip());
    }

    /** Picks the column of an edge list that holds the weights, as {@link #withFrom} does, or a graph file's attribute. */
    public ReadOptions withWeight(String column) {
        return with(ReadOption.WEIGHT, column.strip());
    }

    /**
     * Picks the column or attribute that holds the arcs' transit times, as {@link #withWeight} does. A time that is
     * negative or missing is then refused. DIMACS, and a column or attribute that is called transit, need no option.
     */
    public ReadOptions withTransit(String column) {
        return with(ReadOption.TRANSIT, column.strip());
    }

    /** Says whether the first line of a table or an edge list, after any titles, is headings: {@code yes} or {@code no}. */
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

    /** Reads each line of an edge list as an arc in both directions. A file that declares this needs no option. */
    public ReadOptions withUndirected(boolean undirected) {
        return with(ReadOption.UNDIRECTED, undirected ? "yes" : "");
    }

    /** Says which mark stands before the decimals in text: {@code point} or {@code comma}. */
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

    /** Names the character set of text that has no byte-order mark, such as {@code windows-1251}. */
    public ReadOptions withEncoding(String encoding) {

        try {
            return new ReadOptions(settings.withEncoding(encoding.isEmpty() ? null : Charset.forName(encoding)));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("--encoding is " + Messages.quoted(encoding)
                    + "; give a character set such as UTF-8, windows-1252 or Shift_JIS");
        }
    }

    /** The name that the file had for its owner. It counts only where the content leaves the format open. */
    public ReadOptions withFileName(String fileName) {
        return new ReadOptions(settings.withFileName(Objects.requireNonNull(fileName)));
    }

    /** Refuses input with more vertices. */
    public ReadOptions withMaxVertices(long limit) {
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(limit, old.entries(), old.inflatedBytes(), old.heapBytes())));
    }

    /** Refuses input with more entries or arcs. */
    public ReadOptions withMaxEntries(long limit) {
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(old.vertices(), limit, old.inflatedBytes(), old.heapBytes())));
    }

    /** Refuses compressed input that inflates to more. By default the limit follows the heap and the file's size. */
    public ReadOptions withMaxInflatedBytes(long limit) {
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(old.vertices(), old.entries(), OptionalLong.of(limit), old.heapBytes())));
    }

    /** Refuses input that takes more heap to read and balance. The default is all of this JVM's. */
    public ReadOptions withMaxHeapBytes(long limit) {
        ReadSettings.Bounds old = settings.bounds();
        return new ReadOptions(settings.withBounds(
                new ReadSettings.Bounds(old.vertices(), old.entries(), old.inflatedBytes(), limit)));
    }

    /** Is told, on the reading thread, what fraction of the file is read. The figures never fall. */
    public ReadOptions withProgress(DoubleConsumer progress) {
        Hooks old = settings.hooks();
        return new ReadOptions(
                settings.withHooks(new Hooks(Objects.requireNonNull(progress), old.cancelled(), old.memoryGate())));
    }

    /** Is asked often; once it answers true, the read ends with a {@code CancellationException}. */
    public ReadOptions withCancellation(BooleanSupplier cancelled) {
        Hooks old = settings.hooks();
        return new ReadOptions(
                settings.withHooks(new Hooks(old.progress(), Objects.requireNonNull(cancelled), old.memoryGate())));
    }

    /**
     * Is told the bytes of heap that reading and balancing need in all, before they are spent. A format that declares
     * no size tells it growing totals. It may block until the memory is free, or throw.
     */
    public ReadOptions withMemoryGate(LongConsumer gate) {
        Hooks old = settings.hooks();
        return new ReadOptions(
                settings.withHooks(new Hooks(old.progress(), old.cancelled(), Objects.requireNonNull(gate))));
    }

    private ReadOptions with(ReadOption option, String value) {
        return new ReadOptions(settings.with(option, value));
    }

    ReadSettings settings() {
        return settings;
    }
}
