package org.maxbalance.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The shared secret, and the sessions that browsers trade it for. A session is its expiry time, signed with the token.
 * So it needs no storage, outlives a restart, works on every node of a cluster, and ends when the token changes.
 */
public final class Token {
    static final Duration SESSION_LIFE = Duration.ofDays(7);

    private static final String ALGORITHM = "HmacSHA256";
    private static final Pattern SESSION = Pattern.compile("(\\d{1,12})\\.[0-9a-f]{64}");

    private final SecretKeySpec key;
    private final byte[] digest;

    /** Keeps a secret that is not empty. */
    public Token(String secret) {
        this.key = new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM);
        this.digest = sign("token " + secret);
    }

    /** Compares digests, so that the time taken tells nothing of the secret, not even its length. */
    boolean is(String offered) {
        return MessageDigest.isEqual(digest, sign("token " + offered));
    }

    String newSession(Instant now) {
        return session(now.plus(SESSION_LIFE).getEpochSecond());
    }

    boolean isSession(String offered, Instant now) {
        Matcher parts = SESSION.matcher(offered);
        if (!parts.matches()) {
            return false;
        }
        long expiry = Long.parseLong(parts.group(1));
        return MessageDigest.isEqual(session(expiry).getBytes(UTF_8), offered.getBytes(UTF_8))
                && now.getEpochSecond() < expiry;
    }

    private String session(long expiry) {
        return expiry + "." + HexFormat.of().formatHex(sign("session " + expiry));
    }

    private byte[] sign(String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has " + ALGORITHM, e);
        }
    }
}
