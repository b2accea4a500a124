package org.maxbalance.server.serve;

import io.vertx.core.net.HostAndPort;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.server.cluster.ClusterAddresses;
import picocli.CommandLine.Option;

/** The flags of {@code serve} that make it a node of a cluster. */
public final class ClusterFlags {
    @Option(
            names = "--cluster-bind",
            paramLabel = "HOST:PORT",
            description = "Join a cluster from this address, which belongs on a private network.")
    @Nullable
    String bind;

    @Option(
            names = "--cluster-members",
            paramLabel = "HOST:PORT",
            split = ",",
            description = "Where the cluster's nodes are, or will be.")
    List<String> members = new ArrayList<>();

    @Option(
            names = "--cluster-bus-port",
            paramLabel = "PORT",
            description = "The second port on which nodes talk. Default: a free one.")
    int busPort;

    Optional<ClusterAddresses> addresses() {
        if (bind == null && members.isEmpty() && busPort == 0) {
            return Optional.empty();
        }
        if (bind == null || members.isEmpty()) {
            throw new BadInputException("a cluster needs both --cluster-bind and --cluster-members");
        }
        HostAndPort own = parse("--cluster-bind", bind);
        InetSocketAddress address = new InetSocketAddress(PortFlags.resolve("--cluster-bind", own.host()), own.port());
        if (address.getAddress().isAnyLocalAddress()) {
            throw new BadInputException("--cluster-bind is " + bind + "; give the one address that the others reach");
        }
        List<String> listed = members.stream().map(String::strip).toList();
        listed.forEach(member -> parse("--cluster-members", member));
        LimitFlags.within("--cluster-bus-port", busPort, 0, PortFlags.HIGHEST_PORT);
        return Optional.of(new ClusterAddresses(address, busPort, listed));
    }

    private static HostAndPort parse(String flag, String text) {
        HostAndPort parsed = HostAndPort.parseAuthority(text, 0);
        if (parsed == null || parsed.host().isEmpty() || parsed.port() == 0) {
            throw new BadInputException(flag + " has '" + text + "'; give HOST:PORT, as in 10.0.0.1:5701");
        }
        return parsed;
    }
}
