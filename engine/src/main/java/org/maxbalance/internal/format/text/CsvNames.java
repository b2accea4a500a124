package org.maxbalance.internal.format.text;

/** Names in delimited text. One that a spreadsheet would run as a formula is led by an apostrophe. */
public final class CsvNames {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CsvNames() {}

    /** The field for a name, quoted if it holds the delimiter, a quote, a line break or a comment mark. */
    public static String field(String name, char delimiter) {
        String safe = isFormula(name) ? "'" + name : name;
        boolean quoted = safe.startsWith("#") || safe.startsWith("%") || (safe.isEmpty() && delimiter == ' ');
        for (int k = 0; k < safe.length() && !quoted; k++) {
            char letter = safe.charAt(k);
            quoted = letter == delimiter || letter < ' ' || letter == '"' || letter == ',' || letter == ';';
        }
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** The name in a field that was unquoted already. */
    public static String name(String field) {
        return field.startsWith("'") && isFormula(field) ? field.substring(1) : field;
    }

    /** Looks past apostrophes, so that a name that begins with one of its own gets it back. */
    private static boolean isFormula(String name) {
        int start = 0;
        while (start < name.length() && name.charAt(start) == '\'') {
            start++;
        }
        if (start == name.length() || FORMULA_STARTS.indexOf(name.charAt(start)) < 0) {
            return false;
        }
        boolean negativeNumber = name.charAt(start) == '-' && name.length() > start + 1;
        for (int k = start + 1; k < name.length() && negativeNumber; k++) {
            negativeNumber = Character.isDigit(name.charAt(k));
        }
        return !negativeNumber;
    }
}
