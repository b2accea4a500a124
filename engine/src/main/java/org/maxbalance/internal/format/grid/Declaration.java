package org.maxbalance.internal.format.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;

/**
 * What a file says about its cells in its syntax, comments, properties or name. This outranks the cells' shape.
 *
 * @param kind the kind of the problem, if the file names one
 * @param headings the words of the last comment above the cells, which may be the headings of a list
 */
public record Declaration(Shape shape, Problem.@Nullable Kind kind, List<String> headings) {
    public static final Declaration NONE = of(Shape.UNKNOWN);

    /** What the cells are declared to be. */
    public enum Shape {
        UNKNOWN,
        /** The entries of a matrix and nothing else. */
        ENTRIES,
        ARCS,
        UNDIRECTED_EDGES
    }

    static Declaration of(Shape shape) {
        return new Declaration(shape, null, List.of());
    }

    public boolean isList() {
        return shape == Shape.ARCS || shape == Shape.UNDIRECTED_EDGES;
    }
}
