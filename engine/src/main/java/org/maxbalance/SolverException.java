package org.maxbalance;

/** The input was good, but no certified answer was reached. The message says how far the run got. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverException(String message) {
        super(message);
    }

    static SolverException uncertified(String finding) {
        return new SolverException("the answer failed its certificate: " + finding + "; please report this input");
    }
}
