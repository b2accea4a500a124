package org.maxbalance.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with two inputs whose answers can be worked out by hand. */
abstract class CommandCase {
    Shell shell;

    @BeforeEach
    void writeInputs(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        // Balanced by the factors 1/4, 2 and 2, to 8 on the cycle 1-2-1 and 2 on the cycle 2-3-2.
        shell.write("a.mtx", """
                %%MatrixMarket matrix coordinate real general
                3 3 4
                1 2 64
                2 1 1
                2 3 -2
                3 2 2
                """);
        // Balanced by the potential -1, 2, -1, to 4 on the cycle 1-2-1 and -2 on the cycle 2-3-2.
        shell.write("g.d", """
                p sp 3 4
                a 1 2 7
                a 2 1 1
                a 2 3 -5
                a 3 2 1
                """);
    }
}
