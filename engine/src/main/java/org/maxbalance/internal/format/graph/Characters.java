package org.maxbalance.internal.format.graph;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/** A cursor over the characters of a format whose tokens ignore lines. It collects one token at a time. */
public final class Characters implements Closeable {
    /** What the cursor gives after the last character. */
    public static final int END = -1;

    private final Reader reader;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder token = new StringBuilder();
    private int position;
    private int limit;
    private long line = 1;

    public Characters(Source source, ReadContext context) throws IOException {
        this(new Utf8Reader(source, context));
    }

    private Characters(Reader reader) {
        this.reader = reader;
    }

    /** The bytes that detection looks at, a character each. */
    public static Characters ofHead(Source source) throws IOException {
        return new Characters(new StringReader(source.head()));
    }

    /** The next character, which is not taken. */
    public int peek() throws IOException {
        return peek(0);
    }

    /** The character that follows a few others. */
    public int peek(int ahead) throws IOException {
        while (position + ahead >= limit) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            int count = reader.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return END;
            }
            limit += count;
        }
        return buffer[position + ahead];
    }

    /** Takes the next character. */
    public int next() throws IOException {
        int letter = peek();
        if (letter != END) {
            position++;
            line += letter == '\n' || (letter == '\r' && peek() != '\n') ? 1 : 0;
        }
        return letter;
    }

    /** Takes this character if it comes next. */
    public boolean take(char letter) throws IOException {
        return peek() == letter && next() == letter;
    }

    /** Whether a character is a space or a line break. Text from web pages has no-break spaces. */
    public static boolean isSpace(int letter) {
        return (letter > 0 && letter <= ' ') || letter == '\u00a0';
    }

    /** Whether a character ends a line or the file. */
    public static boolean endsLine(int letter) {
        return letter == '\n' || letter == '\r' || letter == END;
    }

    public void skipLine() throws IOException {
        while (!endsLine(peek())) {
            next();
        }
    }

    /** Adds a character to the token. */
    public void keep(int letter) {
        if (token.length() >= GraphBuilder.LONGEST_TEXT) {
            throw refusal(GraphBuilder.TEXT_TOO_LONG);
        }
        token.append((char) letter);
    }

    /** Returns the token and starts another. */
    public String token() {
        String text = token.toString();
        token.setLength(0);
        return text;
    }

    /** The current line's number, from 1. */
    public long line() {
        return line;
    }

    public BadInputException refusal(String cause) {
        return new BadInputException("line " + line + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
