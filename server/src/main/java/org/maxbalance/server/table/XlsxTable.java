package org.maxbalance.server.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.maxbalance.server.table.Table.Column;

/** Writes a table as a workbook of one sheet. Names are stored as strings, which no spreadsheet evaluates. */
final class XlsxTable {
    /** A sheet has 2^20 rows, and one is for the headings. */
    static final int MAX_ROWS = (1 << 20) - 1;

    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-";

    /** What XML cannot hold, and an underscore that would pass for the start of such a character's escape. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

    private XlsxTable() {}

    static void write(Table table, OutputStream out) throws IOException {
        ZipMembers zip = new ZipMembers(out);
        print(
                zip.next("[Content_Types].xml"),
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"" + TYPES + "package.relationships+xml\"/>"
                        + contentType("/xl/workbook.xml", "sheet.main")
                        + contentType("/xl/worksheets/sheet1.xml", "worksheet") + "</Types>");
        print(zip.next("_rels/.rels"), relation("officeDocument", "xl/workbook.xml"));
        print(
                zip.next("xl/workbook.xml"),
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS + "\">"
                        + "<sheets><sheet name=\"Sheet1\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>");
        print(zip.next("xl/_rels/workbook.xml.rels"), relation("worksheet", "worksheets/sheet1.xml"));
        OutputStream sheet = zip.next("xl/worksheets/sheet1.xml");
        print(sheet, "<worksheet xmlns=\"" + MAIN + "\"><sheetData>");
        for (int line = 1; line <= table.rowCount() + 1; line++) {
            print(sheet, row(table.columns(), line));
        }
        print(sheet, "</sheetData></worksheet>");
        zip.finish();
    }

    /** Line 1 holds the headings. No table has more columns than the alphabet has letters. */
    private static String row(List<Column> columns, int line) {
        StringBuilder xml = new StringBuilder("<row r=\"" + line + "\">");
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            String start = "<c r=\"" + (char) ('A' + index) + line + "\"";
            if (line == 1 || column.isText()) {
                String text =
                        escaped(line == 1 ? column.heading() : column.names().get(line - 2));
                xml.append(start + " t=\"inlineStr\"><is><t xml:space=\"preserve\">" + text + "</t></is></c>");
            } else if (!Double.isNaN(column.numbers()[line - 2])) {
                xml.append(start + "><v>" + column.spelled(line - 2) + "</v></c>");
            }
        }
        return xml.append("</row>").toString();
    }

    private static String escaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private static String contentType(String part, String type) {
        return "<Override PartName=\"" + part + "\" ContentType=\"" + TYPES + "officedocument.spreadsheetml." + type
                + "+xml\"/>";
    }

    private static String relation(String type, String target) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\"><Relationship Id=\"rId1\" Type=\""
                + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/></Relationships>";
    }

    private static void print(OutputStream out, String xml) throws IOException {
        out.write(xml.getBytes(UTF_8));
    }
}
