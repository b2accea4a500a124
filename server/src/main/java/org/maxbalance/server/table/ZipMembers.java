package org.maxbalance.server.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a zip archive whose bytes depend on no clock. */
final class ZipMembers {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;
    private final OutputStream buffered;

    ZipMembers(OutputStream out) {
        zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        buffered = new BufferedOutputStream(zip, 1 << 16);
    }

    /** Ends the last member, and returns the stream for the next. */
    OutputStream next(String name) throws IOException {
        buffered.flush();
        ZipEntry member = new ZipEntry(name);
        member.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(member);
        return buffered;
    }

    /** Ends the archive, and leaves the stream beneath it open. */
    void finish() throws IOException {
        buffered.flush();
        zip.finish();
    }
}
