package org.maxbalance.io;

import org.maxbalance.internal.format.text.CsvNames;
import org.maxbalance.internal.format.text.Numerals;

/** Numbers and names as our own text files spell them, for whoever writes a file to go with those. */
public final class TextFields {
    private TextFields() {}

    /**
     * {@return the shortest decimal that reads back as the same double} A finite one is valid JSON.
     *
     * @param value any double
     */
    public static String number(double value) {
        return Numerals.shortest(value);
    }

    /**
     * {@return a name as a field of a CSV file} It is quoted where needed, and led by an apostrophe if a spreadsheet
     * would take it for a formula. It takes time linear in the length of the name.
     *
     * @param name any text
     */
    public static String csv(String name) {
        return CsvNames.field(name, ',');
    }
}
