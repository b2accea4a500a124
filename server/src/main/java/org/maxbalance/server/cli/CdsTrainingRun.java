package org.maxbalance.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.maxbalance.server.task.TaskType;

/**
 * The training run for class data sharing (CDS). It runs the usual commands on tiny inputs, while the launcher records
 * which classes are loaded. The launcher then archives those classes, so that later commands start faster.
 */
public final class CdsTrainingRun {
    private static final List<String> INPUTS = List.of(
            "%%MatrixMarket matrix coordinate real general\n3 3 4\n1 2 8.5\n2 3 1e-3\n3 1 2\n2 1 1\n",
            "%%MatrixMarket matrix array real general\n2 2\n1\n0.25\n16\n1\n",
            // The next two inputs load the classes that give advice, on transit times and on widely spread factors.
            "p sp 3 3\na 1 2 3 1\na 2 1 1 2\na 2 3 1 1\n",
            "1 1e-9 0\n1e-30 2 1e-9\n0 1e-30 3\n",
            ",a,b\na,1,0.5\nb,8,1\n",
            // An edge list must be this long for its bulk to be read from its bytes.
            "from,to,weight\n" + "a,b,1.5\nb,a,2.5\n".repeat(200));

    private CdsTrainingRun() {}

    public static void main(String[] arguments) throws IOException {
        ClassPreloader.startIfCoreIsFree();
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
        Files.writeString(Path.of(input), band());
        for (String name : List.of("band.mat", "band.npz", "band.mtx.gz")) {
            Main.run(console, "balance", input, "-o", scratch(folder, name));
            Main.run(console, "balance", folder.resolve(name).toString());
        }
        Main.run(console, "--version");
    }

    /** A matrix that is long and thin enough for the solver to take the steps that it takes on a mesh. */
    private static String band() {
        int size = 2048;
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real general\n");
        text.append(size)
                .append(' ')
                .append(size)
                .append(' ')
                .append(3 * (size - 2))
                .append('\n');
        for (int row = 2; row < size; row++) {
            for (int step : new int[] {-1, 1, 2}) {
                text.append(row)
                        .append(' ')
                        .append(Math.min(size, row + step))
                        .append(' ')
                        .append(1 + row * step % 7 / 8.0)
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static String scratch(Path folder, String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file.toString();
    }
}
