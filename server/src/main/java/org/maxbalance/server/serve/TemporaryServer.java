package org.maxbalance.server.serve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.maxbalance.server.store.TemporaryMode;

/**
 * The server in {@link TemporaryMode}. Its parent waits for it to start, so it has fixed settings: loading the parser of
 * flags would be a fifth of that wait.
 */
public final class TemporaryServer {
    private TemporaryServer() {}

    /** Serves on a free port of loopback until standard input ends. The folder must hold the file {@code token}. */
    public static void run(Path folder) throws IOException {
        PortFlags port = new PortFlags();
        port.port = 0;
        port.tokenFile = folder.resolve("token");
        LimitFlags limits = new LimitFlags();
        // A callback that takes its time, or a debugger, is no reason to hang up.
        limits.idleSeconds = LimitFlags.MOST_IDLE_SECONDS;
        Server.start(folder, port, limits, new ClusterFlags()).runUntilExit();
        // The parent holds the other end of this pipe, and the system closes it however the parent ends.
        System.in.transferTo(OutputStream.nullOutputStream());
    }
}
