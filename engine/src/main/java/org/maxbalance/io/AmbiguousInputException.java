package org.maxbalance.io;

import java.util.List;
import org.maxbalance.BadInputException;

/** The input can be read in more than one way. Read it again with the option set to one of the candidates. */
public final class AmbiguousInputException extends BadInputException {
    private static final long serialVersionUID = 1;

    /** The name of the option. */
    private final String option;

    /** The values for it. An array is serializable, which a list need not be. */
    private final String[] candidates;

    AmbiguousInputException(String message, String option, List<String> candidates) {
        super(message);
        this.option = option;
        this.candidates = candidates.toArray(new String[0]);
    }

    /**
     * {@return the name of the option that settles it} That is {@code format}, {@code sheet}, {@code range}, {@code
     * variable}, {@code decimal}, {@code header}, {@code from}, {@code to}, {@code weight} or {@code transit}.
     */
    public String option() {
        return option;
    }

    /** {@return values for that option, the likeliest first} */
    public List<String> candidates() {
        return List.of(candidates);
    }
}
