package org.maxbalance.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.BlockStream;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/** Turns marked or wide text into plain UTF-8, so that every text format reads bytes of one kind. */
public final class Encodings {
    private record Mark(String bytes, String charset) {}

    private static final List<Mark> MARKS = List.of(
            new Mark("\u00ef\u00bb\u00bf", "UTF-8"),
            new Mark("\u00ff\u00fe\0\0", "UTF-32LE"),
            new Mark("\0\0\u00fe\u00ff", "UTF-32BE"),
            new Mark("\u00ff\u00fe", "UTF-16LE"),
            new Mark("\u00fe\u00ff", "UTF-16BE"));

    private Encodings() {}

    /** The text without its mark, in UTF-8 unless it is in a code page that nothing names. */
    public static Source decode(Source source, ReadContext context) throws IOException {
        String head = source.head();
        for (Mark mark : MARKS) {
            if (head.startsWith(mark.bytes())) {
                int length = mark.bytes().length();
                while (head.startsWith(mark.bytes(), length)) {
                    length += mark.bytes().length();
                }
                return recoded(source, length, Charset.forName(mark.charset()));
            }
        }
        Charset charset =
                context.settings().encoding() != null ? context.settings().encoding() : unmarkedUtf16(head);
        return charset == null ? source : recoded(source, 0, charset);
    }

    /** Decodes UTF-8, and takes each byte that is not UTF-8 for Windows-1252. */
    public static String mixed(ByteBuffer bytes, ReadContext context) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        while (decoder.decode(bytes, text, true).isError()) {
            text.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));

            context.warn(
                    "the text is not UTF-8 and was read as Windows-1252; if names look wrong, give its encoding with --encoding");
        }
        return text.flip().toString();
    }

    /**
     * The byte order of UTF-16 text without a byte-order mark, or null for other text. In UTF-16 every other byte of
     * digits and separators is zero.
     */
    private static @Nullable Charset unmarkedUtf16(String head) {
        int[] zeros = new int[2];
        for (int at = head.indexOf(0); at >= 0; at = head.indexOf(0, at + 1)) {
            zeros[at % 2]++;
        }
        if (Math.max(zeros[0], zeros[1]) <= head.length() / 8 + 8 * Math.min(zeros[0], zeros[1])) {
            return null;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static Source recoded(Source source, int skipped, Charset charset) {

        Source text = new Source(source.name(), source.size(), () -> {
            InputStream in = source.open();
            in.skipNBytes(skipped);
            return charset.equals(UTF_8) ? in : new Utf8Stream(new InputStreamReader(in, charset));
        });
        return skipped > 0 || !charset.equals(UTF_8) ? text.asRecoded() : text;
    }

    private static final class Utf8Stream extends BlockStream {
        private final Reader reader;
        private final char[] letters = new char[8192 + 1];
        private InputStream encoded = InputStream.nullInputStream();

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (encoded.available() == 0) {
                int count = reader.read(letters, 0, letters.length - 1);
                if (count < 0) {
                    return -1;
                }
                if (Character.isHighSurrogate(letters[count - 1])) {
                    count += Math.max(0, reader.read(letters, count, 1));
                }
                encoded = new ByteArrayInputStream(new String(letters, 0, count).getBytes(UTF_8));
            }
            return encoded.read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
