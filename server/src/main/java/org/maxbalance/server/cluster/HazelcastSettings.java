package org.maxbalance.server.cluster;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.MultiMapConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.MemberAddressProvider;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Hazelcast's configuration. It is built here in full, since the bundled one finds members by multicast. */
final class HazelcastSettings {
    private static final Map<String, String> PROPERTIES = Map.ofEntries(
            Map.entry("hazelcast.phone.home.enabled", "false"),
            Map.entry("hazelcast.socket.bind.any", "false"),

            // A frozen member loses its jobs after this long. A dead member is noticed sooner, since it refuses
            // connections.
            Map.entry("hazelcast.max.no.heartbeat.seconds", "8"),
            Map.entry("hazelcast.heartbeat.interval.seconds", "1"),
            Map.entry("hazelcast.mastership.claim.timeout.seconds", "5"),
            // The sides of a partition look for each other soon after it heals.
            Map.entry("hazelcast.merge.first.run.delay.seconds", "3"),
            Map.entry("hazelcast.merge.next.run.delay.seconds", "3"),
            Map.entry("hazelcast.wait.seconds.before.join", "0"),
            Map.entry("hazelcast.graceful.shutdown.max.wait", "2"),
            // The cluster holds only a few locks, so a few partitions are enough.
            Map.entry("hazelcast.partition.count", "31"),
            Map.entry("hazelcast.operation.thread.count", "2"),
            Map.entry("hazelcast.health.monitoring.level", "OFF"));

    private static final int JOIN_TIMEOUT_SECONDS = 2;

    /** The log manager forgets the level of a logger that nothing refers to, so this field keeps a reference. */
    private static final Logger LOGGER = Logger.getLogger("com.hazelcast");

    /** This logger would report as severe that a node which was frozen has lost a lock, which is expected. */
    private static final Logger LOCK_LOGGER = Logger.getLogger("com.hazelcast.internal.locksupport");

    private HazelcastSettings() {}

    static Config of(ClusterAddresses addresses) {
        if (System.getProperty("java.util.logging.config.file") == null) {
            LOGGER.setLevel(Level.SEVERE);
            LOCK_LOGGER.setLevel(Level.OFF);
        }
        Config config = new Config().setClusterName("maxbalance-1");
        PROPERTIES.forEach(config::setProperty);
        listenToMembersOnly(config.getAdvancedNetworkConfig(), addresses);
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getManagementCenterConfig()
                .setScriptingEnabled(false)
                .setConsoleEnabled(false)
                .setDataAccessEnabled(false);
        config.getMultiMapConfig("__vertx.subs").setValueCollectionType(MultiMapConfig.ValueCollectionType.SET);
        config.getSerializationConfig().setJavaSerializationFilterConfig(allowing(stringsAndExceptions()));
        // An empty list would allow every class.
        config.getSerializationConfig()
                .getCompactSerializationConfig()
                .setZeroConfigFilter(allowing(new ClassFilter().addClasses(String.class.getName())));
        return config;
    }

    /** With no endpoint configured for them, the client, REST, Memcache and WAN protocols are not spoken at all. */
    private static void listenToMembersOnly(AdvancedNetworkConfig network, ClusterAddresses addresses) {
        ServerSocketEndpointConfig members = new ServerSocketEndpointConfig()
                .setPort(addresses.bind().getPort())
                .setPortAutoIncrement(false)
                .setReuseAddress(true);
        network.getMemberAddressProviderConfig().setEnabled(true).setImplementation(new FixedAddress(addresses.bind()));
        network.setEnabled(true).setMemberEndpointConfig(members);
        JoinConfig join = network.getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig()
                .setEnabled(true)
                .setMembers(addresses.members())
                .setConnectionTimeoutSeconds(JOIN_TIMEOUT_SECONDS);
    }

    /** Our own keys are strings. Java's serialization is left only for the exceptions with which members answer. */
    private static ClassFilter stringsAndExceptions() {
        return new ClassFilter()
                .addPrefixes("com.hazelcast.", "java.util.Collections$")
                .addPackages("java.lang")
                .addClasses(
                        StackTraceElement[].class.getName(),
                        ArrayList.class.getName(),
                        UUID.class.getName(),
                        IOException.class.getName(),
                        ExecutionException.class.getName(),
                        RejectedExecutionException.class.getName(),
                        TimeoutException.class.getName());
    }

    private static JavaSerializationFilterConfig allowing(ClassFilter allowed) {
        return new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(allowed);
    }

    /** Binds just the given address. Hazelcast's own choice would only find those that an interface lists. */
    private record FixedAddress(InetSocketAddress address) implements MemberAddressProvider {
        @Override
        public InetSocketAddress getBindAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getBindAddress(EndpointQualifier endpoint) {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress(EndpointQualifier endpoint) {
            return address;
        }
    }
}
