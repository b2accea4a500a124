package org.maxbalance.internal.format.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.maxbalance.internal.problem.Phrases;

/** Pieces of messages. Text from a file is cut short and kept to one line. */
public final class Messages {
    private Messages() {}

    /** Text from a file or an option, in quotes. */
    public static String quoted(String text) {
        return "'" + Phrases.shortened(text) + "'";
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items, int shown) {
        List<String> parts = new ArrayList<>();
        for (String item : items.subList(0, Math.min(shown, items.size()))) {
            parts.add(item.contains(" ") || item.contains(",") ? quoted(item) : Phrases.shortened(item));
        }
        return String.join(", ", parts) + (items.size() > shown ? " and " + (items.size() - shown) + " more" : "");
    }

    /** A size in bytes, for people. */
    public static String bytes(long bytes) {
        if (bytes < 1 << 20) {
            return bytes + " bytes";
        }
        return bytes < 10L << 30 ? (bytes >> 20) + " MiB" : (bytes >> 30) + " GiB";
    }

    /** An exception's message, which may be missing. */
    public static String message(Throwable thrown) {
        return Objects.requireNonNullElse(thrown.getMessage(), "no cause is given");
    }

    /** A library's reason in brackets, or nothing if it gives none that is meant for people. */
    public static String detail(Throwable thrown) {
        String reason = thrown.getMessage();
        return reason == null || reason.contains("Exception") || reason.contains("java.")
                ? ""
                : " (" + Phrases.shortened(reason) + ")";
    }
}
