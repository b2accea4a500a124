package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.util.JsonFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.maxbalance.v1.Error;
import org.maxbalance.v1.ErrorResponse;
import org.maxbalance.v1.FilePart;
import org.maxbalance.v1.Inspection;

/** The options of reading, and inspections, on the command line, over gRPC and over HTTP. */
class InspectIT extends SharedServerCase {
    private static final String ROADS = "link,x,y,km,minutes\n1,7,8,2.5,4\n2,8,9,1.5,3\n3,9,7,6,11\n";
    private static final String FLAGS = " --from x --to 3 --weight minutes --header yes --undirected";
    private static final String QUERY = "from=x&to=3&weight=minutes&header=yes&undirected=true";

    private String printed(String command) throws Exception {
        shell.run(command + " > printed.txt").succeeded();
        return shell.read("printed.txt");
    }

    private Inspection inspect(String command) throws Exception {
        Inspection.Builder inspection = Inspection.newBuilder();
        JsonFormat.parser().merge(printed(command), inspection);
        return inspection.build();
    }

    @Test
    void everyDoorUnderstandsAFileAlikeAndKeepsNothing() throws Exception {
        shell.write("roads.csv", ROADS);
        int jobs = api.list("").getJobsCount();
        Inspection local = inspect("maxbalance inspect roads.csv --json" + FLAGS);
        assertEquals(6, local.getEntries());
        assertEquals(
                List.of("tails", "heads", "weights", "headings", "unused"),
                local.getPartsList().stream().map(FilePart::getRole).toList());

        String address = server.uri().getAuthority();
        assertEquals(local, inspect("maxbalance inspect - --json --server " + address + FLAGS + " < roads.csv"));
        assertEquals(
                local,
                api.post("/v1/inspections?" + QUERY, ROADS.getBytes(UTF_8))
                        .expect(200)
                        .as(Inspection.newBuilder())
                        .build());
        assertEquals(
                local,
                inspect("curl -sS -F file=@roads.csv -F " + QUERY.replace("&", " -F ") + " " + address
                        + "/v1/inspections"));

        assertEquals(jobs, api.list("").getJobsCount());
        try (Stream<Path> files = Files.walk(shell.folder())) {
            assertEquals(jobs, files.filter(file -> file.endsWith("input")).count());
        }
    }

    @Test
    void aJobTakesTheSameOptionsAndGivesGraphMl() throws Exception {
        shell.write("roads.csv", ROADS);
        String local =
                printed("maxbalance balance roads.csv -o local.graphml" + FLAGS + " > /dev/null; cat local.graphml");
        String id = api.submit(ROADS.getBytes(UTF_8), QUERY);
        api.succeeded(id);
        assertEquals(local, api.file(id, "result.graphml"));
        assertEquals(6, inspect("maxbalance inspect local.graphml --json").getEntries());
        api.delete(id);
    }

    @Test
    void aQuestionComesWithItsOptionAndCandidates() throws Exception {
        String file = "from,to,km,minutes\na,b,2.5,4\nb,a,1.5,3\n";
        Error error = api.post("/v1/inspections", file.getBytes(UTF_8))
                .expect(400)
                .as(ErrorResponse.newBuilder())
                .getError();
        assertEquals(List.of("km", "minutes"), error.getCandidatesList());
        api.post("/v1/inspections?" + error.getOption() + "=km", file.getBytes(UTF_8))
                .expect(200);

        shell.write("open.csv", file);
        String command = "(maxbalance inspect open.csv %s 2>&1 || echo status $?)";
        String local = printed(command.formatted(""));
        assertTrue(local.contains("open.csv: " + error.getMessage() + "\nstatus 2"), local);
        assertEquals(local, printed(command.formatted("--server " + server.uri().getAuthority())));
    }
}
