package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.maxbalance.server.serve.TemporaryServer;
import org.maxbalance.server.store.TemporaryMode;
import org.maxbalance.server.task.TaskType;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** The {@code maxbalance} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1 && !arguments[0].equals(ServeCommand.NAME)) {
            ClassPreloader.startIfCoreIsFree();
        }
        System.exit(run(Console.ofProcess(), arguments));
    }

    /** Runs a command and returns its exit status. */
    static int run(Console console, String... arguments) {
        try {
            if (TemporaryMode.IS_ON) {
                // The arguments are "serve", by which the launcher picks a server's settings, and the folder.
                TemporaryServer.run(Path.of(arguments[1]));
                return ExitStatus.DONE;
            }
            CommandLine commandLine = commandLine(console, arguments.length == 0 ? "" : arguments[0])
                    .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
                    .setExpandAtFiles(false);
            ParseResult parsed = commandLine.parseArgs(arguments);
            for (CommandLine command : parsed.asCommandLineList()) {
                if (command.isUsageHelpRequested()) {
                    commandLine.getOut().append(HelpText.of(command)).flush();
                    return ExitStatus.DONE;
                }
            }
            return new RunLast().execute(parsed);
        } catch (ExecutionException wrapper) {
            return ExitStatus.explain(Objects.requireNonNullElse(wrapper.getCause(), wrapper), console);
        } catch (IOException | RuntimeException | Error failure) {
            // Left to the JVM, even a lack of memory would print a trace and exit with the status of an imbalance.
            return ExitStatus.explain(failure, console);
        }
    }

    /** Describes only the task that is asked for, if one is: a short command should not pay for loading the server. */
    static CommandLine commandLine(Console console, String asked) {
        CommandSpec root = withHelp(CommandSpec.create().name("maxbalance"))
                .version("maxbalance " + version())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        for (TaskType task : TaskType.values()) {
            if (task.command().equals(asked)) {
                return new CommandLine(root.addSubcommand(asked, withHelp(new TaskCommand(task, console).spec())));
            }
        }
        for (TaskType task : TaskType.values()) {
            root.addSubcommand(task.command(), withHelp(new TaskCommand(task, console).spec()));
        }
        root.addSubcommand(InspectCommand.NAME, withHelp(new InspectCommand(console).spec()));
        if (asked.equals(InspectCommand.NAME)) {
            return new CommandLine(root);
        }
        root.addSubcommand(ServeCommand.NAME, withHelp(CommandSpec.forAnnotatedObject(new ServeCommand())));
        return new CommandLine(root);
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return version == null ? "(not packaged)" : version;
    }
}
