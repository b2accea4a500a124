package org.maxbalance.internal.format.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;

/** Bytes that can be read more than once: a file, or what a file inflates or decodes to. */
public final class Source {
    /** Opens the bytes at their start. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** The size of bytes that are not counted before they are read. */
    public static final long UNKNOWN_SIZE = Long.MAX_VALUE;

    /** How much detection looks at. */
    public static final int HEAD_BYTES = 1 << 16;

    /**
     * A stream shorter than this many bytes is kept in memory. It exceeds the longest line, so that an endless line is
     * refused before any of it is stored.
     */
    private static final int KEPT_IN_MEMORY = 1 << 21;

    private final String name;
    private final long size;
    private final Opener opener;
    private final boolean recoded;
    private @Nullable Path file;
    private @Nullable String head;

    /** The size may be too large, but never too small. */
    public Source(String name, long size, Opener opener) {
        this(name, size, opener, false);
    }

    private Source(String name, long size, Opener opener, boolean recoded) {
        this.recoded = recoded;
        this.name = name;
        this.size = size;
        this.opener = opener;
    }

    /** A file, whose reads report progress and can be cancelled. */
    public static Source of(Path file, ReadContext context) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException("this is a folder; name a file in it");
        }

        if (Files.isRegularFile(file)) {
            return ofRegular(file, context);
        }
        return of(context.closeLater(Files.newInputStream(file)), context);
    }

    /** What a stream holds. All but its start goes to a temporary file, once a reader gets that far. */
    public static Source of(InputStream in, ReadContext context) throws IOException {
        byte[] start = in.readNBytes(KEPT_IN_MEMORY);
        if (start.length == KEPT_IN_MEMORY) {
            context.limits().setFileBytes(start.length);
            Rest rest = new Rest(in, context);
            return new Source(
                    context.settings().fileName(),
                    UNKNOWN_SIZE,
                    () -> new SequenceInputStream(new ByteArrayInputStream(start), rest.lazily()));
        }
        return watched(start.length, () -> new ByteArrayInputStream(start), context);
    }

    private static Source ofRegular(Path file, ReadContext context) throws IOException {
        Source source = watched(Files.size(file), () -> Files.newInputStream(file), context);
        source.file = file;
        return source;
    }

    private static Source watched(long size, Opener opener, ReadContext context) {
        context.limits().setFileBytes(size);
        LongConsumer watcher = position -> {
            context.checkCancelled();
            context.advance((double) position / size);
        };
        return new Source(context.settings().fileName(), size, () -> new CountingStream(opener.open(), watcher));
    }

    /** The remainder of a stream, which is stored when it is first read. */
    private static final class Rest {
        private final InputStream in;
        private final ReadContext context;
        private @Nullable Source stored;

        Rest(InputStream in, ReadContext context) {
            this.in = in;
            this.context = context;
        }

        InputStream lazily() {
            return new BlockStream() {
                private @Nullable InputStream opened;

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    if (opened == null) {
                        stored = stored != null ? stored : ofRegular(context.spool(in), context);
                        opened = context.closeLater(stored.open());
                    }
                    return opened.read(buffer, offset, length);
                }
            };
        }
    }

    /** What follows the last dot of a file name, in lower case; all of the name if it has no dot. */
    public static String extensionOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The same bytes, known to be text that had a byte-order mark or another encoding. */
    public Source asRecoded() {
        return new Source(name, size, opener, true);
    }

    public boolean isRecoded() {
        return recoded;
    }

    public String name() {
        return name;
    }

    /** An upper bound on the number of bytes. */
    public long size() {
        return size;
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** The first bytes, a character each. */
    public String head() throws IOException {
        if (head == null) {
            try (InputStream in = open()) {
                head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
            }
        }
        return head;
    }

    /** The bytes as a file, for formats that are not read from front to back. */
    public Path file(ReadContext context) throws IOException {
        if (file == null || !"file".equals(file.toUri().getScheme())) {
            try (InputStream in = open()) {
                file = context.spool(in);
            }
        }
        return file;
    }
}
