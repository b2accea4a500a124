package org.maxbalance.server.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams. Output is not a PrintStream, which would hide a full disk or a closed pipe.
 *
 * @param terminal whether a person is watching standard error
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    /** Java cannot tell whether standard error is a terminal, so the launcher says so in a property. */
    static Console ofProcess() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                Boolean.getBoolean("maxbalance.terminal"));
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a warning or an error to standard error. */
    void tell(String message) {
        err.println("maxbalance: " + printable(message));
    }

    /** Replaces control characters other than line breaks, so that a name from a file cannot steer the terminal. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int k = 0; k < characters.length; k++) {
            if (Character.isISOControl(characters[k]) && characters[k] != '\n') {
                characters[k] = '?';
            }
        }
        return new String(characters);
    }
}
