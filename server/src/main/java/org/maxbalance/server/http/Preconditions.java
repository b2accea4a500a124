package org.maxbalance.server.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The conditional requests of RFC 9110, by entity tags. No resource has a date of modification. */
final class Preconditions {
    /** For a resource that has no tag, and so matches only a star. */
    static final String NO_TAG = "*";

    private Preconditions() {}

    /** Whether the request may go on. If not, it has been answered. The tag is strong, and has its quotes. */
    static boolean hold(RoutingContext context, String tag) {
        List<String> ifMatch = tags(context.request(), HttpHeaders.IF_MATCH);
        if (!ifMatch.isEmpty() && !ifMatch.contains(tag) && !ifMatch.contains("*")) {
            context.fail(412);
            return false;
        }
        if (Collections.disjoint(tags(context.request(), HttpHeaders.IF_NONE_MATCH), List.of(tag, "W/" + tag, "*"))) {
            return true;
        }
        if (List.of(HttpMethod.GET, HttpMethod.HEAD).contains(context.request().method())) {
            context.response().setStatusCode(304).end();
        } else {
            context.fail(412);
        }
        return false;
    }

    /** Our tags have no commas, so a foreign one that has some cannot be mistaken for them when it is split. */
    private static List<String> tags(HttpServerRequest request, CharSequence header) {
        return request.headers().getAll(header).stream()
                .flatMap(line -> Arrays.stream(line.split(",")))
                .map(String::strip)
                .toList();
    }
}
