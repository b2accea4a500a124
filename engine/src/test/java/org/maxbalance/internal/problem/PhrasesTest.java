package org.maxbalance.internal.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PhrasesTest {
    @Test
    void textIsCutBetweenCharactersAndKeptToOneLine() {
        String factory = Character.toString(0x1F3ED);
        assertEquals("a" + factory.repeat(59) + "...", Phrases.shortened("a" + factory.repeat(60)));
        assertEquals("a b c d", Phrases.shortened("a\nb\rc\td"));
    }
}
