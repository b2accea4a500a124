package org.maxbalance.internal.format.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.Source;

/** The files of a zip archive, which stays open until the read ends. */
public final class Zip {
    private Zip() {}

    public static boolean isZip(Source source) throws IOException {
        return source.head().startsWith("PK\3\4") || source.head().startsWith("PK\5\6");
    }

    /** The members by name, in order. Each checks its sum when it is read to its end. */
    public static Map<String, Source> members(Source source, ReadContext context) throws IOException {
        File file = source.file(context).toFile();
        Map<String, Source> members = new LinkedHashMap<>();
        try {
            // Names that are not flagged as UTF-8 are in some code page, and any byte must do.
            ZipFile zip = context.closeLater(new ZipFile(file, ISO_8859_1));
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    members.put(
                            entry.getName(),
                            InflatedStream.source(
                                    entry.getName(), entry.getSize(), () -> checked(zip, entry), context));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException damage) {
            throw Messages.message(damage).contains("encrypted")
                    ? new BadInputException("the archive needs a password; unpack it first")
                    : InflatedStream.damaged(damage);
        }
        return members;
    }

    private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("a checksum is wrong");
                }
                return count;
            }
        };
    }

    /** Starts a member whose bytes do not depend on the time or the time zone. */
    public static void startMember(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }
}
