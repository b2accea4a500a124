package org.maxbalance.internal.problem;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/**
 * The values behind {@code Options}, which documents and checks them.
 *
 * @param karp whether the paper's method is used in place of the sweep
 */
public record Settings(
        boolean karp,
        Reducible reducible,
        OptionalDouble epsilon,
        Objective objective,
        double norm,
        boolean powerOfTwo,
        boolean hungarian,
        boolean mild,
        boolean signed,
        boolean ratio,
        List<String> fixed) {
    /** Whether the heaviest or the lightest arcs are balanced. */
    public enum Objective {
        MAX,
        MIN
    }

    /** What happens to arcs between strong components. */
    public enum Reducible {
        SUPPRESS,
        BOUND,
        REJECT
    }

    /** Whether a P-norm is balanced in place of the heaviest arcs. */
    public boolean balancesNorm() {
        return norm != Double.POSITIVE_INFINITY;
    }

    /** The settings that differ from the defaults, by the names that {@code Options} gives them. */
    public String describe() {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("defaults");
        addIf(text, karp, "method=KARP");
        addIf(text, reducible != Reducible.SUPPRESS, "reducible=" + reducible);
        addIf(text, epsilon.isPresent(), "epsilon=" + Phrases.number(epsilon));
        addIf(text, objective != Objective.MAX, "objective=" + objective);
        addIf(text, balancesNorm(), "norm=" + Phrases.number(norm));
        addIf(text, powerOfTwo, "powerOfTwo");
        addIf(text, hungarian, "hungarian");
        addIf(text, mild, "mild");
        addIf(text, signed, "signed");
        addIf(text, ratio, "ratio");
        addIf(text, !fixed.isEmpty(), "fixed=" + fixed);
        return text.toString();
    }

    private static void addIf(StringJoiner text, boolean given, String setting) {
        if (given) {
            text.add(setting);
        }
    }
}
