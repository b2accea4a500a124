package org.maxbalance.server.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.WatchJobResponse;
import org.maxbalance.v1.store.Outcome;
import org.maxbalance.v1.store.Status;
import org.maxbalance.v1.store.Submission;

class JobFolderTest {
    private DataFolder data;
    private String id;
    private JobFolder folder;

    @BeforeEach
    void addJob(@TempDir Path root) throws IOException {
        data = DataFolder.open(root, DataFolder.newId(), false);
        id = data.add(data.scratch().draft(), Submission.getDefaultInstance());
        folder = data.job(id).orElseThrow();
    }

    @AfterEach
    void close() throws IOException {
        data.close();
    }

    private StoredJob read(String... liveNodes) throws IOException {
        return folder.read(Set.of(liveNodes)).orElseThrow();
    }

    private Status running(int attempt, String node) {
        Job.Builder job = Job.newBuilder().setId(id).setAttempts(attempt).setState(JobState.JOB_STATE_RUNNING);
        return Status.newBuilder().setJob(job).setNode(node).build();
    }

    private Outcome endedBy(String member) {
        Job.Builder job = Job.newBuilder().setId(id).setMember(member).setState(JobState.JOB_STATE_CANCELLED);
        return Outcome.newBuilder().setJob(job).build();
    }

    @Test
    void anAttemptRunsOnlyWhileItsNodeLivesAndCountsAsACrashUnlessReleased() throws IOException {
        assertTrue(folder.begin(running(1, "a")));
        assertFalse(folder.begin(running(1, "b")));
        assertEquals(JobState.JOB_STATE_RUNNING, read("a").job().getState());
        assertEquals(JobState.JOB_STATE_QUEUED, read("b").job().getState());

        folder.begin(running(2, "b"));
        folder.attempt(2)
                .writeStatus(running(2, "b").toBuilder().setReleased(true).build());

        assertEquals(JobState.JOB_STATE_QUEUED, read("b").job().getState());
        assertEquals(1, read("b").crashes());
    }

    @Test
    void aSweepSparesAProcessThatHasMarkedItsFolderLately() throws IOException {
        Path draft = data.scratch().draft().folder();
        String node = DataFolder.newId();
        Scratch other = new Scratch(draft.getParent().getParent(), node);
        other.mark();

        other.sweep(Duration.ofHours(1));
        assertTrue(Files.exists(draft));
        other.sweep(Duration.ZERO);

        assertFalse(Files.exists(draft));
        assertTrue(other.isMarkedBy(node));
    }

    @Test
    void ofRacingOutcomesJustOneCounts() throws Exception {
        List<Callable<Boolean>> racers = IntStream.range(0, 8)
                .<Callable<Boolean>>mapToObj(racer -> () -> folder.end(endedBy("racer " + racer)))
                .toList();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Boolean> won = new ArrayList<>();
        for (Future<Boolean> race : threads.invokeAll(racers)) {
            won.add(race.get());
        }
        threads.shutdown();

        assertEquals(1, Collections.frequency(won, true));
        assertEquals("racer " + won.indexOf(true), read().job().getMember());
    }

    @Test
    void aLateWriterCannotBringADeletedJobBack() throws IOException {
        data.remove(read());

        assertThrows(IOException.class, () -> folder.begin(running(1, "a")));
        assertThrows(IOException.class, () -> folder.end(endedBy("late")));
        assertThrows(IOException.class, () -> folder.writeDerived("result.mtx", out -> out.write(1)));
        assertTrue(folder.isOver());
        assertEquals(List.of(), data.ids());
    }

    @Test
    void aCursorYieldsEachArcOnceAcrossAttemptsThatBatchAndTearAtRandom() throws IOException {
        Random random = new Random(3);
        List<Iteration> iterations = IntStream.rangeClosed(1, 300)
                .mapToObj(sequence -> iteration(sequence, sequence % 100 == 0 ? 70_000 : 1 + random.nextInt(500)))
                .toList();
        int after = 17;
        EventCursor cursor = new EventCursor(after);
        List<Integer> sequences = new ArrayList<>();
        List<Integer> tails = new ArrayList<>();
        int attempts = 12;
        for (int attempt = 1; attempt <= attempts; attempt++) {
            byte[] whole = writeLog(attempt, iterations, random);
            int length = attempt == attempts ? whole.length : random.nextInt(whole.length * attempt / attempts);
            Files.write(folder.attempt(attempt).events(), Arrays.copyOf(whole, length));
            for (var batch = cursor.next(read()); batch != null; batch = cursor.next(read())) {
                WatchJobResponse events = WatchJobResponse.parseFrom(batch.bytes());
                events.getIterationsList().forEach(iteration -> sequences.add(iteration.getSequence()));
                events.getIterationsList().forEach(iteration -> tails.addAll(iteration.getTailsList()));
                tails.addAll(events.getMoreArcs().getTailsList());
            }
        }

        assertEquals(IntStream.rangeClosed(after + 1, 300).boxed().toList(), sequences);
        assertEquals(
                iterations.stream()
                        .skip(after)
                        .flatMap(iteration -> iteration.getTailsList().stream())
                        .toList(),
                tails);
    }

    @Test
    void noChangedByteOfARecordGoesUnnoticed() throws IOException {
        byte[] whole = writeLog(1, List.of(iteration(1, 3)), new Random(1));
        Path log = folder.attempt(1).events();
        assertEquals(whole.length, Records.require(log, 0).end());

        for (int place = 0; place < whole.length; place++) {
            byte[] spoiled = whole.clone();
            spoiled[place] ^= 0x40;
            assertNull(Records.read(Files.write(log, spoiled), 0), "byte " + place);
        }
        // What NFS may show of a stretch that has not arrived yet.
        assertNull(Records.read(Files.write(log, new byte[whole.length]), 0));
    }

    private byte[] writeLog(int attempt, List<Iteration> iterations, Random random) throws IOException {
        folder.begin(running(attempt, "a"));
        try (EventLog log = new EventLog(folder.attempt(attempt).events())) {
            for (Iteration iteration : iterations) {
                log.append(iteration);
                if (random.nextInt(20) == 0) {
                    log.flush();
                }
            }
            log.flush();
        }
        return Files.readAllBytes(folder.attempt(attempt).events());
    }

    private static Iteration iteration(int sequence, int arcs) {
        List<Integer> vertices =
                IntStream.range(sequence, sequence + arcs).boxed().toList();
        return Iteration.newBuilder()
                .setSequence(sequence)
                .addAllTails(vertices)
                .addAllHeads(vertices)
                .build();
    }
}
