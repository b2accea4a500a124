package org.maxbalance.internal.format.dot;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.graph.Characters;

/** The tokens of DOT, with one of lookahead. A token is a name, or else a keyword or a mark such as an arrow. */
final class DotTokens {
    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    private final Characters text;
    private String token = "";
    private boolean isName;
    private long line;

    DotTokens(Characters text) throws IOException {
        this.text = text;
        advance();
    }

    boolean atEnd() {
        return at("");
    }

    boolean atName() {
        return isName;
    }

    /** Whether this mark, or this keyword in any case, comes next. */
    boolean at(String mark) {
        return !isName && token.equals(mark);
    }

    boolean take(String mark) throws IOException {
        boolean found = at(mark);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String mark) throws IOException {
        if (!take(mark)) {
            throw unexpected("'" + mark + "'");
        }
    }

    /** Takes a name, a number or a string. */
    String name(String expected) throws IOException {
        if (!isName) {
            throw unexpected(expected);
        }
        String name = token;
        advance();
        return name;
    }

    /** The line of the next token. */
    long line() {
        return line;
    }

    BadInputException unexpected(String expected) {
        return refusal(
                atEnd()
                        ? "the file ends where " + expected + " must come; it is cut off"
                        : expected + " must come next, but there is " + Messages.quoted(token));
    }

    BadInputException refusal(String cause) {
        return new BadInputException("line " + line + ": " + cause);
    }

    private void advance() throws IOException {
        skipSpace();
        line = text.line();
        int letter = text.peek();
        isName = true;
        if (letter == '"') {
            token = quoted();
        } else if (letter == '<') {
            token = html();
        } else if (isWordPart(letter) || (letter == '-' && isWordPart(text.peek(1)))) {
            token = word();
            if (KEYWORDS.contains(token.toLowerCase(Locale.ROOT))) {
                token = token.toLowerCase(Locale.ROOT);
                isName = false;
            }
        } else {
            isName = false;
            token = letter == Characters.END ? "" : Character.toString(text.next());
            if (letter == '-' && (text.peek() == '>' || text.peek() == '-')) {
                token += (char) text.next();
            }
        }
    }

    private static boolean isWordPart(int letter) {
        return letter == '_'
                || letter == '.'
                || letter > '\u00a0'
                || (letter > 0x7F && letter < '\u00a0')
                || Character.isLetterOrDigit(letter);
    }

    /** Graphviz wants 1e-5 in quotation marks, but programs print it bare. */
    private String word() throws IOException {
        boolean number = text.peek() == '-' || text.peek() == '.' || Character.isDigit(text.peek());
        int last;
        do {
            last = text.next();
            text.keep(last);
        } while (isWordPart(text.peek())
                || (number
                        && (last == 'e' || last == 'E')
                        && (text.peek() == '-' || text.peek() == '+')
                        && Character.isDigit(text.peek(1))));
        return text.token();
    }

    /** A backslash escapes only a quotation mark or a line break, and a plus sign joins strings. */
    private String quoted() throws IOException {
        do {
            skipSpace();
            if (!text.take('"')) {
                throw text.refusal("a string in quotation marks must follow the +");
            }
            for (int letter = inside("quotation mark"); letter != '"'; letter = inside("quotation mark")) {
                if (letter != '\\') {
                    text.keep(letter);
                } else if (Characters.endsLine(text.peek())) {
                    text.take('\r');
                    text.take('\n');
                } else {
                    if (text.peek() != '"') {
                        text.keep(letter);
                    }
                    text.keep(text.next());
                }
            }
            skipSpace();
        } while (text.take('+'));
        return text.token();
    }

    /** The text of an HTML string, without its tags. */
    private String html() throws IOException {
        text.next();
        for (int open = 1; open > 0; ) {
            int letter = inside("angle bracket");
            if (letter == '<' || letter == '>') {
                open += letter == '<' ? 1 : -1;
                text.keep(' ');
            } else if (open == 1) {
                text.keep(letter);
            }
        }
        return text.token().strip().replaceAll("\\s+", " ");
    }

    private int inside(String opening) throws IOException {
        if (text.peek() == Characters.END) {
            throw refusal("the " + opening + " is never closed");
        }
        return text.next();
    }

    private void skipSpace() throws IOException {
        while (true) {
            if (Characters.isSpace(text.peek())) {
                text.next();
            } else if (text.peek() == '#' || (text.peek() == '/' && text.peek(1) == '/')) {
                text.skipLine();
            } else if (text.peek() == '/' && text.peek(1) == '*') {
                line = text.line();
                text.next();
                text.next();
                int letter;
                do {
                    letter = inside("comment");
                } while (letter != '*' || !text.take('/'));
            } else {
                return;
            }
        }
    }
}
