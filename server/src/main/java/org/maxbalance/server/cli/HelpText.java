package org.maxbalance.server.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.maxbalance.server.task.TaskOption;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code --help} prints. The class is loaded only then, so its texts cost an ordinary run nothing. */
final class HelpText {
    static final int WIDTH = 100;

    private static final int WIDEST_FLAG = 29;

    private static final String OVERVIEW = """
            Usage: maxbalance COMMAND [OPTIONS] [FILE]
            Rescales a square matrix, or shifts the weights of a directed graph, until the largest value that
            leaves any set of rows or vertices equals the largest that enters it. This is called max-balancing.

            To do this                                          Run
              Make a matrix's largest entries small             maxbalance balance FILE
              Prepare a matrix for an eigensolver               maxbalance balance FILE --mild --power-of-two
              Prepare a matrix for a sparse direct solver       maxbalance balance FILE --hungarian --mild
              Make a table's row and column totals agree        maxbalance balance FILE --norm 1 --signed
              Share out the slack of a timing graph             maxbalance balance FILE --objective min
              Check whether a file is max-balanced already      maxbalance verify FILE
              Find the cycle with the greatest mean weight      maxbalance cycle-mean FILE
              Find a clock period or a throughput               maxbalance cycle-ratio FILE
              See how a file is read, before solving            maxbalance inspect FILE
              Work in a browser, or serve other programs        maxbalance serve
            """;

    /** The headings under which options are listed, in order. */
    private enum Group {
        AIM("Aim: what the answer should achieve"),
        READING("Reading: needed only when the file leaves something open"),
        OUTPUT("Output: a FILE of - is standard output"),
        SERVER("Server: run the command there, and get the same output"),
        STORAGE("Storage"),
        ACCESS("Address and access"),
        LIMITS("Limits"),
        CLUSTER("Cluster");

        private final String heading;

        Group(String heading) {
            this.heading = heading;
        }
    }

    private HelpText() {}

    static String of(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(WIDTH)
                .longOptionsMaxWidth(WIDEST_FLAG);
        Help help = command.getHelp();
        String body = spec.parent() == null ? overview(help) : usage(help);
        return body + "\nExamples\n" + HelpExamples.of(spec.name()).indent(2);
    }

    private static String overview(Help help) {
        return OVERVIEW + "\nCommands, each with its own --help\n" + help.commandList() + "\nOptions\n"
                + help.optionList();
    }

    private static String usage(Help help) {
        CommandSpec spec = help.commandSpec();
        Map<Group, List<OptionSpec>> groups = new EnumMap<>(Group.class);
        for (OptionSpec option : spec.options()) {
            if (!option.usageHelp()) {
                groups.computeIfAbsent(groupOf(option, spec), group -> new ArrayList<>())
                        .add(option);
            }
        }
        StringBuilder text = new StringBuilder(help.synopsisHeading())
                .append(help.synopsis(help.synopsisHeadingLength()))
                .append(help.description())
                .append('\n')
                .append(help.parameterList())
                .append(help.optionListExcludingGroups(List.of(spec.findOption("--help"))));
        groups.forEach((group, options) ->
                text.append('\n').append(group.heading).append('\n').append(help.optionListExcludingGroups(options)));
        return text.toString();
    }

    private static Group groupOf(OptionSpec option, CommandSpec command) {
        if (command.name().equals(ServeCommand.NAME)) {
            return groupInServe(option, command);
        }
        for (TaskOption known : TaskOption.values()) {
            if (known.flag().equals(option.longestName())) {
                return known.isForReading() ? Group.READING : Group.AIM;
            }
        }
        return FileCommand.SERVER_FLAGS.contains(option.longestName()) ? Group.SERVER : Group.OUTPUT;
    }

    /** Each mixin of {@link ServeCommand} has the name of its group. */
    private static Group groupInServe(OptionSpec option, CommandSpec serve) {
        for (Map.Entry<String, CommandSpec> mixin : serve.mixins().entrySet()) {
            if (mixin.getValue().findOption(option.longestName()) != null) {
                return Group.valueOf(mixin.getKey());
            }
        }
        return Group.STORAGE;
    }
}
