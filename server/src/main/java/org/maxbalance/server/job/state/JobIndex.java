package org.maxbalance.server.job.state;

import com.google.protobuf.util.Timestamps;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.Method;

/** A few facts about every job, for ordering and counting. It is a cache of the data folder, and may lag behind it. */
public final class JobIndex {
    /** Orders jobs by a time. */
    record Key(long micros, String id) {}

    /**
     * The facts about one job.
     *
     * @param memoryBytes the heap that a run is expected to need
     * @param endMicros when it ended; 0 until then
     * @param discardingNode the process that will delete the job once it has delivered it; usually empty
     */
    public record Entry(
            String id,
            long createMicros,
            JobState state,
            String member,
            long inputBytes,
            Method method,
            long memoryBytes,
            int crashes,
            long endMicros,
            String requestKey,
            String discardingNode) {
        /** The facts as the job's folder gave them. */
        public static Entry of(StoredJob stored) {
            Job job = stored.job();
            return new Entry(
                    job.getId(),
                    Timestamps.toMicros(job.getCreateTime()),
                    job.getState(),
                    job.getMember().intern(),
                    stored.submission().getInputBytes(),
                    job.getOptions().getMethod(),
                    stored.memoryBytes(),
                    stored.crashes(),
                    Timestamps.toMicros(job.getEndTime()),
                    stored.submission().getRequestKey(),
                    stored.submission().getDiscardingNode());
        }

        Key key() {
            return new Key(createMicros, id);
        }

        private Key endKey() {
            return new Key(endMicros, id);
        }
    }

    private static final Comparator<Key> OLDEST_FIRST =
            Comparator.comparingLong(Key::micros).thenComparing(Key::id);

    private final Map<String, Entry> byId = new ConcurrentHashMap<>();
    private final NavigableMap<Key, Entry> all = new ConcurrentSkipListMap<>(OLDEST_FIRST);
    private final NavigableMap<Key, Entry> unfinished = new ConcurrentSkipListMap<>(OLDEST_FIRST);
    private final NavigableMap<Key, Entry> ended = new ConcurrentSkipListMap<>(OLDEST_FIRST);
    private final Map<String, Entry> toDiscard = new ConcurrentHashMap<>();

    /**
     * Replaces a job's entry. Updates of one job run one at a time, so that an older state never overwrites a newer
     * one.
     */
    void update(String id, Supplier<Optional<StoredJob>> reading) {
        byId.compute(id, (unused, old) -> {
            Entry entry = reading.get().map(Entry::of).orElse(null);
            if (old != null && (entry == null || !entry.key().equals(old.key()))) {
                all.remove(old.key());
                unfinished.remove(old.key());
            }
            if (old != null && (entry == null || !entry.endKey().equals(old.endKey()))) {
                ended.remove(old.endKey());
            }
            toDiscard.compute(
                    id, (key, before) -> entry == null || entry.discardingNode().isEmpty() ? null : entry);
            if (entry != null) {
                all.put(entry.key(), entry);
                if (StoredJob.isFinal(entry.state())) {
                    ended.put(entry.endKey(), entry);
                    unfinished.remove(entry.key());
                } else {
                    unfinished.put(entry.key(), entry);
                }
            }
            return entry;
        });
    }

    /** The entry of a job, if there is one. */
    public Optional<Entry> get(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    boolean hasEnded(String id) {
        Entry entry = byId.get(id);
        return entry != null && StoredJob.isFinal(entry.state());
    }

    /** Every job, oldest first. Like the other views, it is live and may be walked while it changes. */
    Collection<Entry> all() {
        return Collections.unmodifiableCollection(all.values());
    }

    /** The queued and running jobs, oldest first. */
    public Collection<Entry> unfinished() {
        return Collections.unmodifiableCollection(unfinished.values());
    }

    /** The jobs that have ended, in the order in which they did. */
    public Collection<Entry> ended() {
        return Collections.unmodifiableCollection(ended.values());
    }

    /** The jobs that are to be deleted once they have been delivered. */
    public Collection<Entry> toDiscard() {
        return Collections.unmodifiableCollection(toDiscard.values());
    }

    /** The jobs that are older than a key, newest first. */
    Collection<Entry> before(Key key, boolean onlyUnfinished) {
        return Collections.unmodifiableCollection((onlyUnfinished ? unfinished : all)
                .headMap(key, false)
                .descendingMap()
                .values());
    }

    /** How many jobs are in a state. It takes time in proportion to the ended jobs, or to the others. */
    public long count(JobState state) {
        return (StoredJob.isFinal(state) ? ended() : unfinished())
                .stream().filter(entry -> entry.state() == state).count();
    }
}
