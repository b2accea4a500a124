package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.server.cli.Shell;

/** The server removes only what it made. */
class ForeignFilesIT {
    private static final String LIKE_AN_ID = "0123456789abcdef".repeat(2);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"drafts/letter.txt", "jobs/offer.txt", "requests/old/list.txt", "lock", "format", "jobs"})
    void aFolderInWhichOneOfOurNamesIsTakenIsRefusedUntouched(String file) throws Exception {
        Shell shell = new Shell(folder);
        shell.write(file, "mine");
        String name = file.replaceFirst("/.*", "");
        shell.run("maxbalance serve --port 0 --data-dir .").failed(3, "already has '" + name + "'");
        assertEquals(List.of(name), shell.files());
        assertEquals("mine", shell.read(file));
    }

    @Test
    void foreignFilesOutliveDeletionRestartAndTheLimits() throws Exception {
        Shell shell = new Shell(folder);
        List<String> foreign = new ArrayList<>(List.of("data/lost+found/1", "data/notes.txt", "outside/input"));
        for (String file : foreign) {
            shell.write(file, "mine");
        }
        Files.createDirectory(folder.resolve("data/jobs"));
        String deleted;
        String expired;
        try (ServerProcess server = ServerProcess.start(folder)) {
            Api api = server.api();
            deleted = api.submit(Inputs.tiny(), "requestId=one");
            expired = api.submit(Inputs.tiny(), "");
            for (String id : List.of(deleted, expired)) {
                api.succeeded(id);
                api.file(id, "result.csv");
                Stream.of("result.csv", "attempt-1/notes.txt", "files/plot.png", "mine/input")
                        .forEach(name -> foreign.add("data/jobs/" + id + "/" + name));
            }
            Stream.of(
                            "drafts/letter.txt",
                            "drafts/book/input",
                            "drafts/" + LIKE_AN_ID + "/1/essay.txt",
                            "jobs/" + LIKE_AN_ID + "/photo.jpg",
                            "requests/old/id")
                    .forEach(name -> foreign.add("data/" + name));
            for (String file : foreign) {
                shell.write(file, "mine");
            }
            shell.write("data/drafts/" + LIKE_AN_ID + "/2/input", "an upload that a kill cut off");
            Files.createSymbolicLink(folder.resolve("data/drafts/" + LIKE_AN_ID + "/3"), folder.resolve("outside"));

            api.delete(deleted).expect(204);
            api.get("/v1/jobs/" + deleted).expect(404);
        }
        try (ServerProcess server = ServerProcess.start(folder, "--retention-seconds=1", "--max-data-bytes=1")) {
            Eventually.holds("no job is left", () -> server.api().list("").getJobsCount() == 0);
        }
        foreign.addAll(List.of("data/format", "data/lock"));
        assertEquals(
                new TreeSet<>(foreign),
                new TreeSet<>(shell.run("find data outside -type f")
                        .succeeded()
                        .lines()
                        .toList()));
    }

    @Test
    void theLauncherLeavesOtherFilesInItsCache() throws Exception {
        Shell shell = new Shell(folder);
        shell.write("copy/cache/notes.jsa", "mine");
        String left = shell.run("cp -r '%s'/{bin,lib} copy; copy/bin/maxbalance --version >&2; ls copy/cache"
                        .formatted(Shell.PACKAGED))
                .succeeded();
        assertTrue(left.matches("maxbalance-\\d+\\.jsa\\nnotes\\.jsa\\n"), left);
    }
}
