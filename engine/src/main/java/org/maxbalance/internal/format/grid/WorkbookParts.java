package org.maxbalance.internal.format.grid;

import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Numerals;

/**
 * Checks a workbook's parts for what its library takes on trust. That inflates without a limit, checks no sum, reads a
 * text that is not stored as empty, and fills a list up to whatever column or text number a cell names.
 */
public final class WorkbookParts {
    private static final int MOST_COLUMN_LETTERS = 3;
    private static final int MOST_DIGITS = 10;

    /** What the library spends on a text beside its letters. */
    private static final int BYTES_FOR_A_TEXT = 48;

    private final ReadContext context;
    private final XMLInputFactory parsers = XMLInputFactory.newFactory();
    private Problem.@Nullable Kind declaredKind;
    private boolean computeOnLoad;
    private boolean anyResult;
    private final Set<String> withIsoDates = new HashSet<>();

    private long textsStored;
    private double lastTextUsed = -1;
    private String cellOfLastText = "";

    private WorkbookParts(ReadContext context) {
        this.context = context;
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static WorkbookParts check(Source workbook, ReadContext context) throws IOException {
        WorkbookParts parts = new WorkbookParts(context);
        long inflated = 0;
        for (Map.Entry<String, Source> part : Zip.members(workbook, context).entrySet()) {
            inflated += part.getValue().size();
            context.limits().checkInflated(inflated);
            parts.check(part.getKey(), part.getValue());
        }
        if (parts.lastTextUsed >= parts.textsStored) {
            throw damaged("cell " + Messages.quoted(parts.cellOfLastText) + " refers to a text that is not stored");
        }
        return parts;
    }

    /** The keyword in a workbook's properties that declares the kind of its problem. */
    public static String keyword(Problem.Kind kind) {
        return "maxbalance-" + kind.name().toLowerCase(Locale.ROOT);
    }

    Problem.@Nullable Kind declaredKind() {
        return declaredKind;
    }

    /** Whether the workbook asks to be computed when it is opened, and every formula's result is empty or zero. */
    boolean lacksResults() {
        return computeOnLoad && !anyResult;
    }

    /** The workbook as a file that the library can read. */
    Path file(Source workbook) throws IOException {
        return withIsoDates.isEmpty()
                ? workbook.file(context)
                : IsoDates.asText(workbook, withIsoDates, parsers, context);
    }

    /** A part may have any name, so its role is told from its content. */
    private void check(String name, Source part) throws IOException {
        try (InputStream in = part.open()) {
            long texts = 0;
            try {
                for (XMLStreamReader xml = parsers.createXMLStreamReader(in); xml.hasNext(); ) {
                    String element = xml.next() == START_ELEMENT ? xml.getLocalName() : "";
                    if (element.equals("sheetData")) {
                        checkCells(name, xml);
                    } else if (element.equals("calcPr")) {
                        computeOnLoad = Set.of("1", "true")
                                .contains(String.valueOf(xml.getAttributeValue(null, "fullCalcOnLoad")));
                    } else if (element.equals("keywords") && xml.next() == CHARACTERS) {
                        for (Problem.Kind kind : Problem.Kind.values()) {
                            declaredKind = xml.getText().contains(keyword(kind)) ? kind : declaredKind;
                        }
                    } else if (element.equals("si")) {
                        context.limits().hold(BYTES_FOR_A_TEXT + (texts++ == 0 ? 2 * part.size() : 0));
                    }
                }
            } catch (XMLStreamException notXml) {
                // A picture, or damage that the library will report if it needs this part.
            } catch (RuntimeException failure) {
                throw context.damage(failure, "workbook", XlsxReader.REMEDY);
            }
            textsStored = Math.max(textsStored, texts);
            in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private void checkCells(String part, XMLStreamReader xml) throws XMLStreamException {
        String cell = "";
        boolean holdsText = false;
        boolean formula = false;
        while (xml.hasNext()) {
            String element = xml.next() == START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("c")) {
                cell = Objects.requireNonNullElse(xml.getAttributeValue(null, "r"), "");
                checkAddress(cell);
                holdsText = "s".equals(xml.getAttributeValue(null, "t"));
                if ("d".equals(xml.getAttributeValue(null, "t"))) {
                    withIsoDates.add(part);
                }
                formula = false;
            } else if (element.equals("f")) {
                formula = true;
            } else if (element.equals("v") && formula && !holdsText && xml.next() == CHARACTERS) {
                anyResult |= !xml.getText().equals("0");
            } else if (element.equals("v") && holdsText) {
                double number = Numerals.parse(textNumber(xml, cell));
                if (number > lastTextUsed) {
                    lastTextUsed = number;
                    cellOfLastText = cell;
                }
            }
        }
    }

    private static void checkAddress(String cell) {
        int letters = 0;
        for (int at = 0; at < cell.length() && (cell.charAt(at) < '0' || cell.charAt(at) > '9'); at++) {
            letters += cell.charAt(at) == '$' ? 0 : cell.charAt(at) <= 'z' ? 1 : MOST_COLUMN_LETTERS + 1;
        }
        if (letters > MOST_COLUMN_LETTERS) {
            throw damaged("no sheet has a cell " + Messages.quoted(cell));
        }
    }

    /** Reads the index by which a cell refers to a shared string. It must be digits, or nothing for an empty cell. */
    private static String textNumber(XMLStreamReader xml, String cell) throws XMLStreamException {
        String number = "";
        while (xml.next() != END_ELEMENT) {
            number = xml.isCharacters() ? number.concat(xml.getText()) : "markup";
            if (number.length() > MOST_DIGITS || CellNumbers.digitsEnd(number, 0) < number.length()) {
                throw damaged("cell " + Messages.quoted(cell) + " refers to a text by something other than its number");
            }
        }
        return number;
    }

    private static BadInputException damaged(String cause) {
        return new BadInputException("the workbook is damaged: " + cause + "; " + XlsxReader.REMEDY);
    }
}
