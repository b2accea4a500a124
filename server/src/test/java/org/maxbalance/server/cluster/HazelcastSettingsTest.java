package org.maxbalance.server.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.internal.serialization.Data;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import com.hazelcast.nio.serialization.HazelcastSerializationException;
import com.hazelcast.spi.exception.RetryableHazelcastException;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Looks at the configuration only, and starts no member. */
class HazelcastSettingsTest {
    private static final List<String> MEMBERS = List.of("127.0.0.1:5701", "127.0.0.1:5702");

    private final Config config = HazelcastSettings.of(
            new ClusterAddresses(new InetSocketAddress(InetAddress.getLoopbackAddress(), 5701), 0, MEMBERS));

    record Foreign(String text) implements Serializable {}

    @Test
    void aNodeLooksOnlyAtTheListAndListensOnlyToMembers() {
        JoinConfig join = config.getAdvancedNetworkConfig().getJoin();

        assertFalse(join.getMulticastConfig().isEnabled() || join.isAutoDetectionEnabled());
        assertEquals(MEMBERS, join.getTcpIpConfig().getMembers());
        assertEquals("false", config.getProperty("hazelcast.phone.home.enabled"));
        assertEquals("false", config.getProperty("hazelcast.socket.bind.any"));
        assertEquals(
                Set.of(EndpointQualifier.MEMBER),
                config.getAdvancedNetworkConfig().getEndpointConfigs().keySet());
        assertFalse(config.getManagementCenterConfig().isScriptingEnabled());
    }

    @Test
    void aMembersExceptionIsReadButAForeignClassIsNot() {
        SerializationService service = new DefaultSerializationServiceBuilder()
                .setConfig(config.getSerializationConfig())
                .build();
        // A node that could not read this answer would wait for it for ever.
        Exception retry = new RetryableHazelcastException("later", new IllegalStateException());
        retry.addSuppressed(new InterruptedException());
        Data foreign = service.toData(new Foreign("text"));

        assertEquals("later", service.<Exception>toObject(service.toData(retry)).getMessage());
        assertThrows(HazelcastSerializationException.class, () -> service.toObject(foreign));
    }
}
