package org.maxbalance.server.job.state;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.maxbalance.server.job.Limits;
import org.maxbalance.v1.Member;

/** The coordinator of a server that has its data folder to itself. */
public final class SingleNode implements Coordinator {
    private final String node;
    private final Member self;
    private final Set<String> locked = ConcurrentHashMap.newKeySet();

    /** A cluster of one. */
    public SingleNode(String node, Limits limits) {
        this.node = node;
        this.self = Member.newBuilder()
                .setName("local")
                .setWorkers(limits.workers())
                .setMemoryBytes(limits.memoryBytes())
                .setSelf(true)
                .build();
    }

    @Override
    public String node() {
        return node;
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public Map<String, Member> members() {
        return Map.of(node, self);
    }

    @Override
    public Member self() {
        return self;
    }

    @Override
    public boolean tryLock(String jobId) {
        return locked.add(jobId);
    }

    @Override
    public void unlock(String jobId) {
        locked.remove(jobId);
    }

    @Override
    public void announce(String jobId) {}

    @Override
    public void listen(Consumer<String> onJobChange, Runnable onMembersChange) {}
}
