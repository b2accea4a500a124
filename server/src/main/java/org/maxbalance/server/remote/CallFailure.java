package org.maxbalance.server.remote;

import java.io.IOException;

/** A call that the server refused, or that did not get through. */
final class CallFailure extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean worthRetrying;

    CallFailure(String message, boolean worthRetrying) {
        super(message);
        this.worthRetrying = worthRetrying;
    }

    boolean isWorthRetrying() {
        return worthRetrying;
    }
}
