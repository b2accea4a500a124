package org.maxbalance.server.http;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.http.HttpServerRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.JobException;

/** A request's query parameters. Reading a parameter removes it, so any that remain are unknown or repeated. */
final class Query {
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    Query(HttpServerRequest request) {
        try {
            QueryStringDecoder.builder()
                    .semicolonIsNormalChar(true)
                    .build(request.uri())
                    .parameters()
                    .forEach((name, given) -> {
                        given.forEach(value -> add(name, value));
                    });
        } catch (IllegalArgumentException badEscape) {
            throw JobException.invalid("the query has a % that starts no escape; write it as %25");
        }
    }

    /** Adds a parameter, which may also come from a form. */
    void add(String name, String value) {
        values.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
    }

    static int number(String name, String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw JobException.invalid(name + " is '" + text + "'; give a whole number up to " + Integer.MAX_VALUE);
        }
    }

    String takeText(String name) {
        return Objects.requireNonNullElse(take(name), "");
    }

    int takeNumber(String name) {
        String text = takeText(name);
        return text.isEmpty() ? 0 : number(name, text);
    }

    boolean takeFlag(String name) {
        String text = Objects.requireNonNullElse(take(name), "false");
        return switch (text) {
            case "", "true" -> true;
            case "false" -> false;
            default -> throw JobException.invalid(name + " is '" + text + "'; give true or false");
        };
    }

    /** A parameter's first value, without removing the parameter. */
    String peekText(String name) {
        return values.getOrDefault(name, List.of("")).get(0);
    }

    /** What has not been taken, with an entry for each time that a name was given. */
    List<Map.Entry<String, String>> rest() {
        List<Map.Entry<String, String>> rest = new ArrayList<>();
        values.forEach((name, given) -> given.forEach(value -> rest.add(Map.entry(name, value))));
        return rest;
    }

    private @Nullable String take(String name) {
        List<String> given = values.remove(name);
        if (given != null && given.size() > 1) {
            throw JobException.invalid("the parameter '" + name + "' is given more than once");
        }
        return given == null ? null : given.get(0);
    }

    void requireNoOthers() {
        if (!values.isEmpty()) {
            throw JobException.invalid(
                    "this route has no parameter '" + values.keySet().iterator().next() + "'");
        }
    }
}
