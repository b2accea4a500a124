package org.maxbalance.server.task;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.maxbalance.BadInputException;
import org.maxbalance.v1.Options;

/**
 * What an option's value looks like, and how it gets into and out of {@link Options}. Protobuf's reflection is not
 * used, because loading the descriptors would slow every short command.
 *
 * @param label what stands for the value in help; empty for a switch
 * @param choices the words to choose from; empty for any other shape
 * @param unset a word for what holds when the option is left out, which may be one of the choices
 * @param setter takes typed text, and throws {@link BadInputException} with the words for what it expects
 * @param getter gives the value only if it departs from the default
 */
public record OptionValue<T>(
        Shape shape,
        String label,
        List<String> choices,
        String unset,
        BiConsumer<Options.Builder, String> setter,
        Function<Options, Optional<T>> getter) {
    /** The default of a reading option. */
    static final String DETECT = "detect";

    /** How a value is typed. A list is a text that may be given many times. */
    public enum Shape {
        SWITCH,
        CHOICE,
        NUMBER,
        TEXT,
        LIST
    }

    static OptionValue<Boolean> onOff(BiConsumer<Options.Builder, Boolean> set, Predicate<Options> get) {
        return new OptionValue<>(
                Shape.SWITCH,
                "",
                List.of(),
                "false",
                (options, text) -> set.accept(options, truth(text)),
                options -> get.test(options) ? Optional.of(true) : Optional.empty());
    }

    /** A text that the engine checks. A label such as {@code point|comma} lists its choices. */
    static OptionValue<String> text(
            String label, BiConsumer<Options.Builder, String> set, Function<Options, String> get) {
        List<String> choices = label.contains("|") ? List.of(label.split("\\|")) : List.of();
        return new OptionValue<>(
                choices.isEmpty() ? Shape.TEXT : Shape.CHOICE,
                label,
                choices,
                DETECT,
                set,
                options -> Optional.of(get.apply(options)).filter(text -> !text.isEmpty()));
    }

    static OptionValue<List<String>> list(
            String label, BiConsumer<Options.Builder, String> add, Function<Options, List<String>> get) {
        return new OptionValue<>(
                Shape.LIST,
                label,
                List.of(),
                "none",
                add,
                options -> Optional.of(get.apply(options)).filter(texts -> !texts.isEmpty()));
    }

    static OptionValue<Double> number(
            String label,
            String unset,
            BiConsumer<Options.Builder, String> set,
            Function<Options, Optional<Double>> get) {
        return new OptionValue<>(Shape.NUMBER, label, List.of(), unset, set, get);
    }

    /** A protobuf enumeration. Its value is the constant's name without the prefix, which the engine's enums share. */
    static <E extends Enum<E>> OptionValue<String> choice(
            E[] constants, String unset, BiConsumer<Options.Builder, E> set, Function<Options, E> get) {
        // The first constant is UNSPECIFIED, and the last UNRECOGNIZED.
        List<String> choices = new ArrayList<>();
        for (int k = 1; k < constants.length - 1; k++) {
            choices.add(typed(withoutPrefix(constants[k])));
        }
        BiConsumer<Options.Builder, String> setter = (options, text) -> {
            for (int k = 0; k < constants.length - 1; k++) {
                if (constants[k].name().equals(text)
                        || (k > 0 && choices.get(k - 1).equals(typed(text)))) {
                    set.accept(options, constants[k]);
                    return;
                }
            }
            throw new BadInputException("one of " + String.join(", ", choices));
        };
        Function<Options, Optional<String>> getter = options -> {
            E constant = get.apply(options);
            if (constant.equals(constants[constants.length - 1])) {
                throw new BadInputException("an option has a value that this version of maxbalance does not know");
            }
            String name = withoutPrefix(constant);
            return constant.equals(constants[0]) || typed(name).equals(unset) ? Optional.empty() : Optional.of(name);
        };
        return new OptionValue<>(Shape.CHOICE, String.join("|", choices), List.copyOf(choices), unset, setter, getter);
    }

    /** Unlike Double.parseDouble, this takes neither NaN nor a suffix such as 2f. */
    static double parseNumber(String text, String expected) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw new BadInputException(expected);
        }
    }

    /** A constant's name as people type it. */
    static String typed(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String withoutPrefix(Enum<?> constant) {
        return constant.name().substring(constant.name().indexOf('_') + 1);
    }

    private static boolean truth(String text) {
        return switch (typed(text)) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new BadInputException("true or false");
        };
    }
}
