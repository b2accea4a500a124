package org.maxbalance.internal.format.numpy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.internal.format.core.ReadLimits;
import org.maxbalance.internal.format.core.Source;

/** NumPy's arrays of fixed-width strings. */
final class NpyStrings {
    private static final Pattern TYPE = Pattern.compile("([<>|])([SU])([1-9]\\d{0,4})");

    private NpyStrings() {}

    /** The strings of a scalar or a vector; none if the array holds anything else. */
    static List<String> read(Source source, ReadLimits limits) throws IOException {
        List<String> strings = new ArrayList<>();
        try (InputStream in = new BufferedInputStream(source.open())) {
            NpyHeader header = NpyHeader.read(in);
            Matcher type = TYPE.matcher(header.type());
            if (!type.matches() || header.shape().size() > 1) {
                return strings;
            }
            boolean wide = type.group(2).equals("U");
            Charset charset = wide ? Charset.forName(type.group(1).equals(">") ? "UTF-32BE" : "UTF-32LE") : UTF_8;
            int width = Integer.parseInt(type.group(3)) * (wide ? 4 : 1);
            for (long left = header.shape().isEmpty() ? 1 : header.shape().get(0); left > 0; left--) {
                byte[] bytes = in.readNBytes(width);
                if (bytes.length < width) {
                    throw NumberStream.cutOff();
                }
                String text = new String(bytes, charset).replace("\0", "");
                limits.hold(64 + 2L * text.length());
                strings.add(text);
            }
        }
        return strings;
    }

    static void write(List<String> strings, OutputStream out) throws IOException {
        int width = Math.max(1, strings.stream().mapToInt(String::length).max().orElse(0));
        new NpyHeader("<U" + width, false, List.of((long) strings.size())).write(out);
        Charset charset = Charset.forName("UTF-32LE");
        for (String text : strings) {
            out.write(Arrays.copyOf(text.getBytes(charset), 4 * width));
        }
    }
}
