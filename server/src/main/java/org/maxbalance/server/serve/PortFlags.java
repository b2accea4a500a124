package org.maxbalance.server.serve;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.KeyCertOptions;
import io.vertx.core.net.PemKeyCertOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.http.Access;
import org.maxbalance.server.http.PortVerticle.Endpoint;
import org.maxbalance.server.http.Token;
import org.maxbalance.server.remote.TokenFile;
import picocli.CommandLine.Option;

/** The flags of {@code serve} that say where it listens, and for whom. */
public final class PortFlags {
    static final int HIGHEST_PORT = 65_535;

    private static final Pattern ORIGIN = Pattern.compile("https?://[^/\\s*]+");
    private static final Pattern PUBLIC_URL = Pattern.compile("(https?://[^/@?#]+)/?");

    @Option(names = "--port", paramLabel = "PORT", description = "0 picks a free one. Default: ${DEFAULT-VALUE}.")
    int port = 8080;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to bind. Default: ${DEFAULT-VALUE}.")
    String host = "127.0.0.1";

    @Option(names = "--token-file", paramLabel = "FILE", description = "Ask every client for the token in this file.")
    @Nullable
    Path tokenFile;

    @Option(names = "--allow-anonymous", description = "Bind beyond loopback although there is no token.")
    boolean allowAnonymous;

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            split = ",",
            description = "Let pages of this origin call, as in https://example.org.")
    List<String> origins = new ArrayList<>();

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            split = ",",
            description = "On loopback, also answer to this host name.")
    List<String> hosts = new ArrayList<>();

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "Where a proxy offers the server: https://example.org:8443.")
    @Nullable
    String publicUrl;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Serve TLS with this PEM certificate chain.")
    @Nullable
    Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The certificate's PEM private key.")
    @Nullable
    Path key;

    static InetAddress resolve(String flag, String name) {
        try {
            return InetAddress.getByName(name);
        } catch (UnknownHostException e) {
            throw new BadInputException(flag + " names '" + name + "', which is no known host");
        }
    }

    Endpoint endpoint() {
        LimitFlags.within("--port", port, 0, HIGHEST_PORT);
        InetAddress address = resolve("--host", host);
        Optional<Token> token =
                Optional.ofNullable(tokenFile).map(TokenFile::read).map(Token::new);
        if (!address.isLoopbackAddress() && token.isEmpty() && !allowAnonymous) {
            throw new BadInputException("--host " + host + " lets other machines in; give --token-file, or"
                    + " --allow-anonymous to let everyone use the server");
        }
        Optional<URI> proxy = Optional.ofNullable(publicUrl).map(PortFlags::origin);
        Set<String> names = Stream.of(Stream.of(host), hosts.stream(), proxy.map(URI::getHost).stream())
                .flatMap(some -> some)
                .map(name -> name.toLowerCase(Locale.ROOT).replaceFirst("^([^:]+):\\d+$", "$1"))
                .collect(Collectors.toSet());
        Access access = new Access(address.isLoopbackAddress(), allowedOrigins(), names, proxy, token);
        return new Endpoint(address.getHostAddress(), port, tls(), access);
    }

    /** What to open in a browser. */
    String url(int actualPort) {
        String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        return (certificate == null ? "http://" : "https://") + name + ":" + actualPort;
    }

    /** The address as a browser writes its origin. */
    private static URI origin(String address) {
        Matcher parts = PUBLIC_URL.matcher(address.toLowerCase(Locale.ROOT));
        try {
            if (parts.matches()) {
                String origin = parts.group(1);
                return new URI(origin.replaceFirst(origin.startsWith("https") ? ":443$" : ":80$", ""))
                        .parseServerAuthority();
            }
        } catch (URISyntaxException malformed) {
            // The refusal below gives the form.
        }
        throw new BadInputException(
                "--public-url is '" + address + "'; give one like https://example.org:8443, with no path");
    }

    private Set<String> allowedOrigins() {
        Set<String> allowed = origins.stream()
                .map(origin -> origin.toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
                .collect(Collectors.toSet());
        for (String origin : allowed) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new BadInputException("--allow-origin is '" + origin + "'; give one like https://example.org");
            }
        }
        return allowed;
    }

    private Optional<KeyCertOptions> tls() {
        if (certificate == null && key == null) {
            return Optional.empty();
        }
        if (certificate == null || key == null) {
            throw new BadInputException("--tls-cert and --tls-key go together; give both");
        }
        return Optional.of(
                new PemKeyCertOptions().setCertValue(pem(certificate)).setKeyValue(pem(key)));
    }

    private static Buffer pem(Path file) {
        try {
            return Buffer.buffer(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadInputException("cannot read the PEM file " + file);
        }
    }
}
