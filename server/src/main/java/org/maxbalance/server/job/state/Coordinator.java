package org.maxbalance.server.job.state;

import java.util.Map;
import java.util.function.Consumer;
import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.v1.Member;

/**
 * What servers that share a data folder tell each other. All of it is advice that saves work: the folder stays right if
 * a lock is held twice or a notice is lost.
 */
public interface Coordinator {
    /** Names this process, and no other before or after it. */
    String node();

    /** Whether other servers may use the data folder too. */
    boolean isShared();

    /** The servers that are up, this one included, by {@link #node()}. It never blocks. */
    Map<String, Member> members();

    /** This server, as a member. */
    Member self();

    /** Refuses a job that no member with workers could hold. While there is no such member, any job may wait. */
    default void requireFit(long memoryBytes) {
        long largest = members().values().stream()
                .filter(member -> member.getWorkers() > 0)
                .mapToLong(Member::getMemoryBytes)
                .max()
                .orElse(Long.MAX_VALUE);
        if (memoryBytes > largest) {
            throw MemoryBudget.neverFits(memoryBytes, largest);
        }
    }

    /** Takes the right to run a job, until {@link #unlock} or the death of this process. It may block. */
    boolean tryLock(String jobId);

    /** Gives the right up, on the thread that took it. */
    void unlock(String jobId);

    /** Tells the other servers that a job's state has changed. It never blocks. */
    void announce(String jobId);

    /** Names who hears of the others' announcements, and of members that come and go. Neither may block. */
    void listen(Consumer<String> onJobChange, Runnable onMembersChange);
}
