package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.maxbalance.BadInputException;

/** The FILE argument: a regular file, or a stream such as standard input or a pipe. */
record Input(String argument, Console console) {
    private boolean isStandardInput() {
        return argument.equals("-");
    }

    /** The input's name in messages. */
    String name() {
        return isStandardInput() ? "standard input" : argument;
    }

    Path path() {
        return Path.of(argument);
    }

    boolean isRegularFile() {
        return !isStandardInput() && Files.isRegularFile(path());
    }

    /** Whether this is the file that is read, be it by name or as standard input. Ask before reading closes that. */
    boolean isReadFrom(Path file) throws IOException {
        Path source = isStandardInput() ? Path.of("/dev/stdin") : path();
        return Files.exists(source) && Files.exists(file) && Files.isSameFile(source, file);
    }

    InputStream open() throws IOException {
        return isStandardInput() ? console.in() : Files.newInputStream(path());
    }

    /** Refuses a file that cannot be read, as the user's mistake rather than a failure. */
    void check() {
        if (isStandardInput()) {
            return;
        }
        if (argument.isEmpty() || !Files.exists(path())) {
            throw new BadInputException("cannot read '" + argument + "': no such file");
        }
        if (Files.isDirectory(path())) {
            throw new BadInputException("cannot read '" + argument + "': it is a folder; name a file in it");
        }
        if (!Files.isReadable(path())) {
            throw new BadInputException("cannot read '" + argument + "': permission denied");
        }
    }
}
