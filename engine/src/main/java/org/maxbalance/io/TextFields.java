package org.maxbalance.io;

import org.maxbalance.internal.format.text.CsvNames;
import org.maxbalance.internal.format.text.Numerals;

/** Numbers and names as our own text files spell them, for whoever writes a file to go with those. */
public final class TextFields {
    private TextFields() {}

    /** The shortest decimal that reads back as the same double. A finite one is valid JSON. */
    public static String number(double value) {
        return Numerals.shortest(value);
    }

    /** A name as a CSV field: quoted where needed, and led by an apostrophe if a spreadsheet would take it for a formula. */
    public static String csv(String name) {
        return CsvNames.field(name, ',');
    }
}
