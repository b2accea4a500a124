package org.maxbalance.internal.format.graphml;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.problem.Phrases;

/**
 * A cursor over the elements of an XML document, on the JDK's parser.
 *
 * <p>It reads no DTD, so it loads no other file and expands no entity. The parser holds each tag and comment whole and
 * remembers every name, so those are bounded here. Prefixes of names are dropped.
 */
final class XmlElements implements Closeable {
    private static final int BYTES_FOR_A_NAME = 256;

    /** What the parser may read ahead of the event that it gives. */
    private static final int READ_AHEAD = 1 << 15;

    private static final Pattern DOCTYPE = Pattern.compile("(?s)<!DOCTYPE[^\\[>]*+(\\[.*?(]\\s*+>|\\z)|>|\\z)");

    private final ReadContext context;
    private final XMLStreamReader parser;
    private final Set<String> names = new HashSet<>();
    private long sinceLastEvent;
    private long line = 1;
    private int depth;

    XmlElements(Reader text, ReadContext context) throws IOException {
        this.context = context;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("jdk.xml.cdataChunkSize", READ_AHEAD / 4);
        // These limits count every &amp; in the file, and no other entity is expanded.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        try {
            this.parser = factory.createXMLStreamReader(new Bounded(withoutDoctype(text)));
        } catch (XMLStreamException malformed) {
            throw explain(malformed);
        }
    }

    /**
     * Replaces the DOCTYPE by spaces. If a DOCTYPE names an external file, the parser silently drops unknown entities
     * from attributes, where it would otherwise refuse them.
     */
    private static Reader withoutDoctype(Reader text) throws IOException {
        CharBuffer head = CharBuffer.allocate(Source.HEAD_BYTES);
        int count;
        do {
            count = text.read(head);
        } while (count >= 0 && head.hasRemaining());
        String blanked =
                DOCTYPE.matcher(head.flip()).replaceAll(found -> found.group().replaceAll("[^\r\n]", " "));
        PushbackReader whole = new PushbackReader(text, Source.HEAD_BYTES);
        whole.unread(blanked.toCharArray());
        return whole;
    }

    /** Moves into the next child of the current element and returns true, or else out of the current element. */
    boolean nextChild() throws IOException {
        return nextChild(null);
    }

    /** The same, and adds the text on the way to the builder. */
    boolean nextChild(@Nullable StringBuilder text) throws IOException {
        while (true) {
            switch (nextEvent()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    GraphBuilder.checkDepth(++depth, line);
                    remember(parser.getLocalName());
                    for (int k = 0; k < parser.getAttributeCount(); k++) {
                        remember(parser.getAttributeLocalName(k));
                    }
                    return true;
                }
                case XMLStreamConstants.END_ELEMENT, XMLStreamConstants.END_DOCUMENT -> {
                    depth--;
                    return false;
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    if (text != null) {
                        if (text.length() + parser.getTextLength() > GraphBuilder.LONGEST_TEXT) {
                            throw refusal(GraphBuilder.TEXT_TOO_LONG);
                        }
                        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
                    }
                }
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> remember(parser.getPITarget());
                default -> {}
            }
        }
    }

    private int nextEvent() throws IOException {
        try {
            sinceLastEvent = 0;
            int event = parser.next();
            line = Math.max(line, parser.getLocation().getLineNumber());
            return event;
        } catch (XMLStreamException malformed) {
            throw explain(malformed);
        }
    }

    /** Moves out of the current element. */
    void skip() throws IOException {
        for (int inside = depth; depth >= inside; ) {
            nextChild();
        }
    }

    /** The name of the element that was just entered. */
    String name() {
        String name = parser.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** An attribute of the element that was just entered, or the default. */
    String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(parser.getAttributeValue(null, name), otherwise);
    }

    String requiredAttribute(String name) {
        String value = parser.getAttributeValue(null, name);
        if (value == null) {
            throw refusal("the " + name() + " has no " + name);
        }
        return value;
    }

    long line() {
        return line;
    }

    BadInputException refusal(String cause) {
        return new BadInputException("line " + line + ": " + cause);
    }

    private void remember(String name) {
        if (names.add(name)) {
            context.limits().hold(BYTES_FOR_A_NAME + 4L * name.length());
        }
    }

    private BadInputException explain(XMLStreamException malformed) throws IOException {
        if (malformed.getNestedException() instanceof IOException failure && !(failure instanceof EOFException)) {
            throw failure;
        }
        if (malformed.getLocation() != null) {
            line = Math.max(line, malformed.getLocation().getLineNumber());
        }
        String reason = Phrases.oneLine(Messages.message(malformed)).replaceFirst(".*?Message: ", "");
        return refusal("the XML is malformed or cut off: " + reason.substring(0, Math.min(reason.length(), 200)));
    }

    @Override
    public void close() throws IOException {
        try {
            parser.close();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    private final class Bounded extends Reader {
        private final Reader text;

        Bounded(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] letters, int offset, int length) throws IOException {
            int count = text.read(letters, offset, length);
            sinceLastEvent += count;
            if (sinceLastEvent > GraphBuilder.LONGEST_TEXT + READ_AHEAD) {
                throw refusal(GraphBuilder.TEXT_TOO_LONG);
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
