package org.maxbalance.internal.format.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.base.BlockStream;
import org.maxbalance.internal.format.base.Reading;
import org.maxbalance.internal.format.base.Source;
import org.maxbalance.internal.format.base.Words;

/** Guards inflating bytes: they are held to the limit, can be cancelled, and their damage is bad input. */
final class Inflated extends BlockStream {
    private final InputStream in;
    private final long declaredSize;
    private final Reading reading;
    private long position;

    private Inflated(InputStream in, long declaredSize, Reading reading) {
        this.in = in;
        this.declaredSize = declaredSize;
        this.reading = reading;
    }

    static Source source(String name, long size, Source.Opener opener, Reading reading) {
        return new Source(name, size, () -> {
            try {
                return new Inflated(opener.open(), size, reading);
            } catch (IOException damage) {
                throw damaged(damage);
            }
        });
    }

    static BadInputException damaged(Exception damage) {
        return new BadInputException(
                "the compressed data is damaged or cut off" + Words.detail(damage) + "; get the file again");
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        reading.checkCancelled();
        try {
            int count = in.read(buffer, offset, length);
            position += Math.max(0, count);
            reading.budget().checkInflated(position);
            if (position > declaredSize) {
                throw new ZipException("a member is longer than its archive says");
            }
            return count;
        } catch (IOException damage) {
            throw damaged(damage);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
