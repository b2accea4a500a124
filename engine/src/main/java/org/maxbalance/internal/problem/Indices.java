package org.maxbalance.internal.problem;

/** Checks the indices that callers give. */
public final class Indices {
    private Indices() {}

    /**
     * Returns an index if it is from 0 to {@code count - 1}.
     *
     * @param name the parameter's name, for the message
     * @throws ArrayIndexOutOfBoundsException otherwise. Callers may catch this subclass, which a plain array throws.
     */
    public static int check(String name, int index, int count) {
        if (index < 0 || index >= count) {
            throw outOfRange(name, index, count);
        }
        return index;
    }

    private static ArrayIndexOutOfBoundsException outOfRange(String name, int index, int count) {
        return new ArrayIndexOutOfBoundsException(
                name + " is " + index + (count == 0 ? ", but there is none" : "; it must be from 0 to " + (count - 1)));
    }
}
