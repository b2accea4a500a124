package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.refusal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.maxbalance.BadInputException;
import org.maxbalance.Listener;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Options.Method;
import org.maxbalance.Options.Objective;
import org.maxbalance.Options.Reducible;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

class OptionsTest {
    private static final Options HUNGARIAN = Options.defaults().withHungarian(true);
    private static final Options NORM = Options.defaults().withNorm(2);
    private static final Options EXACT = Options.defaults().withPowerOfTwo(true);
    private static final Options MILD = Options.defaults().withMild(true);
    private static final Options SIGNED = Options.defaults().withNorm(1).withSigned(true);
    private static final Problem MATRIX = Samples.connected(Kind.MATRIX, 300, 1);

    @Test
    void refusesPairsThatContradictEachOther() {
        Map.of(
                        "--hungarian and --norm",
                        HUNGARIAN.withNorm(1),
                        "--hungarian and --objective min",
                        HUNGARIAN.withObjective(Objective.MIN),
                        "--hungarian and --power-of-two",
                        HUNGARIAN.withPowerOfTwo(true),
                        "--norm and --objective min",
                        NORM.withObjective(Objective.MIN),
                        "--norm and --method karp",
                        NORM.withMethod(Method.KARP),
                        "--mild and --norm",
                        MILD.withNorm(2),
                        "--mild and --objective min",
                        MILD.withObjective(Objective.MIN),
                        "--mild and --epsilon",
                        MILD.withEpsilon(1),
                        "--epsilon and --reducible reject",
                        NORM.withEpsilon(1).withReducible(Reducible.REJECT))
                .forEach((pair, options) -> {
                    String message = refusal(options::check);
                    assertTrue(message.startsWith(pair + " do not go together: "), message);
                    assertThrows(BadInputException.class, () -> MaxBalance.balance(MATRIX, options));
                });
    }

    @Test
    void signedTotalsNeedTheNormOne() {
        for (double norm : new double[] {2, Double.POSITIVE_INFINITY}) {
            var refusal = assertThrows(BadInputException.class, SIGNED.withNorm(norm)::check);
            assertTrue(refusal.getMessage().contains("needs --norm 1"));
        }
    }

    @Test
    void refusesWhatDoesNotSuitTheKind() {
        for (Options options : List.of(HUNGARIAN, EXACT, MILD, SIGNED)) {
            options.check(Kind.MATRIX);
            var refusal = assertThrows(BadInputException.class, () -> options.check(Kind.GRAPH));
            assertTrue(refusal.getMessage().contains("--as matrix"));
        }
        Options negative = Options.defaults().withEpsilon(-1);
        negative.check(Kind.GRAPH);
        assertThrows(BadInputException.class, () -> negative.check(Kind.MATRIX));
    }

    @Test
    void everyJobCanBeCancelledAtEveryStage() {
        for (Options options : List.of(HUNGARIAN, NORM, EXACT, MILD, SIGNED)) {
            assertCancellable(listener -> MaxBalance.balance(MATRIX, options, listener));
        }
        assertCancellable(listener ->
                MaxBalance.cycleMean(MATRIX, Objective.MAX, listener).eigenvector(listener));
    }

    private static void assertCancellable(Consumer<Listener> job) {
        AtomicLong polls = new AtomicLong();
        job.accept(cancelling(polls, Long.MAX_VALUE));
        for (int tenth = 0; tenth < 10; tenth++) {
            long patience = polls.get() * tenth / 10;
            AtomicLong seen = new AtomicLong();
            assertThrows(CancellationException.class, () -> job.accept(cancelling(seen, patience)));
            assertEquals(patience + 1, seen.get());
        }
    }

    private static Listener cancelling(AtomicLong polls, long patience) {
        return new Listener() {
            @Override
            public boolean isCancelled() {
                return polls.incrementAndGet() > patience;
            }
        };
    }
}
