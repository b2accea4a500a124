package org.maxbalance.internal.format.core;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The caller's hooks into a read. What they throw is wrapped, so that no reader takes it for damage in the file. */
public record Hooks(
        @Nullable DoubleConsumer progress,
        @Nullable BooleanSupplier cancelled,
        @Nullable LongConsumer memoryGate) {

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

    void checkCancelled() {
        try {
            if (cancelled != null && cancelled.getAsBoolean()) {
                throw new CancellationException("the read was cancelled");
            }
        } catch (RuntimeException thrown) {
            throw new Failure(thrown);
        }
    }

    void report(double fraction) {
        try {
            if (progress != null) {
                progress.accept(fraction);
            }
        } catch (RuntimeException thrown) {
            throw new Failure(thrown);
        }
    }

    void reserve(long bytes) {
        try {
            if (memoryGate != null) {
                memoryGate.accept(bytes);
            }
        } catch (RuntimeException thrown) {
            throw new Failure(thrown);
        }
    }
}
