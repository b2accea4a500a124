package org.maxbalance.server.job.running;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** A stream that throws once its job is cancelled, which stops a writer that does not check for cancellation itself. */
final class StoppableOutput extends FilterOutputStream {
    private final BooleanSupplier stopped;

    StoppableOutput(OutputStream out, BooleanSupplier stopped) {
        super(out);
        this.stopped = stopped;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        if (stopped.getAsBoolean()) {
            throw new CancellationException();
        }
        out.write(bytes, offset, count);
    }
}
