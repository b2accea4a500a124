package org.maxbalance.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.maxbalance.server.serve.ClusterFlags;
import org.maxbalance.server.serve.LimitFlags;
import org.maxbalance.server.serve.PortFlags;
import org.maxbalance.server.serve.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code serve} command, which runs until a signal ends the process. */
@Command(name = ServeCommand.NAME, description = "Serve the page, gRPC, HTTP and WebSocket on one port.")
public final class ServeCommand implements Callable<Integer> {
    static final String NAME = "serve";

    @Option(names = "--data-dir", paramLabel = "DIR", description = "Where jobs are kept. Default: ${DEFAULT-VALUE}.")
    Path dataDir = Path.of("maxbalance-data");

    // The names of the mixins are the groups of HelpText.
    @Mixin(name = "ACCESS")
    PortFlags port = new PortFlags();

    @Mixin(name = "LIMITS")
    LimitFlags limits = new LimitFlags();

    @Mixin(name = "CLUSTER")
    ClusterFlags cluster = new ClusterFlags();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Server.start(dataDir, port, limits, cluster).runUntilExit();
        new CountDownLatch(1).await();
        return ExitStatus.DONE;
    }
}
