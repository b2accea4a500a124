package org.maxbalance.internal.format.archive;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.Source;

/** Opens one layer of gzip, bzip2, xz, tar or zip. */
public final class Archives {
    private static final String XZ = "\u00fd7zXZ\0";
    private static final Set<String> PROSE =
            Set.of("readme", "license", "licence", "copying", "citation", "changelog", "meta");
    private static final Set<String> NO_DATA =
            Set.of("md", "pdf", "html", "doc", "docx", "png", "jpg", "json", "xml", "py", "m", "r", "bib");

    private Archives() {}

    /** What the source holds, or null if it is not packed. */
    public static @Nullable Source open(Source source, ReadContext context) throws IOException {
        String head = source.head();
        if (head.startsWith("\u001f\u008b")) {
            return inflated(source, () -> new GzipMembers(source.open(), context), context);
        }
        if (head.startsWith("BZh") && (head.startsWith("1AY&SY", 4) || head.startsWith("\u0017rE8P", 4))) {
            return inflated(source, () -> Codecs.bzip2(source.open()), context);
        }
        if (head.startsWith(XZ)) {
            return inflated(
                    source, () -> Codecs.xz(source.open(), context.limits().maxHeapBytes()), context);
        }
        if (head.startsWith("ustar\0", 257) || head.startsWith("ustar  \0", 257)) {
            return member(Codecs.tarMembers(source, context), context);
        }
        return Zip.isZip(source) ? member(Zip.members(source, context), context) : null;
    }

    private static Source inflated(Source source, Source.Opener opener, ReadContext context) {
        String name = source.name();
        boolean suffixed = List.of("gz", "bz2", "xz").contains(Source.extensionOf(name)) && name.contains(".");
        return InflatedStream.source(
                suffixed ? name.substring(0, name.lastIndexOf('.')) : name, Source.UNKNOWN_SIZE, opener, context);
    }

    /** The member that was asked for, the only one with data, or SuiteSparse's NAME/NAME.mtx. */
    private static Source member(Map<String, Source> members, ReadContext context) {
        String wanted = context.option(ReadOption.VARIABLE);
        List<String> names = members.keySet().stream()
                .filter(name -> name.equals(wanted) || fileName(name).equals(wanted))
                .toList();
        if (names.size() == 1) {
            context.useUp(ReadOption.VARIABLE);
        } else {
            names = members.keySet().stream().filter(Archives::mayHoldData).toList();
        }
        if (names.isEmpty()) {
            // GraphML is often named .xml, which beside other files is more likely a description of them.
            names = members.keySet().stream()
                    .filter(name -> name.endsWith(".xml") && mayHoldData(name + ".graphml"))
                    .toList();
        }
        List<String> main = names.stream()
                .filter(name -> ("/" + name).contains("/" + stem(name) + "/" + fileName(name)))
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException("the archive holds no file of data");
        }
        if (names.size() > 1 && (main.size() != 1 || !wanted.isEmpty())) {
            throw new Ambiguity("the archive holds several files", ReadOption.VARIABLE, names);
        }
        String chosen = names.size() == 1 ? names.get(0) : main.get(0);
        List<String> others = names.stream()
                .filter(name -> !name.equals(chosen))
                .map(Archives::fileName)
                .toList();
        context.note("read " + Messages.quoted(chosen) + " from the archive"
                + (others.isEmpty() ? "" : "; left out " + Messages.list(others, 6)));
        if (members.size() > 1) {
            context.leaveOut("other members");
        }
        return Objects.requireNonNull(members.get(chosen));
    }

    private static boolean mayHoldData(String name) {
        return !name.startsWith("__MACOSX/")
                && !fileName(name).startsWith(".")
                && !NO_DATA.contains(Source.extensionOf(name))
                && !PROSE.contains(stem(name).toLowerCase(Locale.ROOT));
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String stem(String path) {
        String name = fileName(path);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
