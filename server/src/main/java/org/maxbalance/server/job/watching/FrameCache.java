package org.maxbalance.server.job.watching;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.store.EventCursor;

/** The frames that were converted last, so that many watchers of one job cost little more than one. */
final class FrameCache {
    private static final long MAX_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 32);
    private static final int BYTES_PER_KEY = 512;

    private record Key(EventCursor.Span span, FrameFormat format) {}

    /** The cached frames, oldest first. */
    private final Map<Key, byte[]> frames = new LinkedHashMap<>();

    private long bytes;

    byte[] frame(EventCursor.Batch batch, FrameFormat format) throws IOException {
        if (format.isStored()) {
            return batch.bytes();
        }
        Key key = new Key(batch.span(), format);
        byte[] frame = find(key);
        if (frame == null) {
            frame = format.convert(batch.bytes());
            keep(key, frame);
        }
        return frame;
    }

    private synchronized byte @Nullable [] find(Key key) {
        return frames.get(key);
    }

    private synchronized void keep(Key key, byte[] frame) {
        if (frames.putIfAbsent(key, frame) == null) {
            bytes += frame.length + BYTES_PER_KEY;
        }
        for (Iterator<byte[]> oldest = frames.values().iterator(); bytes > MAX_BYTES; oldest.remove()) {
            bytes -= oldest.next().length + BYTES_PER_KEY;
        }
    }
}
