package org.maxbalance;

import org.maxbalance.internal.problem.InputFailure;

/** The input or the options cannot be used. The message is for people: it gives the place, the cause and a remedy. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /**
     * Creates a refusal.
     *
     * @param message one or two plain lines
     */
    public BadInputException(String message) {
        super(message);
    }

    /** The public form of a stage's refusal, with the same message and stack trace. */
    static BadInputException from(InputFailure failure) {
        BadInputException refusal = new BadInputException(failure.getMessage());
        refusal.setStackTrace(failure.getStackTrace());
        return refusal;
    }
}
