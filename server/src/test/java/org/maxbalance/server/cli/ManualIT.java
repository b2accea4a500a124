package org.maxbalance.server.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxbalance.server.cli.ManualPage.Block;
import org.maxbalance.server.serve.ServerProcess;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the manual to the product. DEVELOPERS.md says what happens to each kind of block. */
class ManualIT {
    private static final Pattern ADDRESS = Pattern.compile("(localhost|127\\.0\\.0\\.1):8080");
    private static final Pattern COMMAND_AND_OUTPUT = Pattern.compile("(?ms)^\\$ (.*?)(?<!\\\\)\\n(.*?)(?=^\\$ |\\z)");
    private static final Pattern INVOCATION = Pattern.compile("(?m)(?:^|[ /])maxbalance +([-a-z][^\\n#|&>;]*)");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
    private static final String DEBIAN_PYTHON = "python3() { /usr/bin/python3 \"$@\"; }\n";

    static Stream<ManualPage> pagesWithCommands() throws IOException {
        return ManualPage.all().stream()
                .filter(page -> !page.blocks("console", "python").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void commandsPrintWhatThePageShows(ManualPage page, @TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        shell.run("""
                cp -R "$EXAMPLES" .
                mkdir proto; cp -R "$EXAMPLES/../proto/src" proto
                printf '#!/bin/sh\\nexec maxbalance "$@"\\n' > maxbalance; chmod +x maxbalance
                """).succeeded();
        List<Block> blocks = page.blocks("console", "python");
        if (blocks.stream().noneMatch(block -> ADDRESS.matcher(block.code()).find())) {
            run(blocks, UnaryOperator.identity(), shell);
            return;
        }
        try (ServerProcess server = ServerProcess.start(folder)) {
            run(
                    blocks,
                    code -> ADDRESS.matcher(code)
                            .replaceAll("$1:" + server.uri().getPort()),
                    shell);
        }
    }

    @Test
    void commandsThatAreOnlyShownParse() throws IOException {
        List<String> shown = ManualPage.all().stream()
                .flatMap(page -> page.blocks("sh").stream())
                .flatMap(block ->
                        INVOCATION.matcher(block.code().replace("\\\n", " ")).results())
                .map(found -> found.group(1).strip())
                .toList();
        assertTrue(shown.contains("serve"));
        for (String arguments : shown) {
            assertDoesNotThrow(
                    () -> Main.commandLine(Console.ofProcess(), "").parseArgs(arguments.split(" +")), arguments);
        }
    }

    @Test
    void everyFlagIsInTheManual() throws IOException {
        String manual = ManualPage.all().stream().map(ManualPage::text).collect(joining());
        List<String> missing = Main.commandLine(Console.ofProcess(), "").getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .map(OptionSpec::longestName)
                .filter(flag ->
                        !Pattern.compile(flag + "(?![-a-z])").matcher(manual).find())
                .toList();
        assertEquals(List.of(), missing);
    }

    @Test
    void linksLeadToFilesAndHeadings() throws IOException {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            for (MatchResult link : LINK.matcher(page.prose()).results().toList()) {
                Path target =
                        link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    /** The names that GitHub gives to a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static void run(List<Block> blocks, UnaryOperator<String> addressed, Shell shell) throws Exception {
        for (Block block : blocks) {
            String code = addressed.apply(block.code());
            if (block.language().equals("python")) {
                shell.write("snippet.py", code);
                shell.run("PYTHONPATH=\"$EXAMPLES/../python/src\" /usr/bin/python3 snippet.py")
                        .succeeded();
            } else {
                runSession(code, shell);
            }
        }
    }

    /** Runs a block in one shell, so that its variables last, and cuts the output apart at NUL characters. */
    private static void runSession(String session, Shell shell) throws Exception {
        List<MatchResult> steps = COMMAND_AND_OUTPUT.matcher(session).results().toList();
        assertTrue(session.startsWith("$ "), session);
        String script =
                steps.stream().map(step -> step.group(1) + "\nprintf '\\0'\n").collect(joining());
        String[] printed = shell.run(DEBIAN_PYTHON + "set +o pipefail; exec 2>&1\n" + script)
                .succeeded()
                .split("\0", -1);
        for (int k = 0; k < steps.size(); k++) {
            String shown = steps.get(k).group(2).strip();
            String pattern = Arrays.stream(shown.split("\\.\\.\\.", -1))
                    .map(Pattern::quote)
                    .collect(joining(".*", "(?s)", ""));
            assertTrue(
                    shown.isEmpty() || printed[k].strip().matches(pattern),
                    steps.get(k).group() + "printed:\n" + printed[k]);
        }
    }
}
