package org.maxbalance.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.maxbalance.server.task.TaskType;

/** Runs the usual commands on tiny inputs, so that the launcher can record which classes to archive for sharing. */
public final class Rehearsal {
    private static final List<String> INPUTS = List.of(
            "%%MatrixMarket matrix coordinate real general\n3 3 4\n1 2 8.5\n2 3 1e-3\n3 1 2\n2 1 1\n",
            "%%MatrixMarket matrix array real general\n2 2\n1\n0.25\n16\n1\n",
            "p sp 3 3\na 1 2 3\na 2 1 1\na 2 3 1\n",
            ",a,b\na,1,0.5\nb,8,1\n",
            // An edge list must be this long for its bulk to be read from its bytes.
            "from,to,weight\n" + "a,b,1.5\nb,a,2.5\n".repeat(200));

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("maxbalance");
        folder.toFile().deleteOnExit();
        String input = scratch(folder, "input");
        Console console = Console.ofProcess();
        for (String content : INPUTS) {
            Files.writeString(Path.of(input), content);
            for (TaskType task : TaskType.values()) {
                Main.run(console, task.command(), input);
                Main.run(console, task.command(), input, "--json");
            }
            Main.run(console, InspectCommand.NAME, input);
            Main.run(
                    console,
                    "balance",
                    input,
                    "-o",
                    scratch(folder, "result.mtx"),
                    "--potential",
                    scratch(folder, "potential.csv"),
                    "--events",
                    scratch(folder, "events.jsonl"));
        }
        Main.run(console, "--version");
    }

    private static String scratch(Path folder, String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file.toString();
    }
}
