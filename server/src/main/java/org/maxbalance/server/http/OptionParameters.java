package org.maxbalance.server.http;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.maxbalance.server.task.OptionConflict;
import org.maxbalance.server.task.OptionDefinition;
import org.maxbalance.server.task.OptionValue;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.server.task.TaskType;

/** The options and tasks in the OpenAPI description. The page builds its form from the extensions that are added here. */
final class OptionParameters {
    private OptionParameters() {}

    static JsonObject of(TaskOption option) {
        OptionDefinition definition = option.definition();
        OptionValue<?> value = definition.value();
        JsonObject form = new JsonObject()
                .put("title", definition.title())
                .put("group", lowerCase(definition.group()))
                .put("shape", lowerCase(value.shape()))
                .put("choices", value.choices())
                .put("unset", value.unset())
                .put("tasks", definition.tasks().stream().map(TaskType::command).toList())
                .put(
                        "kinds",
                        OptionConflict.kindsOf(option).stream()
                                .map(OptionParameters::lowerCase)
                                .toList())
                .put("needs", new JsonObject(Map.<String, Object>copyOf(definition.needs())))
                .put(
                        "conflicts",
                        OptionConflict.of(option).stream()
                                .map(OptionParameters::describe)
                                .toList());
        return JsonObject.of("name", option.jsonName(), "in", "query")
                .put("description", definition.description())
                .put("schema", schema(value))
                .put("x-option", form);
    }

    static JsonArray tasks() {
        return new JsonArray(Arrays.stream(TaskType.values())
                .map(task -> new JsonObject()
                        .put("name", task.command())
                        .put("title", task.title())
                        .put("description", task.description())
                        .put(
                                "outputs",
                                task.outputs().stream()
                                        .map(OptionParameters::lowerCase)
                                        .toList()))
                .toList());
    }

    /** A choice may also be spelled as in JSON, and a number may be a word, so both are plain strings. */
    private static JsonObject schema(OptionValue<?> value) {
        JsonObject text = JsonObject.of("type", "string", "description", value.label());
        return switch (value.shape()) {
            case SWITCH -> JsonObject.of("type", "boolean");
            case CHOICE, NUMBER, TEXT -> text;
            case LIST -> JsonObject.of("type", "array", "items", text);
        };
    }

    private static JsonObject describe(OptionConflict conflict) {
        return new JsonObject()
                .put("value", conflict.value())
                .put("option", conflict.other().jsonName())
                .put("optionValue", conflict.otherValue())
                .put("reason", conflict.reason());
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
