package org.maxbalance.server.job.watching;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.maxbalance.server.task.Json;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.WatchJobResponse;

/**
 * How a watcher wants its {@link WatchJobResponse}s.
 *
 * @param json whether as JSON text, rather than in protobuf's wire format
 */
public record FrameFormat(boolean json, boolean omitArcs) {
    /** The frame that shows a job. */
    public byte[] of(Job job) {
        return encode(WatchJobResponse.newBuilder().setJob(job).build());
    }

    /** Whether frames are sent just as the log has them. */
    boolean isStored() {
        return !json && !omitArcs;
    }

    /** The frame for a record of the log; empty if nothing of the record is wanted. */
    byte[] convert(byte[] stored) throws IOException {
        WatchJobResponse.Builder events = WatchJobResponse.newBuilder().mergeFrom(stored);
        if (omitArcs) {
            if (events.hasMoreArcs()) {
                return new byte[0];
            }
            events.clearArcsFollow()
                    .getIterationsBuilderList()
                    .forEach(iteration -> iteration.clearTails().clearHeads());
        }
        return encode(events.build());
    }

    private byte[] encode(WatchJobResponse frame) {
        if (!json) {
            return frame.toByteArray();
        }
        if (frame.getIterationsCount() == 0) {
            return Json.print(frame).getBytes(UTF_8);
        }
        // Protobuf's reflective printer is too slow for a million iterations.
        StringBuilder text = new StringBuilder("{\"iterations\":[");
        for (Iteration iteration : frame.getIterationsList()) {
            Json.append(text, iteration);
            text.append(',');
        }
        text.setLength(text.length() - 1);
        text.append("],\"arcsFollow\":").append(frame.getArcsFollow()).append('}');
        return text.toString().getBytes(UTF_8);
    }
}
