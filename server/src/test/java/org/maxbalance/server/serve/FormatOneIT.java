package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.v1.ErrorCode.ERROR_CODE_INVALID_ARGUMENT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.cli.Shell;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.JobState;

/** Opens a data folder that version 1.0.0 wrote. Every later version must pass this, and the folder never changes. */
class FormatOneIT extends SharedServerCase {
    private static final Path FIXTURE = Shell.CHECKOUT.resolve("server/src/test/data-format-1");

    @Override
    ServerProcess start(Path folder) throws Exception {
        shell.run("cp -r '" + FIXTURE.resolve("data") + "' data").succeeded();
        return ServerProcess.start(folder);
    }

    private String idOf(String name) throws Exception {
        List<Job> named = api.list("").getJobsList().stream()
                .filter(job -> job.getName().equals(name))
                .toList();
        assertEquals(1, named.size(), name);
        return named.get(0).getId();
    }

    private static String served(String name) throws Exception {
        return Files.readString(FIXTURE.resolve("served").resolve(name));
    }

    @Test
    void aFinishedJobGivesWhatItGaveThen() throws Exception {
        String id = idOf("finished.csv");

        for (String file : List.of("result.csv", "potential.csv", "events.jsonl", "input")) {
            assertEquals(served(file), api.file(id, file), file);
        }
        Watcher watcher = Watcher.open(api, id, "");
        assertEquals(1, watcher.awaitEnd().getAttempts());
        assertEquals(Watcher.parseLines(served("events.jsonl")), watcher.iterations());
        assertEquals(id, api.submit(Files.readAllBytes(FIXTURE.resolve("served/input")), "requestId=kept"));
    }

    @Test
    void failedAndCancelledJobsStaySo() throws Exception {
        Api.assertError(ERROR_CODE_INVALID_ARGUMENT, "line 3", api.failed(idOf("failed.mtx")));
        assertEquals(
                JobState.JOB_STATE_CANCELLED, api.job(idOf("cancelled.mtx")).getState());
    }

    @Test
    void queuedJobsRunWithTheirOptions() throws Exception {
        assertEquals(
                Math.log(8),
                api.succeeded(idOf("queued.mtx")).getSummary().getCycleMean().getMean(),
                1e-12);
        assertEquals(3, api.succeeded(idOf("queued arrays")).getSummary().getMaxCycleMean());
    }

    @Test
    void aJobThatWasKilledRunsAgain() throws Exception {
        assertEquals(2, api.succeeded(idOf("killed.d")).getAttempts());
    }
}
