package org.maxbalance.internal.format.core;

import java.util.List;
import java.util.Set;
import org.maxbalance.Problem;

/** What the formats that hold several variables have in common. */
public final class Variables {
    /** The array of strings that holds the vertices' names. */
    public static final String NAMES = "names";

    /** The string that declares a kind other than the format's usual one: {@code graph} or {@code matrix}. */
    public static final String KIND = "maxbalance_kind";

    public static final String GRAPH = "graph";

    private Variables() {}

    /** The kind of an array, given the strings of {@link #KIND}. */
    public static Problem.Kind kind(List<String> declared) {
        return declared.equals(List.of(GRAPH)) ? Problem.Kind.GRAPH : Problem.Kind.MATRIX;
    }

    /** Whether a written array must declare that it is a graph. */
    public static boolean marksGraph(Problem problem, FileStyle style) {
        return problem.kind() == Problem.Kind.GRAPH && style.selfDescribing();
    }

    /** Records it if a variable holds neither the problem's values nor its names or kind. */
    public static void leaveOutOthers(Set<String> variables, Set<String> used, Problem problem, ReadContext context) {
        boolean named = !problem.names().isEmpty();
        if (variables.stream()
                .anyMatch(name -> !used.contains(name) && !name.equals(KIND) && !(named && name.equals(NAMES)))) {
            context.leaveOut("other variables");
        }
    }
}
