package org.maxbalance.server.remote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.maxbalance.BadInputException;

/** The file behind {@code --token-file}, on a server as on its client. */
public final class TokenFile {
    private static final int MAX_LENGTH = 4096;

    private TokenFile() {}

    /** The token, without the space around it. No error shows any of the file's content. */
    public static String read(Path file) {
        String token;
        try (InputStream in = Files.newInputStream(file)) {
            token = new String(in.readNBytes(2 * MAX_LENGTH), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
        } catch (IOException e) {
            throw new BadInputException("cannot read the token file " + file);
        }
        if (!token.matches("[ -~]{1," + MAX_LENGTH + "}")) {
            throw new BadInputException("the token file " + file + " must hold one line of 1 to " + MAX_LENGTH
                    + " ASCII characters; make one with: openssl rand -hex 32");
        }
        return token;
    }
}
