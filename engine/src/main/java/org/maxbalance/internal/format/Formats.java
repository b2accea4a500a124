package org.maxbalance.internal.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.archive.Packing;
import org.maxbalance.internal.format.base.Encodings;
import org.maxbalance.internal.format.base.Form;
import org.maxbalance.internal.format.base.Format;
import org.maxbalance.internal.format.base.LentStream;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Source;
import org.maxbalance.internal.format.base.Words;
import org.maxbalance.internal.format.binary.Mat;
import org.maxbalance.internal.format.binary.Npy;
import org.maxbalance.internal.format.binary.Npz;
import org.maxbalance.internal.format.table.Delimited;
import org.maxbalance.internal.format.table.Xlsx;
import org.maxbalance.internal.format.text.Dimacs;
import org.maxbalance.internal.format.text.HarwellBoeing;
import org.maxbalance.internal.format.text.MatrixMarket;
import org.maxbalance.internal.format.text.OctaveText;

/** Every format, and the order in which content is tried against them. To add a format, add it to a list here. */
public final class Formats {
    private static final MatrixMarket MATRIX_MARKET = new MatrixMarket();
    private static final Xlsx XLSX = new Xlsx();
    private static final List<Format> BINARY = List.of(XLSX, new Npy(), new Npz(), new Mat());
    private static final List<Format> TEXT = List.of(
            MATRIX_MARKET,
            new HarwellBoeing(),
            new Dimacs(),
            new OctaveText(),
            Delimited.ANY,
            Delimited.TABLE,
            Delimited.EDGES);
    private static final int MOST_LAYERS = 4;
    private static final String GZIP = ".gz";

    private Formats() {}

    private static List<Format> all() {
        List<Format> all = new ArrayList<>(TEXT);
        all.addAll(BINARY);
        return all;
    }

    /** The names that {@code --format} takes. */
    public static List<String> names() {
        return all().stream().map(Format::name).toList();
    }

    /** The extensions that name a written format. */
    public static List<String> writtenExtensions() {
        return all().stream()
                .filter(Format.Writable.class::isInstance)
                .flatMap(format -> format.extensions().stream())
                .toList();
    }

    /** The name of the format that a name or an extension stands for; empty for empty. */
    public static String readable(String word) {
        Format format = find(word.toLowerCase(Locale.ROOT));
        if (format == null && !word.isEmpty()) {
            throw new BadInputException(
                    "--format is " + Words.quoted(word) + "; give one of " + String.join(", ", names()));
        }
        return format == null ? "" : format.name();
    }

    private static @Nullable Format find(String word) {
        for (Format format : all()) {
            if (format.name().equals(word) || format.extensions().contains(word)) {
                return format;
            }
        }
        return null;
    }

    /** Unpacks, decodes, detects and reads. */
    public static Problem read(Source file, Reading reading) throws IOException {
        try {
            Problem problem = readPacked(file, reading, 0);
            reading.warnIfUnused("sheet", reading.settings().sheet);
            reading.warnIfUnused("range", reading.settings().range);
            reading.warnIfUnused("variable", reading.settings().variable);
            reading.advance(1);
            return problem;
        } catch (NoClassDefFoundError absent) {
            throw Libraries.missing(absent);
        } catch (OutOfMemoryError exhausted) {
            throw reading.budget().exhausted();
        }
    }

    private static Problem readPacked(Source bytes, Reading reading, int layers) throws IOException {
        Format asked = find(reading.settings().format);
        Format binary = recognize(BINARY, bytes, reading);
        if (binary == null) {
            Foreign.refuseKnown(bytes);
            Foreign.refuseDocuments(bytes, reading);
            Source content = Packing.open(bytes, reading);
            if (content != null && layers == MOST_LAYERS) {
                throw new BadInputException(
                        "the file is packed more than " + MOST_LAYERS + " times over; unpack it first");
            }
            if (content != null) {
                return readPacked(content, reading, layers + 1);
            }
        }
        // In a workbook, table and edges name the layout of the sheet.
        if (binary != null && (asked == null || (asked instanceof Delimited && binary.equals(XLSX)))) {
            return readAs(binary, bytes, reading);
        }
        if (asked != null && BINARY.contains(asked)) {
            if (!asked.equals(binary)) {
                throw new BadInputException(
                        "the content is not of the format " + asked.name() + "; leave --format out");
            }
            return readAs(asked, bytes, reading);
        }
        Source text = Encodings.decode(bytes, reading);
        Foreign.requireText(text);
        Format format = asked != null ? asked : recognize(TEXT, text, reading);
        if (format == null) {
            format = MATRIX_MARKET.lacksOnlyBanner(text, reading) ? MATRIX_MARKET : Delimited.ANY;
        }
        return readAs(format, text, reading);
    }

    private static Problem readAs(Format format, Source source, Reading reading) throws IOException {
        reading.form().format = format.name();
        reading.form().extension = format instanceof Format.Writable
                        && !format.extensions().isEmpty()
                ? format.extensions().get(0)
                : "mtx";
        return format.read(source, reading);
    }

    private static @Nullable Format recognize(List<Format> formats, Source source, Reading reading) throws IOException {
        for (Format format : formats) {
            if (format.recognizes(source, reading)) {
                return format;
            }
        }
        return null;
    }

    /** Returns the format that a file name, an extension or a format's name stands for, if it can hold the problem. */
    public static Format.Writable check(Problem problem, Form form, String target) {
        String extension = extension(target);
        if (!(find(extension) instanceof Format.Writable format)) {
            throw new BadInputException("no format that is written has the extension " + Words.quoted(extension)
                    + "; use one of " + String.join(", ", writtenExtensions()) + ", with or without .gz");
        }
        format.check(problem, form, extension);
        return format;
    }

    /** Writes, and leaves the stream open. */
    public static void write(Problem problem, Form form, String target, OutputStream out) throws IOException {
        Format.Writable format = check(problem, form, target);
        OutputStream lent = new LentStream(out);
        try (OutputStream sink =
                new BufferedOutputStream(isGzip(target) ? new GZIPOutputStream(lent, 1 << 16) : lent, 1 << 16)) {
            format.write(problem, form, extension(target), new LentStream(sink));
        } catch (NoClassDefFoundError absent) {
            throw Libraries.missing(absent);
        }
    }

    private static boolean isGzip(String target) {
        return target.toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    private static String extension(String target) {
        return Source.extensionOf(isGzip(target) ? target.substring(0, target.length() - GZIP.length()) : target);
    }
}
