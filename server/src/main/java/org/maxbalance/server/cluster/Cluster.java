package org.maxbalance.server.cluster;

import com.hazelcast.cluster.MembershipAdapter;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.config.Config;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import com.hazelcast.map.IMap;
import io.vertx.core.Vertx;
import io.vertx.core.VertxBuilder;
import io.vertx.core.eventbus.EventBusOptions;
import io.vertx.spi.cluster.hazelcast.HazelcastClusterManager;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Log;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.store.Scratch;
import org.maxbalance.v1.Member;

/**
 * A node's link to the others. Hazelcast knows who is up and who runs which job, and Vert.x's event bus carries the ids
 * of jobs that changed and requests for running jobs' views. Nothing else crosses between nodes, and nothing here
 * needs to outlive them.
 */
public final class Cluster implements Coordinator {
    static final String NODE = "maxbalance.node";

    private static final String NAME = "maxbalance.name";
    private static final String WORKERS = "maxbalance.workers";
    private static final String MEMORY = "maxbalance.memory";
    private static final String CHANGES = "maxbalance.changes";

    private final Vertx vertx;
    private final HazelcastInstance hazelcast;
    private final String node;
    private final Member self;

    /**
     * A map that is used only for its locks, one for each job. A member's locks are released when it leaves the
     * cluster, whereas an item that it took from a queue would be lost.
     */
    private final IMap<String, String> locks;

    private Cluster(Vertx vertx, HazelcastInstance hazelcast, String node) {
        this.vertx = vertx;
        this.hazelcast = hazelcast;
        this.node = node;
        this.self = describe(hazelcast.getCluster().getLocalMember());
        this.locks = hazelcast.getMap("maxbalance.locks");
    }

    /** Joins those of the listed members that are up, or else starts the cluster. It blocks. */
    public static Cluster join(
            ClusterAddresses addresses,
            VertxBuilder builder,
            EventBusOptions eventBus,
            String node,
            Limits limits,
            Scratch scratch)
            throws IOException {
        Config config = HazelcastSettings.of(addresses);
        config.getMemberAttributeConfig()
                .setAttribute(NODE, node)
                .setAttribute(NAME, addresses.name())
                .setAttribute(WORKERS, Integer.toString(limits.workers()))
                .setAttribute(MEMORY, Long.toString(limits.memoryBytes()));
        eventBus.setHost(addresses.host())
                .setClusterPublicHost(addresses.host())
                .setPort(addresses.busPort());
        HazelcastClusterManager manager = new HazelcastClusterManager(config);
        Vertx vertx;
        try {
            vertx = builder.withClusterManager(manager)
                    .buildClustered()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            throw new IOException(
                    "cannot join the cluster from " + addresses.name()
                            + "; check that --cluster-bind is a free port of this machine\n" + e.getCause(),
                    e);
        }
        new FolderCheck(vertx, manager.getHazelcastInstance().getCluster(), node, scratch).pass();
        return new Cluster(vertx, manager.getHazelcastInstance(), node);
    }

    /** The clustered Vert.x. Closing it leaves the cluster. */
    public Vertx vertx() {
        return vertx;
    }

    @Override
    public String node() {
        return node;
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public Member self() {
        return self;
    }

    @Override
    public Map<String, Member> members() {
        // Hazelcast lists nobody while it merges the sides of a partition.
        Map<String, Member> members = new HashMap<>(Map.of(node, self));
        try {
            hazelcast
                    .getCluster()
                    .getMembers()
                    .forEach(member -> members.put(member.getAttribute(NODE), describe(member)));
        } catch (HazelcastInstanceNotActiveException left) {
            // This node is stopping, and knows of no other any more.
        }
        return members;
    }

    private Member describe(com.hazelcast.cluster.Member member) {
        return Member.newBuilder()
                .setName(member.getAttribute(NAME))
                .setWorkers(Integer.parseInt(member.getAttribute(WORKERS)))
                .setMemoryBytes(Long.parseLong(member.getAttribute(MEMORY)))
                .setSelf(node.equals(member.getAttribute(NODE)))
                .build();
    }

    @Override
    public boolean tryLock(String jobId) {
        try {
            return locks.tryLock(jobId);
        } catch (HazelcastException | HazelcastInstanceNotActiveException inDoubt) {
            // The lock may have been granted although the call failed, and would then keep every node from the job.
            unlock(jobId);
            return false;
        }
    }

    @Override
    public void unlock(String jobId) {
        try {
            locks.unlock(jobId);
        } catch (IllegalMonitorStateException | HazelcastException | HazelcastInstanceNotActiveException lost) {
            // The lock lapsed while this node was frozen or cut off.
        }
    }

    @Override
    public void announce(String jobId) {
        vertx.eventBus().publish(CHANGES, node + jobId);
    }

    @Override
    public void listen(Consumer<String> onJobChange, Runnable onMembersChange) {
        vertx.eventBus()
                .<String>consumer(CHANGES, notice -> {
                    if (!notice.body().startsWith(node)) {
                        onJobChange.accept(notice.body().substring(node.length()));
                    }
                })
                .completion()
                .await();
        hazelcast.getCluster().addMembershipListener(new MembershipAdapter() {
            @Override
            public void memberAdded(MembershipEvent event) {
                Log.line("member=" + event.getMember().getAttribute(NAME) + " joined");
                onMembersChange.run();
            }

            @Override
            public void memberRemoved(MembershipEvent event) {
                Log.line("member=" + event.getMember().getAttribute(NAME) + " left");
                onMembersChange.run();
            }
        });
    }
}
