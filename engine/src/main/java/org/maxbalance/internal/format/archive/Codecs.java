package org.maxbalance.internal.format.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/** Everything that needs Commons Compress, which is loaded only with this class. */
final class Codecs {
    private Codecs() {}

    static InputStream bzip2(InputStream in) throws IOException {
        return new BZip2CompressorInputStream(new BufferedInputStream(in), true);
    }

    /** A header may ask for a dictionary of gigabytes, so it gets half of the heap at most. */
    static InputStream xz(InputStream in, long heapBytes) throws IOException {
        return XZCompressorInputStream.builder()
                .setInputStream(new BufferedInputStream(in))
                .setDecompressConcatenated(true)
                .setMemoryLimitKiB((int) Math.min(heapBytes >> 11, 1 << 20))
                .get();
    }

    /** The files of a tar archive by name. Listing them reads all of it, which checks the sum of its compression. */
    static Map<String, Source> tarMembers(Source source, ReadContext context) throws IOException {
        Map<String, Source> members = new LinkedHashMap<>();
        try (InputStream in = source.open()) {
            TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
            int count = 0;
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                int position = ++count;
                if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
                    context.limits().hold(256 + 2L * entry.getName().length());
                    members.put(
                            entry.getName(),
                            InflatedStream.source(
                                    entry.getName(), entry.getRealSize(), () -> tarMember(source, position), context));
                }
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException damage) {
            throw InflatedStream.damaged(damage);
        }
        return members;
    }

    private static InputStream tarMember(Source source, int position) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(source.open(), "UTF-8");
        for (int skipped = 0; skipped < position; skipped++) {
            tar.getNextEntry();
        }
        return tar;
    }
}
