package org.maxbalance.server.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds each command's help to its options, and runs the examples that it prints. */
class HelpIT {
    private static final Pattern OPTION = Pattern.compile("^ {2}(?:-\\w, | {4})(--[-a-z]+)");
    private static final String EXAMPLES = "\nExamples\n";

    private final CommandLine program = Main.commandLine(Console.ofProcess(), "");
    private Shell shell;

    @BeforeEach
    void copyExamples(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.run("cp -R \"$EXAMPLES\" .").succeeded();
    }

    @Test
    void theOverviewLeadsFromAnAimToEachCommand() throws Exception {
        String help = help("");
        String aims = help.substring(help.indexOf("To do this"), help.indexOf("\nCommands"));

        for (String command : program.getSubcommands().keySet()) {
            assertTrue(aims.contains(" maxbalance " + command) && help.contains("\n  " + command + " "), command);
        }
        aims.lines().skip(1).forEach(aim -> assertParses(aim.substring(aim.indexOf("maxbalance "))));
        runExamples(help);
        assertEquals(2, shell.run("maxbalance").status());
    }

    @ParameterizedTest
    @CsvSource({
        "balance, Aim --mild Reading --sheet Output --output Server --tls-ca",
        "verify, Aim --ratio Reading --as Output --cut Server --server",
        "cycle-mean, Aim --objective Reading --header Output --json Server --token-file",
        "cycle-ratio, Aim --fix Reading --transit Output --events Server --server",
        "inspect, Reading --format Output --json Server --server",
        "serve, Storage --data-dir Address --token-file Limits --workers Cluster --cluster-bind"
    })
    void optionsAreGroupedAndExamplesWork(String command, String groupsAndMembers) throws Exception {
        String help = help(command);

        Map<String, List<String>> groups = groups(help);
        assertEquals(
                program.getSubcommands().get(command).getCommandSpec().options().stream()
                        .map(OptionSpec::longestName)
                        .sorted()
                        .toList(),
                groups.values().stream().flatMap(List::stream).sorted().toList());
        List<String> expected = List.of(groupsAndMembers.split(" "));
        assertEquals(
                expected.stream().filter(word -> !word.startsWith("-")).toList(),
                groups.keySet().stream().skip(1).toList());
        for (int k = 0; k < expected.size(); k += 2) {
            assertTrue(groups.get(expected.get(k)).contains(expected.get(k + 1)), help);
        }
        runExamples(help);
    }

    private String help(String command) throws Exception {
        String help = shell.run("maxbalance " + command + " --help").succeeded();
        help.lines().forEach(line -> assertTrue(line.length() <= HelpText.WIDTH, line));
        return help;
    }

    /** The flags in each paragraph that has any, by the paragraph's first word. */
    private static Map<String, List<String>> groups(String help) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (String paragraph : help.split("\n\n", -1)) {
            String heading = paragraph.strip().split("\\W", 2)[0];
            paragraph
                    .lines()
                    .map(OPTION::matcher)
                    .filter(Matcher::find)
                    .forEach(flag -> groups.computeIfAbsent(heading, first -> new ArrayList<>())
                            .add(flag.group(1)));
        }
        return groups;
    }

    /** A comment begins each example. Those that would start a server on a fixed port are only parsed. */
    private void runExamples(String help) throws Exception {
        String[] examples =
                help.substring(help.indexOf(EXAMPLES) + EXAMPLES.length()).split("(?m)(?=^  # )", -1);
        assertTrue(examples.length == 2 || examples.length == 3, help);
        for (String example : examples) {
            if (example.contains("maxbalance serve")) {
                assertParses(example.substring(example.indexOf("maxbalance serve")));
            } else {
                Shell.Outcome outcome = shell.run(example);
                assertEquals(example.contains("exit status is 1") ? 1 : 0, outcome.status(), example + outcome.err());
            }
        }
    }

    private void assertParses(String line) {
        String[] arguments = line.substring("maxbalance ".length()).strip().split(" ", -1);
        assertDoesNotThrow(() -> program.parseArgs(arguments), line);
    }
}
