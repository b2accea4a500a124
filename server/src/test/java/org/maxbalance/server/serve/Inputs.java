package org.maxbalance.server.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.maxbalance.server.cli.Shell;

/** Inputs for the service's tests. The paper's method makes long jobs of small files. */
final class Inputs {
    /** With {@code method=karp}: iterations for a minute or more, which is longer than any test lets it run. */
    static final byte[] ENDLESS = graph(2000, 10_000, 1);

    /** With {@code method=karp}: a steady stream of iterations, for two seconds or more. */
    static final byte[] SLOW = graph(600, 6000, 2);

    private Inputs() {}

    static byte[] example(String name) throws IOException {
        return Files.readAllBytes(Shell.CHECKOUT.resolve("examples").resolve(name));
    }

    static byte[] tiny() throws IOException {
        return example("tiny.mtx");
    }

    /** Writes key.pem, and a self-signed cert.pem for the host name and for 127.0.0.1. */
    static void writeCertificate(Shell shell, String host) throws Exception {
        shell.run("openssl req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key.pem -out cert.pem -subj /CN=" + host
                        + " -addext subjectAltName=DNS:" + host + ",IP:127.0.0.1")
                .succeeded();
    }

    /** The DIMACS file with comments after it, so that it is too long for the small-job pool. */
    static byte[] notSmall(byte[] dimacs) {
        return (new String(dimacs, US_ASCII) + ("c" + " ".repeat(98) + "\n").repeat(11_000)).getBytes(US_ASCII);
    }

    /** A ring as DIMACS. If it has chords, they and all weights are random. */
    static byte[] graph(int vertices, int chords, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("p test " + vertices + " " + (vertices + chords) + "\n");
        for (int arc = 0; arc < vertices + chords; arc++) {
            int tail = arc < vertices ? arc : random.nextInt(vertices);
            int head = arc < vertices ? (arc + 1) % vertices : random.nextInt(vertices);
            text.append(
                    "a " + (tail + 1) + " " + (head + 1) + " " + (chords == 0 ? 1 : random.nextInt(1_000_000)) + "\n");
        }
        return text.toString().getBytes(US_ASCII);
    }
}
