package org.maxbalance.server.job.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.store.EventCursor;
import org.maxbalance.server.task.Json;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.WatchJobResponse;

/** Writes a stored job's outputs, with the bytes that the command line gives them. */
final class ResultFiles {
    /** How the fields that revision 1 added to the summary are printed when they are empty. */
    private static final String FIELDS_OF_REVISION_1 = ",\n  \"leftOut\": [],\n  \"advice\": []";

    private ResultFiles() {}

    /** Leaves out the fields that are newer than the job, so that its file has the same bytes in every release. */
    static void writeSummary(JobData data, OutputStream out) throws IOException {
        String json = Json.print(data.job().getSummary());
        if (data.stored().outcome().getSummaryRevision() == 0) {
            json = json.replace(FIELDS_OF_REVISION_1, "");
        }
        out.write(json.getBytes(UTF_8));
    }

    static void writeResult(JobData data, String name, OutputStream out) throws IOException {
        Problem result = data.result();
        ProblemFile.of(result, data.stored().outcome().getForm()).write(result, name, out);
    }

    static void writeEvents(JobData data, OutputStream out) throws IOException {
        EventCursor cursor = new EventCursor(0);
        Iteration.Builder unfinished = Iteration.newBuilder();
        for (EventCursor.Batch batch; (batch = cursor.next(data.stored())) != null; ) {
            WatchJobResponse events = WatchJobResponse.parseFrom(batch.bytes());
            StringBuilder lines = new StringBuilder();
            if (events.hasMoreArcs()) {
                unfinished.addAllTails(events.getMoreArcs().getTailsList());
                unfinished.addAllHeads(events.getMoreArcs().getHeadsList());
                if (!events.getArcsFollow()) {
                    appendLine(lines, unfinished.build());
                }
            } else if (events.getArcsFollow()) {
                unfinished = events.getIterations(0).toBuilder();
            } else {
                events.getIterationsList().forEach(iteration -> appendLine(lines, iteration));
            }
            out.write(lines.toString().getBytes(UTF_8));
        }
    }

    private static void appendLine(StringBuilder lines, Iteration iteration) {
        Json.append(lines, iteration);
        lines.append('\n');
    }
}
