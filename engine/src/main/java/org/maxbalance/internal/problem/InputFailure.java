package org.maxbalance.internal.problem;

import java.util.Objects;

/**
 * The input or the settings cannot be used. The API rethrows this as a {@code BadInputException} with the same message,
 * which the stages cannot name without a cycle among packages.
 */
public final class InputFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputFailure(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
