package org.maxbalance;

/** The input or the options cannot be used. The message is for people: it gives the place, the cause and a remedy. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Creates a refusal with a message of one or two plain lines. */
    public BadInputException(String message) {
        super(message);
    }
}
