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
import org.maxbalance.internal.format.archive.Archives;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.NonClosingStream;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.dimacs.Dimacs;
import org.maxbalance.internal.format.dot.Dot;
import org.maxbalance.internal.format.gml.Gml;
import org.maxbalance.internal.format.graphml.GraphMl;
import org.maxbalance.internal.format.harwellboeing.HarwellBoeing;
import org.maxbalance.internal.format.mat.Mat;
import org.maxbalance.internal.format.matrixmarket.MatrixMarket;
import org.maxbalance.internal.format.numpy.Npy;
import org.maxbalance.internal.format.numpy.Npz;
import org.maxbalance.internal.format.octave.OctaveText;
import org.maxbalance.internal.format.pajek.Pajek;
import org.maxbalance.internal.format.table.Delimited;
import org.maxbalance.internal.format.table.Xlsx;
import org.maxbalance.internal.format.text.Encodings;
import org.maxbalance.internal.format.tntp.Tntp;

/** Every format, and the order in which content is tried against them. To add a format, add it to a list here. */
public final class Formats {
    static {
        OptionalLibraries.allowClassPath();
    }

    private static final MatrixMarket MATRIX_MARKET = new MatrixMarket();
    private static final Xlsx XLSX = new Xlsx();
    private static final List<Format> BINARY = List.of(XLSX, new Npy(), new Npz(), new Mat(), new GraphMl());
    private static final Tntp TNTP = new Tntp();

    /** DOT comes before GML, since a DOT file may have the statement {@code graph [}. */
    private static final List<Format> TEXT = List.of(
            MATRIX_MARKET,
            new HarwellBoeing(),
            new Dimacs(),
            new OctaveText(),
            new Dot(),
            new Gml(),
            new Pajek(),
            TNTP,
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
                    "--format is " + Messages.quoted(word) + "; give one of " + String.join(", ", names()));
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
    public static ReadResult read(Source file, ReadContext context) throws IOException {
        try {
            ReadResult result = readPacked(file, context, 0);
            context.advance(1);
            return result;
        } catch (NoClassDefFoundError absent) {
            throw OptionalLibraries.missing(absent);
        } catch (OutOfMemoryError exhausted) {
            throw context.limits().exhausted();
        }
    }

    private static ReadResult readPacked(Source bytes, ReadContext context, int layers) throws IOException {
        Format asked = find(context.option(ReadOption.FORMAT));
        Format binary = recognize(BINARY, bytes, context);
        if (binary == null) {
            UnsupportedFormats.refuseKnown(bytes);
            UnsupportedFormats.refuseDocuments(bytes, context);
            Source content = Archives.open(bytes, context);
            if (content != null && layers == MOST_LAYERS) {
                throw new BadInputException(
                        "the file is packed more than " + MOST_LAYERS + " times over; unpack it first");
            }
            if (content != null) {
                return readPacked(content, context, layers + 1);
            }
        }
        // In a workbook, table and edges name the layout of the sheet.
        if (binary != null && (asked == null || (asked instanceof Delimited && binary.equals(XLSX)))) {
            return binary.read(bytes, context);
        }
        if (asked != null && BINARY.contains(asked)) {
            if (!asked.equals(binary)) {
                throw new BadInputException(
                        "the content is not of the format " + asked.name() + "; leave --format out");
            }
            return asked.read(bytes, context);
        }
        Source text = Encodings.decode(bytes, context);
        UnsupportedFormats.requireText(text);
        // TNTP is an edge list too, but its headings stand in a comment.
        boolean tntp = Delimited.EDGES.equals(asked) && TNTP.recognizes(text, context);
        Format format = tntp ? TNTP : asked != null ? asked : recognize(TEXT, text, context);
        if (format == null) {
            format = MATRIX_MARKET.lacksOnlyBanner(text, context) ? MATRIX_MARKET : Delimited.ANY;
        }
        return format.read(text, context);
    }

    private static @Nullable Format recognize(List<Format> formats, Source source, ReadContext context)
            throws IOException {
        for (Format format : formats) {
            if (format.recognizes(source, context)) {
                return format;
            }
        }
        return null;
    }

    /** Returns the format that a file name, an extension or a format's name stands for, if it can hold the problem. */
    public static Format.Writable check(Problem problem, FileStyle style, String target) {
        String extension = extension(target);
        if (!(find(extension) instanceof Format.Writable format)) {
            throw new BadInputException("no format that is written has the extension " + Messages.quoted(extension)
                    + "; use one of " + String.join(", ", writtenExtensions()) + ", with or without .gz");
        }
        format.check(problem, style, extension);
        return format;
    }

    /** Writes, and leaves the stream open. */
    public static void write(Problem problem, FileStyle style, String target, OutputStream out) throws IOException {
        Format.Writable format = check(problem, style, target);
        OutputStream lent = new NonClosingStream(out);
        try (OutputStream sink =
                new BufferedOutputStream(isGzip(target) ? new GZIPOutputStream(lent, 1 << 16) : lent, 1 << 16)) {
            format.write(problem, style, extension(target), new NonClosingStream(sink));
        } catch (NoClassDefFoundError absent) {
            throw OptionalLibraries.missing(absent);
        }
    }

    private static boolean isGzip(String target) {
        return target.toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    private static String extension(String target) {
        return Source.extensionOf(isGzip(target) ? target.substring(0, target.length() - GZIP.length()) : target);
    }
}
