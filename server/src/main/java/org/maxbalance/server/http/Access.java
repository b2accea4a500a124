package org.maxbalance.server.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.net.URI;
import java.util.Optional;
import java.util.Set;

/**
 * Who may use the port.
 *
 * @param loopback whether the port is bound to a loopback address
 * @param origins other sites whose pages may call, as {@code scheme://host[:port]} in lower case
 * @param hosts names under which a loopback port may be reached, besides its own, in lower case
 * @param publicUrl the origin under which a proxy offers the server, in lower case and without a default port
 */
public record Access(
        boolean loopback, Set<String> origins, Set<String> hosts, Optional<URI> publicUrl, Optional<Token> token) {
    /** Whether a page of the public address sent the request. */
    boolean isFromPublicPage(HttpServerRequest request) {
        return publicUrl
                .map(url -> url.toString().equalsIgnoreCase(request.getHeader(HttpHeaders.ORIGIN)))
                .orElse(false);
    }

    /** Whether the request was sent to the public address. A proxy may have left its port out. */
    boolean isToPublicAddress(HttpServerRequest request) {
        HostAndPort host = request.authority();
        return host != null
                && publicUrl
                        .map(url -> url.getHost().equalsIgnoreCase(host.host())
                                && (host.port() < 0 || host.port() == url.getPort()))
                        .orElse(false);
    }

    /** Whether the client's connection has TLS, be it to this server or to the proxy. */
    boolean isSecure(HttpServerRequest request) {
        boolean proxyHasTls =
                publicUrl.map(url -> url.getScheme().equals("https")).orElse(false);
        return request.isSSL() || (proxyHasTls && (isToPublicAddress(request) || isFromPublicPage(request)));
    }
}
