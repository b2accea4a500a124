package org.maxbalance.server.cluster;

import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.maxbalance.server.store.Scratch;

/**
 * Refuses a node whose data folder is not the cluster's. The newcomer leaves a mark in its folder, and asks the oldest
 * member whether it sees that mark. Neither a path nor a stored id would tell a copy from the folder itself.
 */
record FolderCheck(Vertx vertx, com.hazelcast.cluster.Cluster members, String node, Scratch scratch) {
    private static final String ADDRESS = "maxbalance.folder.";
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final long PAUSE_MILLIS = 500;

    /** NFS may show a folder's old listing for a moment, so the question is repeated before the node is refused. */
    private static final int DENIALS = 6;

    void pass() throws IOException {
        vertx.eventBus()
                .<String>consumer(
                        ADDRESS + node,
                        question -> vertx.executeBlocking(() -> scratch.isMarkedBy(question.body()), false)
                                .onSuccess(question::reply))
                .completion()
                .await();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (int denials = 0; denials < DENIALS; ) {
            scratch.mark();
            Optional<Boolean> seen = askOldest();
            if (seen.orElse(false)) {
                return;
            }
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("the cluster's oldest member does not answer; let nodes reach each other's"
                        + " --cluster-bus-port too");
            }
            denials += seen.isPresent() ? 1 : 0;
            vertx.timer(PAUSE_MILLIS, TimeUnit.MILLISECONDS).await();
        }
        throw new IOException("this node's data folder is not the cluster's: the other members do not see what it"
                + " writes there; give every node the same shared --data-dir");
    }

    /** Empty if there is no answer, as from a member that is still starting. */
    private Optional<Boolean> askOldest() {
        String oldest = members.getMembers().stream()
                .findFirst()
                .map(member -> member.getAttribute(Cluster.NODE))
                .orElse(node);
        return vertx.eventBus()
                .<Boolean>request(ADDRESS + oldest, node, new DeliveryOptions().setSendTimeout(4 * PAUSE_MILLIS))
                .map(answer -> Optional.of(answer.body()))
                .otherwise(Optional.empty())
                .await();
    }
}
