package org.maxbalance;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.maxbalance.Options.Objective;

/** A reason to think that other options would serve the next step better, together with those options. */
public final class Advice {
    /** What was found. A code keeps its meaning in later versions, which may add others. */
    public enum Code {
        /** The factors spread widely enough to endanger eigenvectors or a solve, and mild scaling spreads less. */
        WIDE_SPREAD,
        /** Negative cells keep the totals of a 1-norm balance apart, and signed balancing would join them. */
        NEGATIVE_CELLS,
        /** A graph's loop is worse than the bound that balancing reached. The cycle mean counts loops. */
        LOOP_BEYOND_BOUND,
        /** A matrix whose smallest entries are asked about looks like a table of slacks, which is a graph. */
        TABLE_OF_SLACKS
    }

    private final Code code;
    private final String message;
    private final Map<String, String> options;

    Advice(Code code, String message, Map<String, String> options) {
        this.code = code;
        this.message = message;
        this.options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /**
     * The advice that needs no answer, and so holds for a cycle mean or a verification too. {@link Balancing#advice()}
     * includes it.
     *
     * @param problem the input as it was read
     * @param objective which end of its weights is asked about
     */
    public static List<Advice> onInput(Problem problem, Objective objective) {
        return AdviceRules.tableOfSlacks(problem, Options.defaults().withObjective(objective)).stream()
                .toList();
    }

    /** What was found, for a program to test. */
    public Code code() {
        return code;
    }

    /** One plain sentence, whose wording may change. */
    public String message() {
        return message;
    }

    /**
     * The options to change, by their names in HTTP and as they are typed there: {@code mild=true} stands for {@link
     * Options#withMild}. An empty value says to leave that option out. All other options stay as they were.
     */
    public Map<String, String> options() {
        return options;
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }
}
