package org.maxbalance.server.task;

import java.util.List;

/** The files that a task can write, with their flags on the command line. */
public enum Output {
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

    public String description() {
        return description;
    }

    public String[] flags() {
        return flags.toArray(new String[0]);
    }

    public String flag() {
        return flags.get(0);
    }
}
