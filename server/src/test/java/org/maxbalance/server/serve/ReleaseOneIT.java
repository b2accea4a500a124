package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.server.cli.Shell;

/**
 * Runs the commands whose output release 1.0.0 recorded, on a server that opens a data folder of that release. The
 * output may gain JSON fields, trailing CSV columns, flags, metrics and routes, and numbers may differ by rounding.
 * Nothing else may change. The script {@code record}, beside the transcripts, made them.
 */
class ReleaseOneIT extends SharedServerCase {
    private static final Path RELEASE = Shell.CHECKOUT.resolve("server/src/test/release-1.0.0");
    private static final double TOLERANCE = 1e-10;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");
    private static final Pattern LIST_OF_NAMES = Pattern.compile("(flags|metrics|paths): .+");

    /** These fields keep only their type. They depend on the run or the machine, or are sentences for people. */
    private static final Set<String> VARYING_FIELDS = Set.of(
            "id",
            "nextPageToken",
            "createTime",
            "startTime",
            "endTime",
            "solveSeconds",
            "workers",
            "memoryBytes",
            "message",
            "notes",
            "warnings");

    @Override
    ServerProcess start(Path folder) throws Exception {
        shell.run("tar -xzf '" + RELEASE.resolve("data.tar.gz") + "'").succeeded();
        return ServerProcess.start(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"commands.txt", "routes.txt", "clients.txt", "data-folder.txt"})
    void aTranscriptStillHolds(String name, @TempDir Path folder) throws Exception {
        Path transcript = RELEASE.resolve(name);
        Shell.Outcome played =
                new Shell(folder).run("SERVER=%s '%s/play' '%s'".formatted(server.address(), RELEASE, transcript));

        List<String> recorded = steps(Files.readString(transcript));
        List<String> actual = steps(played.succeeded());
        assertEquals(recorded.size(), actual.size(), played.err());
        for (int step = 0; step < recorded.size(); step++) {
            String context = "1.0.0:\n" + recorded.get(step) + "now:\n" + actual.get(step);
            List<String> oldLines = recorded.get(step).lines().toList();
            List<String> newLines = actual.get(step).lines().toList();
            assertTrue(oldLines.size() > 1, "nothing was recorded for " + oldLines);
            assertEquals(oldLines.size(), newLines.size(), context + played.err());
            for (int line = 1; line < oldLines.size(); line++) {
                assertLineHolds(oldLines.get(line), newLines.get(line), context);
            }
        }
    }

    /** Each command with its output. */
    private static List<String> steps(String transcript) {
        return List.of(transcript.split("(?m)(?=^\\$ )", -1));
    }

    private static void assertLineHolds(String recorded, String actual, String context) {
        if (recorded.startsWith("{")) {
            assertJsonHolds(new JsonObject(recorded), new JsonObject(actual), context);
        } else if (LIST_OF_NAMES.matcher(recorded).matches()) {
            assertTrue(List.of(actual.split(" ")).containsAll(List.of(recorded.split(" "))), context);
        } else {
            String[] oldCells = recorded.split("[, \t]", -1);
            String[] newCells = actual.split("[, \t]", -1);
            boolean hasMoreColumns = recorded.contains(",") && newCells.length > oldCells.length;
            assertTrue(hasMoreColumns || newCells.length == oldCells.length, context);
            for (int cell = 0; cell < oldCells.length; cell++) {
                assertValueHolds(oldCells[cell], newCells[cell], context);
            }
        }
    }

    private static void assertJsonHolds(Object recorded, @Nullable Object actual, String context) {
        assertTrue(recorded.getClass().isInstance(actual), context);
        if (recorded instanceof JsonObject oldObject && actual instanceof JsonObject newObject) {
            for (String field : oldObject.fieldNames()) {
                Object value = oldObject.getValue(field);
                if (VARYING_FIELDS.contains(field)) {
                    assertTrue(value.getClass().isInstance(newObject.getValue(field)), field + " of " + context);
                } else {
                    assertJsonHolds(value, newObject.getValue(field), field + " of " + context);
                }
            }
        } else if (recorded instanceof JsonArray oldArray && actual instanceof JsonArray newArray) {
            assertEquals(oldArray.size(), newArray.size(), context);
            for (int k = 0; k < oldArray.size(); k++) {
                assertJsonHolds(oldArray.getValue(k), newArray.getValue(k), context);
            }
        } else {
            assertValueHolds(recorded.toString(), String.valueOf(actual), context);
        }
    }

    private static void assertValueHolds(String recorded, String actual, String context) {
        if (NUMBER.matcher(recorded).matches() && NUMBER.matcher(actual).matches()) {
            double expected = Double.parseDouble(recorded);
            assertEquals(expected, Double.parseDouble(actual), TOLERANCE * Math.max(1, Math.abs(expected)), context);
        } else {
            assertEquals(recorded, actual, context);
        }
    }
}
