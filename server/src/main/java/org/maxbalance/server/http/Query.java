package org.maxbalance.server.http;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.http.HttpServerRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.maxbalance.server.job.JobException;

/** A request's query parameters. Each is taken once, so what is left over is what the client got wrong. */
final class Query {
    private final Map<String, String> values = new LinkedHashMap<>();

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
        if (values.putIfAbsent(name, value) != null) {
            throw JobException.invalid("the parameter '" + name + "' is given more than once");
        }
    }

    static int number(String name, String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw JobException.invalid(name + " is '" + text + "'; give a whole number up to " + Integer.MAX_VALUE);
        }
    }

    String takeText(String name) {
        return Objects.requireNonNullElse(values.remove(name), "");
    }

    int takeNumber(String name) {
        String text = takeText(name);
        return text.isEmpty() ? 0 : number(name, text);
    }

    boolean takeFlag(String name) {
        String text = Objects.requireNonNullElse(values.remove(name), "false");
        return switch (text) {
            case "", "true" -> true;
            case "false" -> false;
            default -> throw JobException.invalid(name + " is '" + text + "'; give true or false");
        };
    }

    Map<String, String> rest() {
        return values;
    }

    void requireNoOthers() {
        if (!values.isEmpty()) {
            throw JobException.invalid(
                    "this route has no parameter '" + values.keySet().iterator().next() + "'");
        }
    }
}
