package org.maxbalance.server.cli;

import java.util.List;

/** The files that a command can be asked to write. */
enum Output {
    RESULT("Write the result, in the format that the extension names.", "-o", "--output"),
    POTENTIAL("Write the potential, a line for each vertex: as CSV, or as the extension says.", "--potential"),
    CUT("Write the worst cut, a line for each vertex: as CSV, or as the extension says.", "--cut"),
    EVENTS("Write each iteration as a line of JSON, or as the extension says.", "--events");

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> flags;

    Output(String description, String... flags) {
        this.description = description;
        this.flags = List.of(flags);
    }

    String description() {
        return description;
    }

    String[] flags() {
        return flags.toArray(new String[0]);
    }

    String flag() {
        return flags.get(0);
    }
}
