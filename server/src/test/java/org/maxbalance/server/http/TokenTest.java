package org.maxbalance.server.http;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class TokenTest {
    @Test
    void aSessionOutlivesARestartButNotItsTimeOrItsToken() {
        Instant now = Instant.parse("2030-01-01T00:00:00Z");
        String session = new Token("one").newSession(now);

        assertTrue(
                new Token("one").isSession(session, now.plus(Token.SESSION_LIFE).minusSeconds(1)));
        assertFalse(new Token("one").isSession(session, now.plus(Token.SESSION_LIFE)));
        assertFalse(new Token("two").isSession(session, now));
        assertFalse(new Token("one").is(session));
    }
}
