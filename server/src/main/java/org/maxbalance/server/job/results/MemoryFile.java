package org.maxbalance.server.job.results;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.Refusal;

/** A derived file that the disk had no room for. It is written once, into reserved heap, and then read by many. */
final class MemoryFile extends OutputStream {
    private static final int BLOCK_BYTES = 64 << 10;

    private final MemoryBudget.Lease lease;
    private final List<byte[]> blocks = new ArrayList<>();
    private long length;
    private int readers;
    private long usedAtNanos;

    /** The lease grows with the file, and ends when the file is {@linkplain #release released}. */
    MemoryFile(MemoryBudget.Lease lease) {
        this.lease = lease;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) {
        for (int done = 0; done < count; ) {
            int used = (int) (length % BLOCK_BYTES);
            if (used == 0) {
                if (!lease.tryGrowTo(length + BLOCK_BYTES)) {
                    throw Refusal.DISK.because("the server's disk is full, and it has no memory free to hold this file"
                            + " instead; delete old jobs or free space, then try again");
                }
                blocks.add(new byte[BLOCK_BYTES]);
            }
            int piece = Math.min(count - done, BLOCK_BYTES - used);
            System.arraycopy(bytes, offset + done, blocks.get(blocks.size() - 1), used, piece);
            done += piece;
            length += piece;
        }
    }

    /** Opens the finished file for one more reader. */
    synchronized OpenFile open() {
        readers++;
        long size = length;
        return new OpenFile() {
            @Override
            public long length() {
                return size;
            }

            @Override
            public void read(ByteBuffer buffer, long position) {
                for (long at = position; buffer.hasRemaining(); ) {
                    int start = (int) (at % BLOCK_BYTES);
                    int piece = Math.min(buffer.remaining(), BLOCK_BYTES - start);
                    buffer.put(blocks.get((int) (at / BLOCK_BYTES)), start, piece);
                    at += piece;
                }
            }

            @Override
            public void close() {
                synchronized (MemoryFile.this) {
                    readers--;
                    markUsed();
                }
            }
        };
    }

    synchronized void markUsed() {
        usedAtNanos = System.nanoTime();
    }

    /** Whether nobody has had the file open for this long. */
    synchronized boolean isUnusedFor(Duration time) {
        return readers == 0 && System.nanoTime() - usedAtNanos >= time.toNanos();
    }

    void release() {
        lease.close();
    }
}
