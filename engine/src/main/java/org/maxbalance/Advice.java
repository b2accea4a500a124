package org.maxbalance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.maxbalance.internal.advice.Finding;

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
        TABLE_OF_SLACKS,
        /** The arcs have transit times, which this task does not use and its twin for ratios does. */
        TRANSIT_TIMES_IGNORED
    }

    private final Code code;
    private final String message;
    private final Map<String, String> options;

    private Advice(Finding finding) {
        code = Code.valueOf(finding.code().name());
        message = finding.message();
        options = Collections.unmodifiableMap(new TreeMap<>(finding.options()));
    }

    static List<Advice> from(List<Finding> findings) {
        List<Advice> advice = new ArrayList<>();
        for (Finding finding : findings) {
            advice.add(new Advice(finding));
        }
        return List.copyOf(advice);
    }

    /** {@return what was found, for a program to test} */
    public Code code() {
        return code;
    }

    /** {@return one plain sentence, whose wording may change} */
    public String message() {
        return message;
    }

    /**
     * {@return the options to change, by their names in HTTP and as they are typed there} For example, {@code
     * mild=true} stands for {@link Options#withMild}. An empty value says to leave that option out. All other options
     * stay as they were.
     */
    public Map<String, String> options() {
        return options;
    }

    /** {@return the code and the message} */
    @Override
    public String toString() {
        return code + ": " + message;
    }
}
