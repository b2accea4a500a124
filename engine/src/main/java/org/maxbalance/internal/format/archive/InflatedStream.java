package org.maxbalance.internal.format.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.BlockStream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/** Guards inflating bytes: they are held to the limit, can be cancelled, and their damage is bad input. */
final class InflatedStream extends BlockStream {
    private final InputStream in;
    private final long declaredSize;
    private final ReadContext context;
    private long position;

    private InflatedStream(InputStream in, long declaredSize, ReadContext context) {
        this.in = in;
        this.declaredSize = declaredSize;
        this.context = context;
    }

    static Source source(String name, long size, Source.Opener opener, ReadContext context) {
        return new Source(name, size, () -> {
            try {
                return new InflatedStream(opener.open(), size, context);
            } catch (IOException damage) {
                throw damaged(damage);
            }
        });
    }

    static BadInputException damaged(Exception damage) {
        return new BadInputException(
                "the compressed data is damaged or cut off" + Messages.detail(damage) + "; get the file again");
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        context.checkCancelled();
        try {
            int count = in.read(buffer, offset, length);
            position += Math.max(0, count);
            context.limits().checkInflated(position);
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
