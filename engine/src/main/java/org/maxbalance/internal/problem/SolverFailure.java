package org.maxbalance.internal.problem;

import java.util.Objects;

/** No certified answer was reached. The API rethrows this as a {@code SolverException} with the same message. */
public final class SolverFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolverFailure(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** The failure for an answer that a solver gave and its certificate rejects. */
    public static SolverFailure uncertified(String finding) {
        return new SolverFailure("the answer failed its certificate: " + finding + "; please report this input");
    }
}
