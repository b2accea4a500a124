package org.maxbalance.internal.format.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.maxbalance.BadInputException;

/** Picks one of a file's sheets, variables, members or columns. */
public final class Choices {
    private Choices() {}

    /** The name that was asked for, in any case if only one has it; otherwise the names are offered. */
    public static String named(String wanted, List<String> names, String option, String noun) {
        List<String> alike = names.contains(wanted)
                ? List.of(wanted)
                : names.stream()
                        .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                        .toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        String cause = "there is no " + noun + " named " + Words.quoted(wanted);
        throw names.isEmpty() ? new BadInputException(cause) : new Ambiguity(cause, option, names);
    }

    /** The variable that was asked for, or else the only square one. The shapes are the numeric variables', by name. */
    public static String variable(Map<String, List<Long>> shapes, Reading reading) {
        List<String> names = List.copyOf(shapes.keySet());
        String wanted = reading.settings().variable;
        if (!wanted.isEmpty()) {
            reading.use("variable");
            return named(wanted, names, "variable", "numeric variable");
        }
        List<String> square = new ArrayList<>();
        shapes.forEach((name, shape) -> {
            if (shape.size() == 2 && shape.get(0).equals(shape.get(1)) && shape.get(0) > 1) {
                square.add(name);
            }
        });
        if (square.size() > 1) {
            throw new Ambiguity("the file holds several square matrices", "variable", square);
        }
        if (square.isEmpty() && names.size() != 1) {
            throw new BadInputException("the file holds no square numeric matrix"
                    + (names.isEmpty() ? "" : " among " + Words.list(names, 12)));
        }
        String chosen = square.isEmpty() ? names.get(0) : square.get(0);
        List<String> others =
                names.stream().filter(name -> !name.equals(chosen)).toList();
        reading.note("read the variable " + Words.quoted(chosen)
                + (others.isEmpty() ? "" : "; left out " + Words.list(others, 6)));
        return chosen;
    }
}
