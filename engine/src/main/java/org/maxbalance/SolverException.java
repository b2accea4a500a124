package org.maxbalance;

import org.maxbalance.internal.problem.SolverFailure;

/** The input was good, but no certified answer was reached. The message says how far the run got. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The public form of a stage's failure, with the same message and stack trace. */
    SolverException(SolverFailure failure) {
        super(failure.getMessage());
        setStackTrace(failure.getStackTrace());
    }
}
