package org.maxbalance.server.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What RFC 9110 asks of every resource about the methods that it does not define itself. */
final class Methods {
    private static final Set<String> KNOWN =
            Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "CONNECT");

    private Methods() {}

    /** Gives HEAD to each of the router's GET routes, and to each path an answer for all other methods. Call it last. */
    static void complete(Router router) {
        Map<String, Set<String>> allowed = new LinkedHashMap<>();
        for (Route route : router.getRoutes()) {
            if (route.getPath() != null) {
                if (route.methods().contains(HttpMethod.GET)) {
                    route.method(HttpMethod.HEAD);
                }
                Set<String> names = allowed.computeIfAbsent(route.getPath(), path -> new TreeSet<>());
                route.methods().forEach(method -> names.add(method.name()));
            }
        }
        allowed.forEach((path, names) -> router.route(path).handler(context -> answerOther(context, names)));
    }

    /** Answers a method that is not among those of the resource. */
    static void answerOther(RoutingContext context, Collection<String> allowed) {
        HttpMethod method = context.request().method();
        context.response().putHeader(HttpHeaders.ALLOW, String.join(", ", allowed) + ", OPTIONS");
        if (method.equals(HttpMethod.OPTIONS)) {
            Replies.noContent(context);
        } else {
            context.fail(KNOWN.contains(method.name()) ? 405 : 501);
        }
    }
}
