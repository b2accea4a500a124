package org.maxbalance.internal.format.grid;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.core.NonClosingStream;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/** Strict workbooks store a date as ISO 8601 in a cell of the type d, for which the library refuses the whole sheet. */
final class IsoDates {
    private IsoDates() {}

    /** A temporary copy of a workbook, in which the dates of some sheets are text. */
    static Path asText(Source workbook, Set<String> sheets, XMLInputFactory parsers, ReadContext context)
            throws IOException {
        Path copy = context.temporaryFile();
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Source> part : Zip.members(workbook, context).entrySet()) {
                Zip.startMember(zip, part.getKey());
                try (InputStream in = part.getValue().open();
                        OutputStream out = new BufferedOutputStream(new NonClosingStream(zip))) {
                    if (sheets.contains(part.getKey())) {
                        copyCells(parsers.createXMLEventReader(in), out);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        } catch (XMLStreamException failure) {
            throw context.damage(failure, "workbook", XlsxReader.REMEDY);
        }
        return copy;
    }

    private static void copyCells(XMLEventReader sheet, OutputStream out) throws XMLStreamException {
        XMLEventFactory events = XMLEventFactory.newFactory();
        XMLEventWriter writer = XMLOutputFactory.newFactory().createXMLEventWriter(out, "UTF-8");
        // The declaration may name another encoding.
        sheet.nextEvent();
        while (sheet.hasNext()) {
            XMLEvent event = sheet.nextEvent();
            if (event instanceof StartElement cell
                    && cell.getName().getLocalPart().equals("c")) {
                List<Attribute> attributes = new ArrayList<>();
                cell.getAttributes()
                        .forEachRemaining(old -> attributes.add(
                                old.getName().getLocalPart().equals("t")
                                                && old.getValue().equals("d")
                                        ? events.createAttribute("t", "str")
                                        : old));
                event = events.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces());
            }
            writer.add(event);
        }
        writer.close();
    }
}
