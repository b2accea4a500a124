package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Assertions on what the library refuses, and on the words that it refuses with. */
public final class Refusals {
    private Refusals() {}

    /** The message of the {@link BadInputException} that the action must throw. */
    public static String refusal(Executable action) {
        return assertThrows(BadInputException.class, action).getMessage();
    }

    public static void assertRefused(String words, Executable action) {
        assertRefused(BadInputException.class, words, action);
    }

    public static void assertRefused(Class<? extends RuntimeException> type, String words, Executable action) {
        String message = assertThrows(type, action).getMessage();
        assertTrue(message.contains(words), "'" + words + "' is not in: " + message);
    }
}
