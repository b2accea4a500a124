package org.maxbalance.io;

import static org.maxbalance.io.Fixtures.DEFAULTS;

import java.util.Locale;
import org.maxbalance.Problem;

/** Gives options by their names, as someone does who follows a refusal's advice. */
final class Answers {
    private Answers() {}

    /** The options of a command line such as "--from a --undirected". A value may hold spaces. */
    static ReadOptions options(String flags) {
        ReadOptions options = DEFAULTS;
        for (String flag : (" " + flags).split(" --", -1)) {
            String[] parts = (flag + " ").split(" ", 2);
            options = flag.isBlank() ? options : with(options, parts[0], parts[1].strip());
        }
        return options;
    }

    static ReadOptions with(ReadOptions options, String option, String value) {
        return switch (option) {
            case "as" -> options.withKind(Problem.Kind.valueOf(value.toUpperCase(Locale.ROOT)));
            case "format" -> options.withFormat(value);
            case "range" -> options.withRange(value);
            case "variable" -> options.withVariable(value);
            case "decimal" -> options.withDecimal(value);
            case "header" -> options.withHeader(value);
            case "from" -> options.withFrom(value);
            case "to" -> options.withTo(value);
            case "weight" -> options.withWeight(value);
            case "transit" -> options.withTransit(value);
            case "undirected" -> options.withUndirected(true);
            default -> throw new AssertionError("no option is called " + option);
        };
    }
}
