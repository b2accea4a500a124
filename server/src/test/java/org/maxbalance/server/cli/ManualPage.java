package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual, and the code that it shows. */
public record ManualPage(Path file) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^( *)```(\\w*)\\n(.*?)^\\1```$");

    /** A fenced block. */
    public record Block(String language, String code) {}

    public static List<ManualPage> all() throws IOException {
        try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of("README.md", "DEVELOPERS.md").map(Shell.CHECKOUT::resolve), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(ManualPage::new)
                    .toList();
        }
    }

    public String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The blocks in any of these languages, in order. */
    public List<Block> blocks(String... languages) {
        return FENCED.matcher(text())
                .results()
                .map(found -> new Block(
                        found.group(2), found.group(3).indent(-found.group(1).length())))
                .filter(block -> List.of(languages).contains(block.language()))
                .toList();
    }

    /** The text outside the blocks. */
    public String prose() {
        return FENCED.matcher(text()).replaceAll("");
    }

    @Override
    public String toString() {
        return Shell.CHECKOUT.relativize(file).toString();
    }
}
