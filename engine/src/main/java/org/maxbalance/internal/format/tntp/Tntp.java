package org.maxbalance.internal.format.tntp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.text.Lines;

/** The format of transport research's test networks: lines such as {@code <NUMBER OF NODES> 24}, then links or trips. */
public final class Tntp implements Format {
    private static final Pattern METADATA = Pattern.compile("<([^<>]*)>(.*)");
    private static final List<String> COUNTS = List.of("NUMBER OF ZONES", "NUMBER OF NODES", "NUMBER OF LINKS");

    @Override
    public String name() {
        return "tntp";
    }

    @Override
    public List<String> extensions() {
        return List.of("tntp");
    }

    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        try (Lines lines = Lines.ofHead(source, context)) {
            while (lines.nextData()) {
                if (!lines.take("~")) {
                    if (!lines.take("<")) {
                        return false;
                    }
                    String line = lines.rest(UTF_8).toUpperCase(Locale.ROOT);
                    if (COUNTS.stream().anyMatch(line::startsWith)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        try (Lines lines = new Lines(source, context)) {
            Map<String, String> metadata = new HashMap<>();
            List<String> comments = new ArrayList<>();
            while (lines.nextData()) {
                String line = lines.restAsText().strip();
                Matcher pair = METADATA.matcher(line);
                if (pair.matches()) {
                    context.limits().hold(256 + 2L * line.length());
                    metadata.put(
                            pair.group(1).strip().toUpperCase(Locale.ROOT),
                            pair.group(2).strip());
                } else if (line.matches("(?i)origin\\s+\\d.*")) {
                    return new TntpTrips(lines, metadata, context).read(line, name());
                } else if (line.isEmpty() || line.startsWith("~") || Character.isLetter(line.charAt(0))) {
                    context.limits().hold(64 + 2L * line.length());
                    comments.add(line);
                } else {
                    return new TntpLinks(lines, metadata, comments, context).read(line, name());
                }
            }
            throw lines.refusal("the file ends before its first link or trip; it is cut off");
        }
    }

    /** A count from the metadata, or -1 if it is not given. */
    static long count(Map<String, String> metadata, String name) {
        String value = metadata.getOrDefault(name, "-1").split("[\\s~;,]", 2)[0];
        if (!value.matches("-1|\\d{1,18}")) {
            throw new BadInputException("<" + name + "> is " + Messages.quoted(value) + "; it must be a whole number");
        }
        return Long.parseLong(value);
    }

    /** A line without the comment that a tilde starts. */
    static String withoutComment(String line) {
        return line.split("~", 2)[0].strip();
    }
}
