package org.maxbalance.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.Source;

/** A cursor over lines of words and numbers, which parses them where they lie in its buffer. */
public final class Lines extends LineBuffer {
    private static final int EXACT_DIGITS = 15;

    private final ReadContext context;
    private boolean notUtf8;

    /** A block keeps its warnings, since it may be on another thread. */
    private final @Nullable Set<String> keptWarnings;

    public Lines(Source source, ReadContext context) throws IOException {
        super(source.open(), 1 << 16);
        this.context = context;
        this.keptWarnings = null;
    }

    private Lines(ReadContext context) {
        super(InputStream.nullInputStream(), 0);
        this.context = context;
        this.keptWarnings = new LinkedHashSet<>();
    }

    /** The lines that detection looks at. The last may be cut short. */
    public static Lines ofHead(Source source, ReadContext context) throws IOException {
        byte[] head = source.head().getBytes(ISO_8859_1);
        return new Lines(new Source("", head.length, () -> new ByteArrayInputStream(head)), context);
    }

    /** An empty cursor for {@link #handOver}. */
    public Lines newBlock() {
        return new Lines(context);
    }

    public void warn(String warning) {
        if (keptWarnings != null) {
            keptWarnings.add(warning);
        } else {
            context.warn(warning);
        }
    }

    /** Gives a block's warnings to the context. Only the thread that started the read may call this. */
    public void passOnWarnings() {
        for (String warning : Objects.requireNonNull(keptWarnings)) {
            context.warn(warning);
        }
    }

    /** Moves to the first word of the next line that is neither blank nor a comment. */
    public boolean nextData() throws IOException {
        while (nextLine()) {
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Skips spaces, and tells whether a word comes before the end of the line or a comment. */
    public boolean hasWord() {
        while (true) {
            byte next = buffer[position];
            if (next > ' ') {
                return next != '%' && next != '#';
            }
            if (isBreak(next)) {
                return false;
            }
            int space = spaceAt(position);
            if (space == 0) {
                return true;
            }
            position += space;
        }
    }

    /** The length of the space here, or 0. Text from web pages has no-break spaces; a zero byte marks damage. */
    private int spaceAt(int at) {
        if (buffer[at] == (byte) 0xC2) {
            return buffer[at + 1] == (byte) 0xA0 ? 2 : 0;
        }
        return buffer[at] > 0 && buffer[at] <= ' ' ? 1 : 0;
    }

    /** Whether the word that {@link #hasWord} found starts like a number. */
    public boolean atNumber() {
        return buffer[position] >= '+' && buffer[position] <= '9';
    }

    /** Counts the words up to the end of the line or a comment, and takes none. */
    public int wordsLeft() {
        int start = position;
        int count = 0;
        for (; hasWord(); count++) {
            word("");
        }
        position = start;
        return count;
    }

    /** Takes the next word if it is this one letter, in either case. */
    public boolean takeLetter(char letter) {
        boolean found = (buffer[position] | 0x20) == letter && spaceAt(position + 1) > 0;
        position += found ? 1 : 0;
        return found;
    }

    /** Takes this ASCII text, which has no line break, if it comes next. */
    public boolean take(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (buffer[position + k] != text.charAt(k)) {
                return false;
            }
        }
        position += text.length();
        return true;
    }

    /** Takes the next word, or refuses a line that has none. */
    public String word(String expected) {
        if (!hasWord()) {
            throw refusal("the line ends before " + expected + "; is the file cut off?");
        }
        int start = position;
        while (spaceAt(position) == 0) {
            position++;
        }
        return new String(buffer, start, position - start, UTF_8);
    }

    /** Takes what is left of the line. */
    public String rest(Charset charset) {
        int start = position;
        while (!isBreak(buffer[position])) {
            position++;
        }
        return new String(buffer, start, position - start, charset);
    }

    /** Takes what is left of the line as UTF-8, with Windows-1252 for bytes that are not. */
    public String restAsText() {
        int start = position;
        while (!isBreak(buffer[position])) {
            position++;
        }
        return text(buffer, start, position);
    }

    /** Decodes bytes of this text as {@link #restAsText} does. */
    public String text(byte[] bytes, int start, int end) {
        String text = new String(bytes, start, end - start, UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        String mixed = Encodings.mixed(ByteBuffer.wrap(bytes, start, end - start), context);
        notUtf8 |= !mixed.equals(text);
        return mixed;
    }

    /** Whether {@link #restAsText} has met bytes that are not UTF-8. */
    public boolean metOtherEncoding() {
        return notUtf8;
    }

    /** Takes a whole number that is not negative. */
    public long count(String expected) {
        hasWord();
        int end = position;
        long value = 0;
        for (int digit = buffer[end] - '0'; digit >= 0 && digit <= 9; digit = buffer[++end] - '0') {
            value = 10 * value + digit;
        }
        if (end > position && end - position <= EXACT_DIGITS && spaceAt(end) > 0) {
            position = end;
            return value;
        }
        String word = word(expected);
        double spelled = Numerals.parse(word);
        if (!(spelled >= 0) || spelled != Math.rint(spelled) || spelled > 1e18) {
            throw refusal(expected + " is " + Messages.quoted(word) + "; it must be a whole number from 0 to 10^18");
        }
        return (long) spelled;
    }

    /** Takes an index that counts from 1, and returns it counted from 0. */
    public int index(String expected, int size) {
        long index = count(expected);
        if (index == 0) {
            throw refusal(expected + " is 0, but this format counts from 1; add 1 to every index");
        }
        if (index > size) {
            throw refusal(expected + " is " + index + ", past the declared size of " + size);
        }
        return (int) index - 1;
    }

    /** Takes a finite number, or an infinity where one is allowed. */
    public double number(String expected, boolean infinityAllowed) {
        hasWord();
        int end = ByteScans.endOfNumeral(buffer, position);
        if (end > position && spaceAt(end) > 0) {
            try {
                double value = JavaDoubleParser.parseDouble(buffer, position, end - position);
                if (Double.isFinite(value) && (value != 0 || end - position < 5)) {
                    position = end;
                    return value;
                }
            } catch (NumberFormatException notPlain) {
                return unusualNumber(word(expected), infinityAllowed);
            }
        }
        return unusualNumber(word(expected), infinityAllowed);
    }

    /** Reads a word of the current line as a number in any spelling of C or Fortran. */
    public double unusualNumber(String word, boolean infinityAllowed) {
        boolean decimalComma = context.option(ReadOption.DECIMAL).equals("comma");
        double value = Numerals.parse(decimalComma ? word.replace(',', '.') : word);
        if (Double.isNaN(value) || (Double.isInfinite(value) && !infinityAllowed)) {
            boolean commaHelps = !decimalComma && Double.isFinite(Numerals.parse(word.replace(',', '.')));
            throw refusal("the value " + Messages.quoted(word) + " is not a finite number; "
                    + (commaHelps ? "if its comma is a decimal mark, use --decimal comma" : "correct or remove it"));
        }
        if (value == 0 && Numerals.underflows(word)) {
            warn(Numerals.UNDERFLOW);
        }
        return value;
    }

    /** Refuses a line that goes on. */
    public void end(String rule) {
        if (hasWord()) {
            throw refusal("the line goes on with " + Messages.quoted(word("")) + ", but " + rule);
        }
    }
}
