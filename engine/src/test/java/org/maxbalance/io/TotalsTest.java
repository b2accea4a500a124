package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals are told by arithmetic, whatever they are called and wherever they stand. */
class TotalsTest {
    private static final String FLOWS = "11 250 0; 37 4 96; 58 0 73";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c,Jumlah / a,11,250,0,261 / b,37,4,96,137 / c,58,0,73,131 / Jumlah,106,254,169,529",
                ",Nation,a,b,c / Nation,529,106,254,169 / a,261,11,250,0 / b,137,37,4,96 / c,131,58,0,73",
                ",a,Total,b,c / a,11,261,250,0 / Total,106,529,254,169 / b,37,137,4,96 / c,58,131,0,73",
                ",a,b,c,Out / a,11,250,0,261 / b,37,4,96,137 / c,58,0,73,131 / In,106,254,169,529",
                ",a,b,c,Jumlah / a,11,250,0,262 / b,37,4,96,137 / c,58,0,73,130 / Jumlah,107,254,169,530",
                ",a,b,c,Total / a,11,250,0,261 / b,37,4,96,137 / c,58,0,73,131 / Total,1,1,1,",
                ",a,b,North,c,Total / a,11,250,261,0,261 / b,37,4,41,96,137 / North,48,254,302,96,398 / c,58,0,58,73,131 / Total,106,254,360,169,529",
                "a,b,c,Total / 11,250,0,261 / 37,4,96,137 / 58,0,73,131 / 106,254,169,529",
                "a,11,250,0,261 / b,37,4,96,137 / c,58,0,73,131"
            })
    void leavesTotalsOut(String text) {
        ProblemFile file = read(text);
        assertMatrix(FLOWS, file);
        assertEquals(List.of("a", "b", "c"), file.problem().names());
        assertTrue(
                file.parts().stream().anyMatch(part -> part.role().equals("totals")),
                file.parts().toString());
        assertEquals(List.of("other cells"), file.leftOut());
    }

    @Test
    void findsTotalsThatLeaveOutTheDiagonal() {
        assertMatrix(
                "900 25 31; 37 800 96; 58 44 700",
                read(",a,b,c,Moved / a,900,25,31,56 / b,37,800,96,133 / c,58,44,700,102 / Moved,95,69,127,"));
    }

    @Test
    void warnsOfTotalsThatAreNotCalledSo() {
        ProblemFile file = read("11,250,0,261 / 37,4,96,137 / 58,0,73,131 / 106,254,169,529");
        assertMatrix(FLOWS, file);
        assertSays("row 4 and column D are sums of others", file.warnings());
    }

    @Test
    void keepsAVertexCalledTotalThatIsNoSum() {
        ProblemFile file = read(",Shell,Eni,Total / Shell,0,50,9 / Eni,70,0,8 / Total,3,2,0");
        assertMatrix("0 50 9; 70 0 8; 3 2 0", file);
        assertSays("are called a total, but are not the sums", file.warnings());
    }

    @Test
    void asksAboutATotalThatExceedsItsSums() {
        String text = ",a,b,Total / a,10,20,45 / b,30,40,95 / Total,55,80,200";
        assertAsks("range", List.of("B2:C3", "B2:D4"), () -> read(text));
        assertMatrix("10 20; 30 40", read(text, DEFAULTS.withRange("B2:C3")));
        assertEquals(
                List.of("a", "b", "Total"),
                read(text, DEFAULTS.withRange("B2:D4")).problem().names());
    }

    @Test
    void doesNotTrustSmallNumbersThatAddUp() {
        assertAsks("range", List.of("B2:C3", "B2:D4"), () -> read(",a,b,c / a,1,2,3 / b,2,4,6 / c,3,6,9"));
        assertMatrix("1 2 3; 2 4 6; 3 6 9", read("1,2,3 / 2,4,6 / 3,6,9", DEFAULTS.withFormat("table")));
        assertMatrix("11 250 261; 37 45 82; 48 295 343", read("[11 250 261; 37 45 82; 48 295 343]"));
    }

    @Test
    void leavesOutTheVertexOfAListThatSumsTheOthers() {
        String text =
                "from,to,n / World,a,95 / World,b,254 / World,c,169 / a,World,261 / a,b,250 / a,c,11 / b,World,195"
                        + " / b,a,37 / b,c,158 / c,World,62 / c,a,58 / c,b,4";
        ProblemFile file = read(text);
        assertEquals("a>b 250, a>c 11, b>a 37, b>c 158, c>a 58, c>b 4", arcs(file.problem()));
        assertSays("'World' are sums of the others", file.warnings());
        assertEquals(12, read(text, DEFAULTS.withFrom("from")).problem().entryCount());
    }
}
