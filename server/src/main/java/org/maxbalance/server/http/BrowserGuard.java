package org.maxbalance.server.http;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.Refusal;

/**
 * Keeps other sites' pages from using the server through a visitor's browser: directly, which shows in {@code Origin},
 * or by pointing their own name at loopback, which shows in {@code Host}.
 */
final class BrowserGuard implements Handler<RoutingContext> {
    private static final Pattern LOOPBACK = Pattern.compile("localhost\\.?|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final String CONTENT_POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none';"
            + " base-uri 'none'; frame-ancestors 'none'; form-action 'none'";
    private static final String ALLOWED_HEADERS =
            "authorization, content-type, range, if-range, if-match, if-none-match, grpc-timeout, x-grpc-web, x-user-agent";
    private static final String EXPOSED_HEADERS =
            "location, retry-after, content-range, accept-ranges, etag, grpc-status, grpc-message";

    private final Access access;

    BrowserGuard(Access access) {
        this.access = access;
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", CONTENT_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        HostAndPort authority = request.authority();
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (access.loopback() && authority != null && !isOwnName(lowerCase(authority.host()))) {
            context.fail(Refusal.HOST.because(
                    "the server is not reached under this host name; see --public-url and --allow-host"));
        } else if (origin == null || isOwnPage(request, lowerCase(origin))) {
            context.next();
        } else if (access.origins().contains(lowerCase(origin))) {
            allowCrossOrigin(context, lowerCase(origin));
        } else {
            context.fail(Refusal.ORIGIN.because(
                    "pages of this origin may not use the server; see --allow-origin, or --public-url for a proxy"));
        }
    }

    private boolean isOwnName(String host) {
        return LOOPBACK.matcher(host).matches() || access.hosts().contains(host);
    }

    /** At the public address only its own origin counts, not the same host under another port or scheme. */
    private boolean isOwnPage(HttpServerRequest request, String origin) {
        return access.isFromPublicPage(request)
                || (!access.isToPublicAddress(request) && isSameOrigin(origin, request.authority()));
    }

    /** Both http and https are accepted, since a proxy in front of the server may have terminated TLS. */
    private static boolean isSameOrigin(String origin, @Nullable HostAndPort authority) {
        if (authority == null) {
            return false;
        }
        String own = lowerCase(authority.host()) + (authority.port() < 0 ? "" : ":" + authority.port());
        return origin.equals("http://" + own) || origin.equals("https://" + own);
    }

    private static void allowCrossOrigin(RoutingContext context, String origin) {
        context.response()
                .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origin)
                .putHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, EXPOSED_HEADERS)
                .putHeader(HttpHeaders.VARY, "origin");
        if (context.request().method().equals(HttpMethod.OPTIONS)) {
            context.response()
                    .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, HEAD, POST, DELETE")
                    .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, ALLOWED_HEADERS);
            Replies.noContent(context);
        } else {
            context.next();
        }
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
