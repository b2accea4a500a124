package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.maxbalance.v1.Inspection;

/** Jobs and inspections of a file that the server already has. */
class SourceIT extends SharedServerCase {
    private static final String ROADS = "from,to,km,minutes\n" + "a,b,2.5,4\nb,a,1.5,3\n".repeat(20_000);

    private String keep(String file) throws Exception {
        String key = UUID.randomUUID().toString();
        api.post("/v1/inspections?name=roads.csv&keep=" + key, file.getBytes(UTF_8))
                .expect(400);
        return key;
    }

    @Test
    void aRefusedUploadIsReadAgainAndRunAndItsJobIsASourceToo() throws Exception {
        String key = keep(ROADS);

        Inspection.Builder inspection =
                api.post("/v1/inspections?weight=km&source=" + key).expect(200).as(Inspection.newBuilder());
        assertEquals(40_000, inspection.getEntries());
        String first = api.submit(new byte[0], "weight=km&source=" + key);
        assertEquals(2, api.succeeded(first).getSummary().getMaxCycleMean());
        String second = api.submit(new byte[0], "weight=minutes&source=" + first);
        api.delete(first);

        assertEquals(3.5, api.succeeded(second).getSummary().getMaxCycleMean());
        assertEquals("roads.csv", api.job(second).getName());
        assertEquals(ROADS, api.file(second, "input"));
        api.post("/v1/jobs?source=" + first).expect(404);
    }

    @Test
    void onlyTheNewestUploadsAreKept() throws Exception {
        String file = ROADS.substring(0, 39);
        String oldest = keep(file);
        String next = keep(file);
        for (int more = 0; more < 15; more++) {
            keep(file);
        }

        api.post("/v1/inspections?weight=km&source=" + oldest).expect(404);
        api.post("/v1/inspections?weight=km&source=" + next).expect(200);
    }

    @Test
    void aBadKeyASecondInputAndADamagedSourceAreRefused() throws Exception {
        String id = api.submit(ROADS.getBytes(UTF_8), "weight=km");
        api.succeeded(id);

        api.post("/v1/inspections?weight=km&keep=" + id, "from,to,km\na,b,1\n".getBytes(UTF_8))
                .expect(400);
        api.post("/v1/jobs?source=" + id, "0 1\n1 0\n".getBytes(UTF_8)).expect(400);
        try (Stream<Path> files = Files.walk(shell.folder())) {
            Path input = files.filter(file -> file.endsWith(Path.of(id, "input")))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(input, ROADS.replace('4', '5'));
        }
        api.post("/v1/jobs?source=" + id).expect(500);
    }
}
