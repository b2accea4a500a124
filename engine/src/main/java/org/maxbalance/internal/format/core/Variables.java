package org.maxbalance.internal.format.core;

import java.util.Set;
import org.maxbalance.Problem;

/** What the formats that hold several variables have in common. */
public final class Variables {
    /** The array of strings that holds the vertices' names. */
    public static final String NAMES = "names";

    private Variables() {}

    /** Records it if a variable holds neither the problem's values nor its names. */
    public static void leaveOutOthers(Set<String> variables, Set<String> used, Problem problem, ReadContext context) {
        boolean named = !problem.names().isEmpty();
        if (variables.stream().anyMatch(name -> !used.contains(name) && !(named && name.equals(NAMES)))) {
            context.leaveOut("other variables");
        }
    }
}
