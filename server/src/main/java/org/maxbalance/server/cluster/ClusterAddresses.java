package org.maxbalance.server.cluster;

import java.net.InetSocketAddress;
import java.util.List;

/**
 * The only addresses that a node binds or looks for others at.
 *
 * @param bind where Hazelcast listens
 * @param busPort where Vert.x's event bus listens on the same host; 0 for a free port
 * @param members each as {@code host:port}
 */
public record ClusterAddresses(InetSocketAddress bind, int busPort, List<String> members) {
    String host() {
        return bind.getAddress().getHostAddress();
    }

    /** This node's name in logs and in the list of members. */
    String name() {
        return (host().contains(":") ? "[" + host() + "]" : host()) + ":" + bind.getPort();
    }
}
