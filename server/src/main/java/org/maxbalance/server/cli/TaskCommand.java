package org.maxbalance.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.task.OptionDefinition;
import org.maxbalance.server.task.OptionValue;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.server.task.TaskOptions;
import org.maxbalance.server.task.TaskType;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command that runs one task on a file. Its flags come from the definitions of the task and its options. */
final class TaskCommand {
    private final TaskType task;

    TaskCommand(TaskType task) {
        this.task = task;
    }

    CommandSpec spec(Console console) {
        Invocation invocation = new Invocation(console);
        CommandSpec spec = invocation.spec;
        spec.usageMessage().description(task.description());
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .type(String.class)
                .paramLabel("FILE")
                .description("The input, in any format that maxbalance reads; - is standard input.")
                .build());
        for (Output output : task.outputs()) {
            spec.addOption(option("FILE", output.description(), output.flags()));
        }
        spec.addOption(option("", "Print the summary as JSON, in place of the report.", "--json"));
        for (TaskOption option : TaskOption.values()) {
            if (option != TaskOption.TASK && option.appliesTo(task)) {
                spec.addOption(option(option));
            }
        }
        spec.addOption(option("HOST:PORT", "Run on this server; https://HOST:PORT for TLS.", "--server"));
        spec.addOption(option("FILE", "Read the server's token from this file.", "--token-file"));
        spec.addOption(option("FILE", "Trust the certificates in this PEM file.", "--tls-ca"));
        return spec;
    }

    private static OptionSpec option(TaskOption option) {
        OptionDefinition definition = option.definition();
        OptionSpec single = option(definition.value().label(), definition.description(), option.flag());
        return option.shape() == OptionValue.Shape.LIST
                ? single.toBuilder()
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .arity("1")
                        .build()
                : single;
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
            Map<Output, String> targets = new EnumMap<>(Output.class);
            for (Output output : task.outputs()) {
                if (given.containsKey(output.flag())) {
                    targets.put(output, given.get(output.flag()));
                }
            }
            Input input = new Input(spec.positionalParameters().get(0).getValue(), console);
            boolean json = Boolean.parseBoolean(given.get("--json"));
            return new Request(input, TaskOptions.parse(typedOptions()), targets, json).run(runner(given), console);
        }

        private List<Map.Entry<String, String>> typedOptions() {
            List<Map.Entry<String, String>> texts = new ArrayList<>();
            texts.add(Map.entry(TaskOption.TASK.jsonName(), task.command()));
            for (TaskOption option : TaskOption.values()) {
                OptionSpec matched = spec.commandLine().getParseResult().matchedOption(option.flag());
                if (matched != null) {
                    Object value = matched.getValue();
                    for (Object each : value instanceof List<?> list ? list : List.of(value)) {
                        texts.add(Map.entry(option.jsonName(), each.toString()));
                    }
                }
            }
            return texts;
        }
    }
}
