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
import org.maxbalance.internal.format.base.Settings;
import org.maxbalance.internal.format.base.Words;

/**
 * How to read a file. Start from {@link #defaults()}; each {@code with} method returns a changed copy. An empty string
 * means that an option is not given.
 */
public final class ReadOptions {
    private final Settings settings;

    private ReadOptions(Settings settings) {
        this.settings = settings;
    }

    /** Everything is told from the content, and the only limit is this JVM's heap. */
    public static ReadOptions defaults() {
        return new ReadOptions(new Settings());
    }

    /** Overrides the default, by which DIMACS files and edge lists are graphs and all else is a matrix. */
    public ReadOptions withKind(Problem.Kind kind) {
        Settings changed = settings.copy();
        changed.kind = Objects.requireNonNull(kind);
        return new ReadOptions(changed);
    }

    /** Overrides detection with one of {@link ProblemFile#formats()}, or with a format's usual extension. */
    public ReadOptions withFormat(String format) {
        Settings changed = settings.copy();
        changed.format = Formats.readable(format);
        return new ReadOptions(changed);
    }

    /** Picks a workbook's sheet by its name or, if none has that name, by its number from 1. */
    public ReadOptions withSheet(String sheet) {
        Settings changed = settings.copy();
        changed.sheet = Objects.requireNonNull(sheet);
        return new ReadOptions(changed);
    }

    /** Picks a block of a table or sheet, such as {@code B2:K11}. */
    public ReadOptions withRange(String range) {
        Settings changed = settings.copy();
        changed.range = range.strip();
        return new ReadOptions(changed);
    }

    /** Picks a variable of a MAT or npz file, a member of an archive, or the weights' column of an edge list. */
    public ReadOptions withVariable(String variable) {
        Settings changed = settings.copy();
        changed.variable = Objects.requireNonNull(variable);
        return new ReadOptions(changed);
    }

    /** Says which mark stands before the decimals in text: {@code point} or {@code comma}. */
    public ReadOptions withDecimal(String mark) {
        Settings changed = settings.copy();
        changed.decimal = switch (mark.toLowerCase(Locale.ROOT)) {
            case "" -> "";
            case "point", "." -> "point";
            case "comma", "," -> "comma";
            default -> throw new BadInputException("--decimal is " + Words.quoted(mark) + "; give point or comma");
        };
        return new ReadOptions(changed);
    }

    /** Names the character set of text that has no byte-order mark, such as {@code windows-1251}. */
    public ReadOptions withEncoding(String encoding) {
        Settings changed = settings.copy();
        try {
            changed.encoding = encoding.isEmpty() ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("--encoding is " + Words.quoted(encoding)
                    + "; give a character set such as UTF-8, windows-1252 or Shift_JIS");
        }
        return new ReadOptions(changed);
    }

    /** The name that the file had for its owner. It counts only where the content leaves the format open. */
    public ReadOptions withFileName(String fileName) {
        Settings changed = settings.copy();
        changed.fileName = Objects.requireNonNull(fileName);
        return new ReadOptions(changed);
    }

    /** Refuses input with more vertices. */
    public ReadOptions withMaxVertices(long limit) {
        Settings changed = settings.copy();
        changed.maxVertices = limit;
        return new ReadOptions(changed);
    }

    /** Refuses input with more entries or arcs. */
    public ReadOptions withMaxEntries(long limit) {
        Settings changed = settings.copy();
        changed.maxEntries = limit;
        return new ReadOptions(changed);
    }

    /** Refuses compressed input that inflates to more. By default the limit follows the heap and the file's size. */
    public ReadOptions withMaxInflatedBytes(long limit) {
        Settings changed = settings.copy();
        changed.maxInflatedBytes = OptionalLong.of(limit);
        return new ReadOptions(changed);
    }

    /** Refuses input that takes more heap to read and balance. The default is all of this JVM's. */
    public ReadOptions withMaxHeapBytes(long limit) {
        Settings changed = settings.copy();
        changed.maxHeapBytes = limit;
        return new ReadOptions(changed);
    }

    /** Is told, on the reading thread, what fraction of the file is read. The figures never fall. */
    public ReadOptions withProgress(DoubleConsumer progress) {
        Settings changed = settings.copy();
        changed.progress = Objects.requireNonNull(progress);
        return new ReadOptions(changed);
    }

    /** Is asked often; once it answers true, the read ends with a {@code CancellationException}. */
    public ReadOptions withCancellation(BooleanSupplier cancelled) {
        Settings changed = settings.copy();
        changed.cancelled = Objects.requireNonNull(cancelled);
        return new ReadOptions(changed);
    }

    /**
     * Is told the bytes of heap that reading and balancing need in all, before they are spent. A format that declares
     * no size tells it growing totals. It may block until the memory is free, or throw.
     */
    public ReadOptions withMemoryGate(LongConsumer gate) {
        Settings changed = settings.copy();
        changed.memoryGate = Objects.requireNonNull(gate);
        return new ReadOptions(changed);
    }

    Settings settings() {
        return settings;
    }
}
