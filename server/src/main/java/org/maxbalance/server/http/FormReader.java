package org.maxbalance.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.JobException;

/**
 * Takes a {@code multipart/form-data} body (RFC 7578) apart as it arrives. The file goes to a sink, and only fields are
 * held. Netty's decoder is not used, because it adds a byte to a part when the body is cut between CR and LF.
 *
 * <p>Bytes are held as ISO-8859-1 text, in which each character is one byte.
 */
final class FormReader {
    private static final int MAX_FIELDS = 64;
    private static final int MAX_FIELD_BYTES = 8192;
    private static final String REMEDY = "send one file, as curl -F file=@a.csv does, and options as short text fields";
    private static final Pattern FORM = Pattern.compile("(?i)\\s*multipart/form-data\\s*(;.*)");
    private static final Pattern DISPOSITION = Pattern.compile("(?imd)^content-disposition:[^;\\r]*(;[^\\r]*)");
    private static final Pattern PARAMETER =
            Pattern.compile("\\G\\s*;\\s*([^\\s=;]+)\\s*=\\s*(?:\"((?:\\\\\"|[^\"])*+)\"|([^\\s;]*))");

    private enum Section {
        PREAMBLE,
        HEADERS,
        FIELD,
        FILE,
        END
    }

    private final String delimiter;
    private final ByteSink sink;
    private final List<Map.Entry<String, String>> fields = new ArrayList<>();

    /** What has arrived and is not yet understood. The line break lets the first delimiter look like the others. */
    private String pending = "\r\n";

    private Section section = Section.PREAMBLE;
    private String fieldName = "";
    private @Nullable String fileName;

    FormReader(String contentType, ByteSink sink) {
        this.delimiter = "\r\n--" + boundary(contentType);
        this.sink = sink;
    }

    /** Whether a body of this type is a form. Without a boundary it cannot be one, and is taken for the file. */
    static boolean isForm(String contentType) {
        return !boundary(contentType).isEmpty();
    }

    private static String boundary(String contentType) {
        Matcher form = FORM.matcher(contentType);
        return form.matches() ? parameters(form.group(1)).getOrDefault("boundary", "") : "";
    }

    private static Map<String, String> parameters(String text) {
        Map<String, String> parameters = new HashMap<>();
        for (Matcher next = PARAMETER.matcher(text); next.find(); ) {
            parameters.put(
                    next.group(1).toLowerCase(Locale.ROOT),
                    next.group(2) == null ? next.group(3) : next.group(2).replace("\\\"", "\""));
        }
        return parameters;
    }

    /** Takes the next bytes of the body. It blocks while the sink does. */
    synchronized void accept(ByteString bytes) throws IOException {
        pending += bytes.toString(ISO_8859_1);
        for (boolean complete = true; complete; ) {
            complete = switch (section) {
                case PREAMBLE -> passContent(preamble -> {});
                case HEADERS -> readHeaders();
                case FIELD -> readField();
                case FILE -> passContent(sink);
                case END -> {
                    pending = "";
                    yield false;
                }
            };
        }
    }

    /**
     * Passes on every byte that cannot be the start of a delimiter. Like the two methods below, it returns whether its
     * section of the form is complete.
     */
    private boolean passContent(ByteSink receiver) throws IOException {
        int end = pending.indexOf(delimiter);
        int length = end >= 0 ? end : Math.max(0, pending.length() - delimiter.length());
        receiver.accept(ByteString.copyFrom(pending.substring(0, length), ISO_8859_1));
        pending = pending.substring(length);
        if (end >= 0) {
            skip(delimiter.length(), Section.HEADERS);
        }
        return end >= 0;
    }

    private boolean readField() {
        int end = findWithinLimit(delimiter);
        if (end >= 0) {
            fields.add(Map.entry(fieldName, asUtf8(pending.substring(0, end))));
            skip(end + delimiter.length(), Section.HEADERS);
        }
        return end >= 0;
    }

    private boolean readHeaders() {
        if (pending.startsWith("--")) {
            skip(0, Section.END);
            return true;
        }
        int end = findWithinLimit("\r\n\r\n");
        if (end < 0) {
            return false;
        }
        Matcher disposition = DISPOSITION.matcher(asUtf8(pending.substring(0, end)));
        Map<String, String> part = disposition.find() ? parameters(disposition.group(1)) : Map.of();
        boolean isFile = part.containsKey("filename") || part.containsKey("filename*");
        if (isFile && fileName != null) {
            throw JobException.invalid("the form has more than one file; " + REMEDY);
        } else if (isFile) {
            fileName = part.getOrDefault("filename", "");
        } else if (!part.containsKey("name") || fields.size() == MAX_FIELDS) {
            throw JobException.invalid(
                    "the form has a part without a name, or over " + MAX_FIELDS + " fields; " + REMEDY);
        }
        fieldName = part.getOrDefault("name", "");
        skip(end + "\r\n\r\n".length(), isFile ? Section.FILE : Section.FIELD);
        return true;
    }

    private int findWithinLimit(String text) {
        int found = pending.indexOf(text);
        if ((found < 0 ? pending.length() - text.length() : found) > MAX_FIELD_BYTES) {
            throw JobException.invalid(
                    "the form has a field or a header of over " + MAX_FIELD_BYTES + " bytes; " + REMEDY);
        }
        return found;
    }

    private void skip(int length, Section next) {
        pending = pending.substring(length);
        section = next;
    }

    private static String asUtf8(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8);
    }

    /** Checks that the form was whole, hands over the name and value of each field, and returns the file's name. */
    synchronized String finish(BiConsumer<String, String> receiver) {
        if (section != Section.END) {
            throw JobException.invalid("the form ends before its closing boundary; no job was made");
        }
        if (fileName == null) {
            throw JobException.invalid("the form has no file; " + REMEDY);
        }
        fields.forEach(field -> receiver.accept(field.getKey(), field.getValue()));
        return fileName;
    }
}
