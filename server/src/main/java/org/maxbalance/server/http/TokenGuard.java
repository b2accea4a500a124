package org.maxbalance.server.http;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.Optional;
import org.maxbalance.server.job.Refusal;

/** Lets through only those who have the token or a session, if the server has a token. */
final class TokenGuard {
    private static final String SCHEME = "Bearer ";
    private static final String COOKIE = "maxbalance_session";

    private final Access access;
    private final Optional<Token> token;

    TokenGuard(Access access) {
        this.access = access;
        this.token = access.token();
    }

    void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (token.isEmpty() || bears(request, token.get()) || hasSession(request, token.get())) {
            context.next();
        } else {
            refuse(context);
        }
    }

    /** Trades the token for a cookie, since a browser's WebSocket cannot send a header. A session cannot renew itself. */
    void openSession(RoutingContext context) {
        if (token.isPresent()) {
            if (!bears(context.request(), token.get())) {
                refuse(context);
                return;
            }
            context.response()
                    .addCookie(Cookie.cookie(COOKIE, token.get().newSession(Instant.now()))
                            .setPath("/")
                            .setMaxAge(Token.SESSION_LIFE.toSeconds())
                            .setHttpOnly(true)
                            .setSameSite(CookieSameSite.STRICT)
                            .setSecure(access.isSecure(context.request())));
        }
        Replies.noContent(context);
    }

    private static boolean bears(HttpServerRequest request, Token token) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null
                && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && token.is(header.substring(SCHEME.length()).strip());
    }

    private static boolean hasSession(HttpServerRequest request, Token token) {
        Cookie cookie = request.getCookie(COOKIE);
        return cookie != null && token.isSession(cookie.getValue(), Instant.now());
    }

    private static void refuse(RoutingContext context) {
        context.fail(Refusal.TOKEN.because("the token is missing or wrong; send it as 'Authorization: Bearer TOKEN'"));
    }
}
