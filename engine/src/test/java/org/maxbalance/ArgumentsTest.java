package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.maxbalance.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.maxbalance.Problem.Kind;
import org.maxbalance.io.ReadOptions;

/** A bad argument is refused by the call that takes it, which names the value and its range. */
class ArgumentsTest {
    private static final Problem MATRIX = Problem.matrix(new double[][] {{1, 4}, {1, 1}});

    @Test
    void anIndexIsRefusedWithItsRange() {
        for (IntConsumer accessor :
                List.<IntConsumer>of(MATRIX::row, MATRIX::column, MATRIX::value, MATRIX::transitTime)) {
            assertOutOfRange("entry is 4; it must be from 0 to 3", 4, accessor);
            assertOutOfRange("entry is -1; it must be from 0 to 3", -1, accessor);
        }
        assertOutOfRange("entry is -1", -1, MATRIX::isRepeat);
        Problem named = Problem.builder(Kind.MATRIX, 1)
                .names(List.of("a"))
                .add(0, 0, 1, 1)
                .build();
        assertOutOfRange("vertex is 1; it must be from 0 to 0", 1, named::label);
        assertOutOfRange("entry is 1; it must be from 0 to 0", 1, named::imaginary);
        assertOutOfRange("entry is 0, but there is none", 0, Problem.matrix(new double[0][])::value);
        assertOutOfRange("account is 2; it must be from 0 to 1", 2, Totals.of(MATRIX)::row);
        assertOutOfRange("account is -1", -1, Totals.of(MATRIX)::column);
    }

    /** Programs may rely on these answers, so they are not turned into refusals. */
    @Test
    void callsThatTheFirstReleaseAnsweredAreStillAnswered() {
        assertEquals(0, MATRIX.imaginary(9));
        assertFalse(MATRIX.isRepeat(9));
        assertEquals("10", MATRIX.label(9));
        assertEquals(
                1,
                Problem.builder(Kind.GRAPH, 1).reserve(-1).add(0, 0, 1).build().entryCount());
        assertEquals(
                "ReadOptions[maxInflatedBytes=-1]",
                ReadOptions.defaults().withMaxInflatedBytes(-1).toString());
    }

    @Test
    void aNegativeLimitIsRefused() {
        ReadOptions options = ReadOptions.defaults();
        assertRefused("vertices is -1; it must be 0 or more", () -> options.withMaxVertices(-1));
        assertRefused("entries is -2; it must be 0 or more", () -> options.withMaxEntries(-2));
        assertRefused("heap bytes is -3; it must be 0 or more", () -> options.withMaxHeapBytes(-3));
        assertRefused(
                "limit is -1; it must be 0 or more",
                () -> MaxBalance.balance(MATRIX).mostChangedEntries(-1));
    }

    @Test
    void aVectorIsRefusedWithItsBadElement() {
        EigenvectorMap map = MaxBalance.balance(MATRIX).eigenvectorMap();
        assertRefused("element 1 is NaN", () -> map.right(new double[] {1, Double.NaN}));
    }

    @Test
    void aNullArgumentIsNamed() {
        Options options = Options.defaults();
        assertRefused(NullPointerException.class, "problem is null", () -> MaxBalance.balance(null));
        assertRefused(NullPointerException.class, "options is null", () -> MaxBalance.balance(MATRIX, null));
        assertRefused(NullPointerException.class, "listener is null", () -> MaxBalance.verify(MATRIX, options, null));
        assertRefused(NullPointerException.class, "method is null", () -> options.withMethod(null));
        assertRefused(NullPointerException.class, "kind is null", () -> Problem.builder(null, 1));
    }

    @Test
    void aPartialBalancingMustBeUpdatedFirstAndChecksItsIndices() {
        List<PartialBalancing> started = new ArrayList<>();
        MaxBalance.balance(MATRIX, Options.defaults(), new Listener() {
            @Override
            public void onStart(PartialBalancing balancing) {
                started.add(balancing);
            }
        });
        PartialBalancing partial = started.get(0);
        assertRefused(IllegalStateException.class, "call update() first", () -> partial.cluster(0));
        assertRefused(IllegalStateException.class, "call update() first", () -> partial.weight(0));
        partial.update();
        assertOutOfRange("vertex is 2; it must be from 0 to 1", 2, partial::cluster);
        assertOutOfRange("entry is 4; it must be from 0 to 3", 4, partial::weight);
        assertOutOfRange("entry is 4; it must be from 0 to 3", 4, partial::row);
    }

    @Test
    void everyTaskGivesAStagesRefusalAsThePublicException() {
        Options unknown = Options.defaults().withFixed(List.of("nobody"));
        assertRefused("nobody", () -> MaxBalance.balance(MATRIX, unknown));
        assertRefused("nobody", () -> MaxBalance.cycleMean(MATRIX, unknown, MaxBalance.SILENT));
        assertRefused("nobody", () -> MaxBalance.cycleRatio(MATRIX, unknown, MaxBalance.SILENT));
        assertRefused("nobody", () -> MaxBalance.verify(MATRIX, unknown, MaxBalance.SILENT));
        assertNull(assertThrows(BadInputException.class, () -> MATRIX.withTransitTimes(new double[4]))
                .getCause());
    }

    @Test
    void aListenersOwnExceptionReachesTheCaller() {
        RuntimeException own = new BadInputException("enough");
        Listener throwing = new Listener() {
            @Override
            public void onIteration(Iteration iteration) {
                throw own;
            }
        };
        assertSame(
                own,
                assertThrows(RuntimeException.class, () -> MaxBalance.balance(MATRIX, Options.defaults(), throwing)));
    }

    private static void assertOutOfRange(String words, int index, IntConsumer accessor) {
        assertRefused(IndexOutOfBoundsException.class, words, () -> accessor.accept(index));
    }
}
