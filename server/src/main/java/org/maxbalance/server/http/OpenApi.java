package org.maxbalance.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Timestamp;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.maxbalance.server.task.TaskOption;
import org.maxbalance.v1.ErrorResponse;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.ListJobsResponse;
import org.maxbalance.v1.ListMembersResponse;
import org.maxbalance.v1.WatchJobResponse;

/** The OpenAPI description. The routes are in {@code openapi.json}; options and schemas come from their one definition. */
final class OpenApi {
    private OpenApi() {}

    static JsonObject describe() throws IOException {
        JsonObject description;
        try (InputStream in = Objects.requireNonNull(OpenApi.class.getResourceAsStream("openapi.json"))) {
            description = new JsonObject(new String(in.readAllBytes(), UTF_8));
        }

        for (TaskOption option : TaskOption.values()) {
            parameters(description, "/v1/jobs").add(OptionParameters.of(option));
            if (option.isForReading()) {
                parameters(description, "/v1/inspections").add(OptionParameters.of(option));
            }
        }
        description.put("x-tasks", OptionParameters.tasks());
        JsonObject schemas = new JsonObject();
        List.of(
                        ListJobsResponse.getDescriptor(),
                        WatchJobResponse.getDescriptor(),
                        ListMembersResponse.getDescriptor(),
                        Inspection.getDescriptor(),
                        ErrorResponse.getDescriptor())
                .forEach(message -> define(message, schemas));
        description.getJsonObject("components").put("schemas", schemas);
        return description;
    }

    private static JsonArray parameters(JsonObject description, String path) {
        return description
                .getJsonObject("paths")
                .getJsonObject(path)
                .getJsonObject("post")
                .getJsonArray("parameters");
    }

    /** Adds the schemas of a message and of all that it holds, and returns a reference to it. */
    private static JsonObject define(Descriptor message, JsonObject schemas) {
        if (message.equals(Timestamp.getDescriptor())) {
            return type("string").put("format", "date-time");
        }
        if (!schemas.containsKey(message.getName())) {
            JsonObject properties = new JsonObject();
            schemas.put(message.getName(), type("object").put("properties", properties));
            for (FieldDescriptor field : message.getFields()) {
                JsonObject value = valueOf(field, schemas);
                properties.put(
                        field.getJsonName(), field.isRepeated() ? type("array").put("items", value) : value);
            }
        }
        return JsonObject.of("$ref", "#/components/schemas/" + message.getName());
    }

    private static JsonObject valueOf(FieldDescriptor field, JsonObject schemas) {
        return switch (field.getJavaType()) {
            case MESSAGE -> define(field.getMessageType(), schemas);
            case ENUM ->
                type("string")
                        .put(
                                "enum",
                                new JsonArray(field.getEnumType().getValues().stream()
                                        .map(EnumValueDescriptor::getName)
                                        .toList()));
            case BOOLEAN -> type("boolean");
            case INT -> type("integer").put("format", "int32");
            case LONG -> type("string").put("format", "int64");
            case FLOAT, DOUBLE -> type("number").put("format", "double");
            case STRING, BYTE_STRING -> type("string");
        };
    }

    private static JsonObject type(String name) {
        return JsonObject.of("type", name);
    }
}
