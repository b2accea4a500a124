package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.remote.RemoteRun;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.Inspection;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.Summary;

/** Runs a task on a server, and downloads its files. */
record RemoteRunner(
        String server, @Nullable Path tokenFile, @Nullable Path tlsCa) implements Runner {
    @Override
    public Summary run(Input input, Options options, OutputFiles outputs, TaskListener progress) throws IOException {
        // Refuses an unknown extension before anything is uploaded.
        RemoteRun.resultFile(outputs.resultName("mtx"));
        try (RemoteRun remote = new RemoteRun(server, tokenFile, tlsCa)) {
            Summary summary = remote.run(asFile(input), uploadedName(input), options, progress);
            progress.onPhase(Phase.PHASE_WRITING);
            String result = RemoteRun.resultFile(outputs.resultName(remote.extension()));
            outputs.write(Output.RESULT, out -> remote.download(result, out));
            outputs.write(Output.POTENTIAL, out -> remote.download("potential.csv", out));
            outputs.write(Output.CUT, out -> remote.download("cut.csv", out));
            outputs.write(Output.EVENTS, out -> remote.download("events.jsonl", out));
            return summary;
        }
    }

    @Override
    public Inspection inspect(Input input, Options options, TaskListener progress) throws IOException {
        try (RemoteRun remote = new RemoteRun(server, tokenFile, tlsCa)) {
            return remote.inspect(asFile(input), uploadedName(input), options, progress);
        }
    }

    private static String uploadedName(Input input) {
        return input.isRegularFile() ? input.path().getFileName().toString() : input.name();
    }

    /** An upload declares its size and may be repeated, so a stream is saved first. */
    private static Path asFile(Input input) throws IOException {
        if (input.isRegularFile()) {
            return input.path();
        }
        Path file = Files.createTempFile("maxbalance", ".input");
        file.toFile().deleteOnExit();
        try (InputStream in = input.open();
                OutputStream out = Files.newOutputStream(file)) {
            in.transferTo(out);
        }
        return file;
    }
}
