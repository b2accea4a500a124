package org.maxbalance.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.archive.Zip;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/** Files that we know and do not read, each with the way to save it so that we do. */
final class UnsupportedFormats {
    private record Kind(String start, String refusal) {}

    private static final String AS_TABLE = "; save it as CSV or Matrix Market";
    private static final String UNPACK = "; unpack it first";
    private static final String PICKLE =
            "a Python pickle, which is never loaded; save it with numpy.save or scipy.sparse.save_npz";
    private static final String R_DATA = "R data; save it with write.csv or Matrix::writeMM";
    private static final String LATEX = "LaTeX source; put commas for its & signs and remove its commands";
    private static final String WEB_PAGE = "a web page, perhaps from a download that failed" + AS_TABLE;

    private static final List<Kind> KINDS = List.of(
            new Kind("\u0089HDF", "an HDF5 file; save the matrix as .npy, or from MATLAB or Octave with save -v7"),
            new Kind("Octave-1-", "in Octave's binary format; save it again with save -v7"),
            new Kind(
                    "\u00d0\u00cf\u0011\u00e0",
                    "an old .xls workbook, or one with a password; save it again as .xlsx or .csv, without a password"),
            new Kind("PAR1", "a Parquet file" + AS_TABLE),
            new Kind("ARROW1", "an Arrow file" + AS_TABLE),
            new Kind("SQLite format", "a database" + AS_TABLE),
            new Kind("RDX2\nX\n", R_DATA),
            new Kind("RDX3\nX\n", R_DATA),
            new Kind("X\n\0\0\0", R_DATA),
            new Kind("\u0080\2", PICKLE),
            new Kind("\u0080\3", PICKLE),
            new Kind("\u0080\4", PICKLE),
            new Kind("\u0080\5", PICKLE),
            new Kind("(\u00b5/\u00fd", "compressed with Zstandard" + UNPACK),
            new Kind("7z\u00bc\u00af", "a 7-Zip archive" + UNPACK),
            new Kind("Rar!\u001a", "a RAR archive" + UNPACK),
            new Kind("%PDF-", "a PDF document; paste its table into a spreadsheet and save that as CSV"),
            new Kind("version https://git-lfs", "a Git LFS pointer, not the data; fetch that with git lfs pull"),
            new Kind("<?xml", "XML other than GraphML, such as GEXF or an Excel 2003 sheet; save it as GraphML or CSV"),
            new Kind("<!doctype", WEB_PAGE),
            new Kind("<html", WEB_PAGE),
            new Kind("\\begin{", LATEX),
            new Kind("\\documentclass", LATEX));

    /** An object, or a list of objects. A list of lists of numbers is read as a matrix. */
    private static final String JSON = "(?s)[^\\x00-\\x7f]{0,3}\\s*(\\[\\s*)?\\{\\s*\".*";

    private UnsupportedFormats() {}

    /** Refuses a known kind by its first bytes. */
    static void refuseKnown(Source source) throws IOException {
        String head = source.head();
        for (Kind kind : KINDS) {
            if (head.regionMatches(true, 0, kind.start(), 0, kind.start().length())) {
                throw new BadInputException("this is " + kind.refusal());
            }
        }
        if (head.matches(JSON)) {
            throw new BadInputException("this is JSON; save it as a CSV table or edge list");
        }
    }

    /** Refuses the zip archives that are documents. */
    static void refuseDocuments(Source source, ReadContext context) throws IOException {
        Set<String> parts = Zip.isZip(source) ? Zip.members(source, context).keySet() : Set.of();
        if (parts.contains("[Content_Types].xml")
                || parts.contains("content.xml")
                || parts.contains("Index/Document.iwa")) {
            throw new BadInputException(
                    "this is an office document other than .xlsx, such as .ods, .xlsb or .numbers; save it again as .xlsx or .csv");
        }
    }

    /** Refuses what is empty, or has too many control characters to be text. */
    static void requireText(Source source) throws IOException {
        String head = source.head();
        if (head.isBlank() && head.length() < Source.HEAD_BYTES) {
            throw new BadInputException("the file is empty");
        }
        int controls = 0;
        for (int at = 0; at < head.length(); at++) {
            controls += head.charAt(at) < '\t' || (head.charAt(at) > '\r' && head.charAt(at) < '\u001a') ? 1 : 0;
        }
        if (controls > 2 + head.length() / 50) {
            throw new BadInputException(
                    "this is binary data of no format that is read; save it as Matrix Market, CSV, xlsx, .npy, .npz,"
                            + " or a MAT file with save -v7");
        }
    }
}
