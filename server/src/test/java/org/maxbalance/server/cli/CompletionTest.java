package org.maxbalance.server.cli;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.io.ProblemFile;
import picocli.CommandLine;

/** Asks the completion script, in bash, what it offers at the end of a line. */
class CompletionTest {
    private Shell shell;

    @BeforeEach
    void writeScript(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.write("maxbalance.bash", Completion.script());
    }

    private Set<String> offered(String line) throws Exception {
        String script = """
                set +e; source maxbalance.bash
                COMP_LINE='%s'; COMP_WORDS=($COMP_LINE)
                [[ $COMP_LINE != *' ' ]] || COMP_WORDS+=('')
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_maxbalance; printf '%%s\\n' "${COMPREPLY[@]}"
                """;
        return shell.run(script.formatted(line))
                .succeeded()
                .lines()
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .collect(toSet());
    }

    @Test
    void offersEveryCommand() throws Exception {
        assertEquals(
                Set.of("balance", "verify", "cycle-mean", "cycle-ratio", "inspect", "serve"), offered("maxbalance "));
        assertEquals(Set.of("cycle-mean", "cycle-ratio"), offered("maxbalance cy"));
    }

    @Test
    void offersEveryOptionOfEachCommand() throws Exception {
        for (CommandLine command :
                Main.commandLine(Console.ofProcess(), "").getSubcommands().values()) {
            Set<String> flags = command.getCommandSpec().options().stream()
                    .flatMap(option -> Stream.of(option.names()))
                    .collect(toSet());
            assertEquals(flags, offered("maxbalance " + command.getCommandName() + " -"));
        }
    }

    @Test
    void offersTheValuesOfAChoice() throws Exception {
        assertEquals(Set.of("max", "1", "2"), offered("maxbalance balance a.mtx --norm "));
        assertEquals(Set.of("min"), offered("maxbalance cycle-ratio --objective mi"));
        assertEquals(Set.of("yes", "no"), offered("maxbalance inspect --header "));
        assertEquals(Set.copyOf(ProblemFile.formats()), offered("maxbalance verify --format "));
    }

    @Test
    void leavesFileNamesToTheShell() throws Exception {
        assertEquals(Set.of(), offered("maxbalance balance "));
        assertEquals(Set.of(), offered("maxbalance balance a.mtx -o "));
        assertEquals(
                "complete -o default -F _complete_maxbalance maxbalance\n",
                shell.run("set +e; source maxbalance.bash; complete -p maxbalance")
                        .succeeded());
    }
}
