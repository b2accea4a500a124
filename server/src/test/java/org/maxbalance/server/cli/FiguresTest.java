package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "100, 100",
        "7.9999999999, 8",
        "-0.00012345678, -0.000123457",
        "1e-5, 1e-5",
        "-2.5e300, -2.5e300"
    })
    void roundsToSixDigits(double value, String text) {
        assertEquals(text, Figures.rounded(value, 6));
    }

    @Test
    void aBoundIsRoundedUp() {
        assertEquals("1.3e-15", Figures.roundedUp(1.201e-15));
    }

    @Test
    void anExponentialMayLeaveTheRangeOfADouble() {
        assertEquals("10^-1000", Figures.exponential(-1000 * Math.log(10)));
    }

    @Test
    void namesCannotSteerTheTerminal() {
        assertEquals("?[2Jé\n", Console.printable("\033[2Jé\n"));
    }
}
