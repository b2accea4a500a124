package org.maxbalance.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.task.TaskOption;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the completion script for bash and zsh to the file that the build names. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), script());
    }

    static String script() {
        CommandLine program = Main.commandLine(Console.ofProcess(), "");
        for (CommandLine command : program.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            for (OptionSpec option : List.copyOf(spec.options())) {
                List<String> values = values(option);
                if (!values.isEmpty()) {
                    spec.remove(option);
                    spec.addOption(
                            option.toBuilder().completionCandidates(values).build());
                }
            }
        }
        return AutoComplete.bash("maxbalance", program);
    }

    /** A label such as {@code max|1|2|P} lists the values to offer, and a word in capitals stands for any other. */
    private static List<String> values(OptionSpec option) {
        if (option.longestName().equals(TaskOption.FORMAT.flag())) {
            return List.copyOf(ProblemFile.formats());
        }
        String label = option.paramLabel();
        return label.contains("|")
                ? Stream.of(label.split("\\|"))
                        .filter(word -> !word.matches("[A-Z]+"))
                        .toList()
                : List.of();
    }
}
