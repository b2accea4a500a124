package org.maxbalance.internal.format.base;

import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Calls the hooks of a read. What they throw is wrapped, so that no reader takes it for damage in the file. */
public final class Hooks {
    private Hooks() {}

    /** Carries the caller's exception out through the readers and their libraries. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Failure(RuntimeException thrown) {
            super(thrown);
        }

        /** What the hook threw. */
        public RuntimeException thrown() {
            return (RuntimeException) Objects.requireNonNull(getCause());
        }
    }

    static void checkCancelled(Settings settings) {
        try {
            if (settings.cancelled != null && settings.cancelled.getAsBoolean()) {
                throw new CancellationException("the read was cancelled");
            }
        } catch (RuntimeException thrown) {
            throw new Failure(thrown);
        }
    }

    static void report(Settings settings, double fraction) {
        try {
            if (settings.progress != null) {
                settings.progress.accept(fraction);
            }
        } catch (RuntimeException thrown) {
            throw new Failure(thrown);
        }
    }

    static void reserve(Settings settings, long bytes) {
        try {
            if (settings.memoryGate != null) {
                settings.memoryGate.accept(bytes);
            }
        } catch (RuntimeException thrown) {
            throw new Failure(thrown);
        }
    }
}
