package org.maxbalance.internal.format.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.maxbalance.internal.format.core.Source;

/** A matrix pasted from a program: {@code [1 2; 3 4]}, {@code [[1, 2], [3, 4]]} or {@code A = array([[1, 2], [3, 4]])}. */
public final class PastedMatrix {
    private PastedMatrix() {}

    /** The rows as comma-separated lines, or the source itself if it is no such literal. */
    public static Source unwrap(Source source) throws IOException {
        String text = source.head().strip();
        int open = text.indexOf('[');
        int close = text.lastIndexOf(']');
        if (open < 0
                || close < open
                || open > 40
                || source.head().length() == Source.HEAD_BYTES
                || !text.substring(0, open).matches("(\\w+ *= *)?([\\w.]+\\()?\\s*")
                || !text.substring(close + 1).matches("[);\\s]*")) {
            return source;
        }
        String inside = text.substring(open + 1, close).strip();
        boolean nested = inside.startsWith("[");
        if (!nested && inside.contains("]")) {
            return source;
        }
        String rows = Arrays.stream(inside.split(nested ? "]" : "[;\\r\\n]", -1))
                .map(row -> row.replaceAll("[\\[,\\s]+", " ").strip().replace(' ', ','))
                .filter(row -> !row.isEmpty())
                .collect(Collectors.joining("\n"));

        byte[] bytes = rows.getBytes(ISO_8859_1);
        return new Source(source.name(), bytes.length, () -> new ByteArrayInputStream(bytes));
    }
}
