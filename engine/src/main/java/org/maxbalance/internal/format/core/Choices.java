package org.maxbalance.internal.format.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.maxbalance.BadInputException;

/** Picks one of a file's sheets, variables, members or columns. */
public final class Choices {
    private Choices() {}

    /** The name that was asked for, in any case if only one has it; otherwise the names are offered. */
    public static String named(String wanted, List<String> names, ReadOption option, String noun) {
        List<String> alike = names.contains(wanted)
                ? List.of(wanted)
                : names.stream()
                        .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                        .toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        String cause = "there is no " + noun + " named " + Messages.quoted(wanted);
        throw names.isEmpty() ? new BadInputException(cause) : new Ambiguity(cause, option, names);
    }

    /**
     * The option that names the weights. That is {@code --weight}, or else {@code --variable}, which is accepted for
     * this too.
     */
    public static ReadOption weightOption(ReadContext context) {
        boolean byVariable = context.option(ReadOption.WEIGHT).isEmpty()
                && context.option(ReadOption.VARIABLE).equals(context.settings().get(ReadOption.VARIABLE));
        return byVariable ? ReadOption.VARIABLE : ReadOption.WEIGHT;
    }

    /** The question of which column or attribute holds the weights. */
    public static Ambiguity whichWeights(String cause, List<String> names, ReadContext context) {
        ReadOption option = weightOption(context);
        return new Ambiguity(cause, option == ReadOption.WEIGHT ? "--weight" : "--weight or --variable", option, names);
    }

    /** The variable that was asked for, or else the only square one. The shapes are the numeric variables', by name. */
    public static String variable(Map<String, List<Long>> shapes, ReadContext context) {
        List<String> names = List.copyOf(shapes.keySet());
        String wanted = context.use(ReadOption.VARIABLE);
        if (!wanted.isEmpty()) {
            return named(wanted, names, ReadOption.VARIABLE, "numeric variable");
        }
        List<String> square = new ArrayList<>();
        shapes.forEach((name, shape) -> {
            if (shape.size() == 2 && shape.get(0).equals(shape.get(1)) && shape.get(0) > 1) {
                square.add(name);
            }
        });
        if (square.size() > 1) {
            throw new Ambiguity("the file holds several square matrices", ReadOption.VARIABLE, square);
        }
        if (square.isEmpty() && names.size() != 1) {
            throw new BadInputException("the file holds no square numeric matrix"
                    + (names.isEmpty() ? "" : " among " + Messages.list(names, 12)));
        }
        String chosen = square.isEmpty() ? names.get(0) : square.get(0);
        List<String> others =
                names.stream().filter(name -> !name.equals(chosen)).toList();
        context.note("read the variable " + Messages.quoted(chosen)
                + (others.isEmpty() ? "" : "; left out " + Messages.list(others, 6)));
        return chosen;
    }
}
