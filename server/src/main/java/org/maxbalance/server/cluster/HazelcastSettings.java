package org.maxbalance.server.cluster;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.MultiMapConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import java.util.Map;

/** Hazelcast's configuration. It is built here in full, since the bundled one finds members by multicast. */
final class HazelcastSettings {
    private static final Map<String, String> PROPERTIES = Map.ofEntries(
            Map.entry("hazelcast.phone.home.enabled", "false"),
            Map.entry("hazelcast.socket.bind.any", "false"),
            Map.entry("hazelcast.logging.type", "none"),
            // A frozen member loses its jobs after this long. A dead one's refused connections give it away sooner.
            Map.entry("hazelcast.max.no.heartbeat.seconds", "8"),
            Map.entry("hazelcast.heartbeat.interval.seconds", "1"),
            Map.entry("hazelcast.mastership.claim.timeout.seconds", "5"),
            // The sides of a partition look for each other soon after it heals.
            Map.entry("hazelcast.merge.first.run.delay.seconds", "3"),
            Map.entry("hazelcast.merge.next.run.delay.seconds", "3"),
            Map.entry("hazelcast.wait.seconds.before.join", "0"),
            Map.entry("hazelcast.graceful.shutdown.max.wait", "2"),
            // There are only a few locks to hold.
            Map.entry("hazelcast.partition.count", "31"),
            Map.entry("hazelcast.operation.thread.count", "2"),
            Map.entry("hazelcast.health.monitoring.level", "OFF"));

    private static final int JOIN_TIMEOUT_SECONDS = 2;

    private HazelcastSettings() {}

    static Config of(ClusterAddresses addresses) {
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
        config.getSerializationConfig().setJavaSerializationFilterConfig(allowing("com.hazelcast.", "java.lang."));
        config.getSerializationConfig().getCompactSerializationConfig().setZeroConfigFilter(allowing());
        return config;
    }

    /** With no endpoint configured for them, the client, REST, Memcache and WAN protocols are not spoken at all. */
    private static void listenToMembersOnly(AdvancedNetworkConfig network, ClusterAddresses addresses) {
        ServerSocketEndpointConfig members = new ServerSocketEndpointConfig()
                .setPort(addresses.bind().getPort())
                .setPortAutoIncrement(false)
                .setReuseAddress(true);
        members.getInterfaces().setEnabled(true).addInterface(addresses.host());
        network.setEnabled(true).setMemberEndpointConfig(members);
        JoinConfig join = network.getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig()
                .setEnabled(true)
                .setMembers(addresses.members())
                .setConnectionTimeoutSeconds(JOIN_TIMEOUT_SECONDS);
    }

    /** Our own keys and notices are strings. Only Hazelcast's exceptions still need Java's serialization. */
    private static JavaSerializationFilterConfig allowing(String... prefixes) {
        // An empty list would allow everything.
        ClassFilter allowed =
                new ClassFilter().addClasses(String.class.getName()).addPrefixes(prefixes);
        return new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(allowed);
    }
}
