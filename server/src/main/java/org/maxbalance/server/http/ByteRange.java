package org.maxbalance.server.http;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes of a file from {@code start} up to {@code end} that a {@code Range} header asks for. */
record ByteRange(long start, long end) {
    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=[ \\t]*(\\d*)-(\\d*)");

    /** Empty if the header is to be ignored, as RFC 9110 allows: it is malformed, has several ranges, or the file is empty. */
    static Optional<ByteRange> parse(String header, long length) {
        Matcher range = ONE_RANGE.matcher(header.strip());
        if (length == 0 || !range.matches() || (range.group(1) + range.group(2)).isEmpty()) {
            return Optional.empty();
        }
        if (range.group(1).isEmpty()) {
            return Optional.of(new ByteRange(Math.max(0, length - number(range.group(2))), length));
        }
        long first = number(range.group(1));
        long last = range.group(2).isEmpty() ? Long.MAX_VALUE : number(range.group(2));
        return last < first ? Optional.empty() : Optional.of(new ByteRange(first, Math.min(last, length - 1) + 1));
    }

    /** Whether the file has any of these bytes. */
    boolean isSatisfiable() {
        return start < end;
    }

    private static long number(String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }
}
