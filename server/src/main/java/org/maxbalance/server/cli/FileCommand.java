package org.maxbalance.server.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.task.OptionDefinition;
import org.maxbalance.server.task.OptionValue;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskOption;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command that reads one file, in this process or on a server. Its flags come from the options' definitions. */
abstract class FileCommand implements Callable<Integer> {
    /** The flags that send the command to a server. */
    static final List<String> SERVER_FLAGS = List.of("--server", "--token-file", "--tls-ca");

    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    final Console console;

    FileCommand(Console console) {
        this.console = console;
    }

    /** Describes the command to picocli, which calls it once the arguments are parsed. */
    final CommandSpec describe(String description, List<Output> outputs, Predicate<TaskOption> offered) {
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
            if (offered.test(option)) {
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
        if (option.shape() != OptionValue.Shape.LIST) {
            return option(definition.value().label(), definition.description(), option.flag());
        }
        return OptionSpec.builder(option.flag())
                .description(definition.description())
                .paramLabel(definition.value().label())
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .build();
    }

    /** An option that takes text or, without a label, a switch. */
    private static OptionSpec option(String label, String description, String... flags) {
        OptionSpec.Builder option = OptionSpec.builder(flags).description(description);
        return (label.isEmpty()
                        ? option.type(boolean.class)
                        : option.type(String.class).paramLabel(label))
                .build();
    }

    /** The value that was typed for a flag, or null. */
    final @Nullable String given(String flag) {
        OptionSpec matched = spec.commandLine().getParseResult().matchedOption(flag);
        return matched == null ? null : String.valueOf(matched.<Object>getValue());
    }

    final Input input() {
        return new Input(spec.positionalParameters().get(0).getValue(), console);
    }

    final boolean wantsJson() {
        return Boolean.parseBoolean(given("--json"));
    }

    final Runner runner() {
        String server = given("--server");
        Path tokenFile = givenPath("--token-file");
        Path tlsCa = givenPath("--tls-ca");
        if (server != null) {
            return new RemoteRunner(server, tokenFile, tlsCa);
        }
        if (tokenFile != null || tlsCa != null) {
            throw new BadInputException("--token-file and --tls-ca are for a server; name it with --server HOST:PORT");
        }
        return new LocalRunner();
    }

    private @Nullable Path givenPath(String flag) {
        String path = given(flag);
        return path == null ? null : Path.of(path);
    }

    /** The options that were typed, by their JSON names. */
    final List<Map.Entry<String, String>> typedOptions() {
        List<Map.Entry<String, String>> texts = new ArrayList<>();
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
