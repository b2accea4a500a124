package org.maxbalance.internal.format.core;

import java.util.List;
import org.maxbalance.BadInputException;

/** Several readings are plausible. The public API turns this into its own exception. */
public final class Ambiguity extends BadInputException {
    private static final long serialVersionUID = 1;

    private final ReadOption option;
    private final String[] candidates;

    /** The message is the cause, then the option with its candidates. */
    public Ambiguity(String cause, ReadOption option, List<String> candidates) {
        this(cause, "--" + option.word(), option, candidates);
    }

    /** The message offers the candidates with these flags, of which the option is one. */
    Ambiguity(String cause, String flags, ReadOption option, List<String> candidates) {
        super(cause + "; choose with " + flags + ": " + Messages.list(candidates, 24));
        this.option = option;
        this.candidates =
                candidates.subList(0, Math.min(candidates.size(), 200)).toArray(new String[0]);
    }

    public ReadOption option() {
        return option;
    }

    public List<String> candidates() {
        return List.of(candidates);
    }
}
