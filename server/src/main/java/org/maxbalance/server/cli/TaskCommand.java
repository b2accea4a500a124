package org.maxbalance.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.v1.Task;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands that run a task on a file, and their flags. */
enum TaskCommand {
    BALANCE(Task.TASK_BALANCE, "Balance a matrix or a graph.", Output.RESULT, Output.POTENTIAL, Output.EVENTS),
    VERIFY(
            Task.TASK_VERIFY,
            "Tell whether a file is max-balanced as it stands; if not, find its worst cut.",
            Output.CUT),
    CYCLE_MEAN(
            Task.TASK_CYCLE_MEAN,
            "Find the best cycle (loops count), its mean and an optimal potential.",
            Output.POTENTIAL,
            Output.EVENTS);

    private final Task task;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Output> outputs;

    TaskCommand(Task task, String description, Output... outputs) {
        this.task = task;
        this.description = description;
        this.outputs = List.of(outputs);
    }

    String commandName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    CommandSpec spec(Console console) {
        Invocation invocation = new Invocation(console);
        CommandSpec spec = invocation.spec;
        spec.usageMessage().description(description);
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .type(String.class)
                .paramLabel("FILE")
                .description("The input, in any format that maxbalance reads; - is standard input.")
                .build());
        for (Output output : outputs) {
            spec.addOption(option("FILE", output.description(), output.flags()));
        }
        spec.addOption(option("", "Print the summary as JSON, in place of the report.", "--json"));
        for (TaskOption option : TaskOption.values()) {
            if (option != TaskOption.TASK && option.appliesTo(task)) {
                spec.addOption(option(option.label(), option.description(), option.flag()));
            }
        }
        spec.addOption(option("HOST:PORT", "Run on this server; https://HOST:PORT for TLS.", "--server"));
        spec.addOption(option("FILE", "Read the server's token from this file.", "--token-file"));
        spec.addOption(option("FILE", "Trust the certificates in this PEM file.", "--tls-ca"));
        return spec;
    }

    /** An option that takes text or, without a label, a switch. */
    private static OptionSpec option(String label, String description, String... flags) {
        OptionSpec.Builder option = OptionSpec.builder(flags).description(description);
        if (label.contains("|")) {
            option.completionCandidates(List.of(label.split("\\|")));
        }
        return (label.isEmpty()
                        ? option.type(boolean.class)
                        : option.type(String.class).paramLabel(label))
                .build();
    }

    private static Runner runner(Map<String, String> given) {
        String server = given.get("--server");
        Path tokenFile = given.containsKey("--token-file") ? Path.of(given.get("--token-file")) : null;
        Path tlsCa = given.containsKey("--tls-ca") ? Path.of(given.get("--tls-ca")) : null;
        if (server != null) {
            return new RemoteRunner(server, tokenFile, tlsCa);
        }
        if (tokenFile != null || tlsCa != null) {
            throw new BadInputException("--token-file and --tls-ca are for a server; name it with --server HOST:PORT");
        }
        return new LocalRunner();
    }

    /** What picocli calls once it has parsed the arguments. */
    private final class Invocation implements Callable<Integer> {
        private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
        private final Console console;

        Invocation(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            Map<String, String> given = new LinkedHashMap<>();
            for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
                given.put(option.names()[0], String.valueOf(option.<Object>getValue()));
            }
            Map<String, String> options = new LinkedHashMap<>(Map.of(TaskOption.TASK.jsonName(), commandName()));
            for (TaskOption option : TaskOption.values()) {
                if (given.containsKey(option.flag())) {
                    options.put(option.jsonName(), given.get(option.flag()));
                }
            }
            Map<Output, String> targets = new EnumMap<>(Output.class);
            for (Output output : outputs) {
                if (given.containsKey(output.flag())) {
                    targets.put(output, given.get(output.flag()));
                }
            }
            Input input = new Input(spec.positionalParameters().get(0).getValue(), console);
            boolean json = Boolean.parseBoolean(given.get("--json"));
            return new Request(input, TaskOptions.parse(options), targets, json).run(runner(given), console);
        }
    }
}
