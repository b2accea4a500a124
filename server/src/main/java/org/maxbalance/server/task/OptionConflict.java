package org.maxbalance.server.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;

/**
 * Two settings that are refused together. The engine's {@code Options.check} is the only list of those, so they are
 * found by trying each pair on it.
 *
 * @param value the choice of the first option that conflicts; empty for any value but its default
 * @param otherValue the same for the other option
 * @param reason the refusal that a user would get
 */
public record OptionConflict(String value, TaskOption other, String otherValue, String reason) {
    /** A text that is a valid value for a switch, a number, a text and a list alike. */
    private static final String ANY_VALUE = "1";

    /** The settings that this option cannot go with, whatever the input. */
    public static List<OptionConflict> of(TaskOption option) {
        List<OptionConflict> conflicts = new ArrayList<>();
        for (TaskOption other : TaskOption.values()) {
            List<TaskType> shared = new ArrayList<>(option.definition().tasks());
            shared.retainAll(other.definition().tasks());
            if (other == option || shared.isEmpty()) {
                continue;
            }
            for (String value : settings(option)) {
                for (String otherValue : settings(other)) {
                    Map<String, String> texts = new HashMap<>();
                    texts.put(TaskOption.TASK.jsonName(), shared.get(0).command());
                    texts.put(option.jsonName(), value.isEmpty() ? ANY_VALUE : value);
                    texts.put(other.jsonName(), otherValue.isEmpty() ? ANY_VALUE : otherValue);
                    texts.putAll(option.definition().needs());
                    texts.putAll(other.definition().needs());
                    try {
                        TaskOptions.parse(texts.entrySet());
                    } catch (BadInputException refusal) {
                        String reason = Objects.requireNonNull(refusal.getMessage());
                        conflicts.add(new OptionConflict(value, other, otherValue, reason));
                    }
                }
            }
        }
        return conflicts;
    }

    /** The kinds of input on which the option is not refused. */
    public static List<Problem.Kind> kindsOf(TaskOption option) {
        Map<String, String> texts = new HashMap<>(option.definition().needs());
        settings(option).stream()
                .findFirst()
                .ifPresent(value -> texts.put(option.jsonName(), value.isEmpty() ? ANY_VALUE : value));
        var options = TaskOptions.toEngineOptions(TaskOptions.parse(texts.entrySet()));
        return Arrays.stream(Problem.Kind.values())
                .filter(kind -> {
                    try {
                        options.check(kind);
                        return true;
                    } catch (BadInputException refusal) {
                        return false;
                    }
                })
                .toList();
    }

    private static List<String> settings(TaskOption option) {
        if (option.definition().group() != OptionDefinition.Group.AIM) {
            return List.of();
        }
        OptionValue<?> value = option.definition().value();
        return value.choices().isEmpty()
                ? List.of("")
                : value.choices().stream()
                        .filter(choice -> !choice.equals(value.unset()))
                        .toList();
    }
}
