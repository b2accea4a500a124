package org.maxbalance.server.job;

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

/** A few facts about every job, for ordering and counting. It is a cache of the data folder, and may lag behind it. */
final class JobIndex {
    /** Orders jobs by age. */
    record Key(long createMicros, String id) {}

    record Entry(Key key, JobState state, String member, long memoryBytes, long endMillis) {
        static Entry of(StoredJob stored) {
            Job job = stored.job();
            return new Entry(
                    new Key(Timestamps.toMicros(job.getCreateTime()), job.getId()),
                    job.getState(),
                    job.getMember().intern(),
                    stored.memoryBytes(),
                    Timestamps.toMillis(job.getEndTime()));
        }

        String id() {
            return key.id();
        }
    }

    private static final Comparator<Key> OLDEST_FIRST =
            Comparator.comparingLong(Key::createMicros).thenComparing(Key::id);

    private final Map<String, Entry> byId = new ConcurrentHashMap<>();
    private final NavigableMap<Key, Entry> all = new ConcurrentSkipListMap<>(OLDEST_FIRST);
    private final NavigableMap<Key, Entry> unfinished = new ConcurrentSkipListMap<>(OLDEST_FIRST);

    /** Replaces a job's entry. Readings of one job take turns, so that an older never overwrites a newer. */
    void update(String id, Supplier<Optional<StoredJob>> reading) {
        byId.compute(id, (unused, old) -> {
            Entry entry = reading.get().map(Entry::of).orElse(null);
            if (old != null && (entry == null || !entry.key().equals(old.key()))) {
                all.remove(old.key());
                unfinished.remove(old.key());
            }
            if (entry != null) {
                all.put(entry.key(), entry);
                unfinished.compute(entry.key(), (key, before) -> StoredJob.isFinal(entry.state()) ? null : entry);
            }
            return entry;
        });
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
    Collection<Entry> unfinished() {
        return Collections.unmodifiableCollection(unfinished.values());
    }

    /** The jobs that are older than a key, newest first. */
    Collection<Entry> before(Key key) {
        return Collections.unmodifiableCollection(
                all.headMap(key, false).descendingMap().values());
    }

    long count(JobState state) {
        return (StoredJob.isFinal(state) ? all() : unfinished())
                .stream().filter(entry -> entry.state() == state).count();
    }
}
