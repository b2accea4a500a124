package org.maxbalance.internal.format.base;

import java.util.List;
import org.maxbalance.BadInputException;

/** Several readings are plausible. The public API turns this into its own exception. */
public final class Ambiguity extends BadInputException {
    private static final long serialVersionUID = 1;

    private final String option;
    private final String[] candidates;

    /** The message is the cause, then the option with its candidates. */
    public Ambiguity(String cause, String option, List<String> candidates) {
        super(cause + "; choose with --" + option + ": " + Words.list(candidates, 24));
        this.option = option;
        this.candidates =
                candidates.subList(0, Math.min(candidates.size(), 200)).toArray(new String[0]);
    }

    public String option() {
        return option;
    }

    public List<String> candidates() {
        return List.of(candidates);
    }
}
