package org.maxbalance.server.serve;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.maxbalance.server.cli.Shell;

/** Tests that share one server, and leave no job of theirs running. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedServerCase {
    Shell shell;
    ServerProcess server;
    Api api;

    ServerProcess start(Path folder) throws Exception {
        return ServerProcess.start(folder);
    }

    @BeforeAll
    void startServer(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        server = start(folder);
        api = server.api();
    }

    @AfterAll
    void stopServer() throws Exception {
        server.close();
    }
}
