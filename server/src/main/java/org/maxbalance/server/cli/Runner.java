package org.maxbalance.server.cli;

import java.io.IOException;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Summary;

/** Where a task runs: in this process or on a server. */
interface Runner {
    /** Runs the task, and writes each output that is asked for. */
    Summary run(Input input, Options options, OutputFiles outputs, TaskListener progress) throws IOException;

    /** Reads the input, and tells how it is understood. */
    Inspection inspect(Input input, Options options, TaskListener progress) throws IOException;
}
